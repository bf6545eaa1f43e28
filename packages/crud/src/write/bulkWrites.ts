import { and, groupBy, limitExceeded } from "@facet/model";
import type { Filter, Limits, ModelDescription, Row } from "@facet/model";
import { countRows, keyFilter } from "@facet/select";
import { applyOperations, readableOperands } from "./applyOperations.js";
import { assertComplete } from "./assertComplete.js";
import { located } from "./located.js";
import { writeRule, type Write } from "./prepareWrite.js";
import { References } from "./References.js";
import type { RowWriter } from "./RowWriter.js";
import { combined, type LockedRow, type Outcome, type Table } from "./Table.js";
import { testsOf, validateResults, verify } from "./testWritten.js";
import { stoppedByTrigger } from "./whyNotWritten.js";

/**
 * The writes of many rows. They share their statements, unless hooks or nested writes need a row at a time. With
 * `returning`, the outcome's rows hold the key of every row that was written.
 */

/** The rows are in the order of the writes. */
export async function createMany(
  writer: RowWriter,
  writes: readonly Write[],
  path: string,
  returning: boolean,
): Promise<Outcome> {
  const [first] = writes;
  if (first === undefined) return { count: 0, rows: [] };
  const { access, scope } = writer;
  const { model } = first;
  const table = writer.table(model);
  const data = writes.map(({ filled, columns }) => (filled ? { ...filled, ...columns } : columns));
  await table.reserveKeys(data, data);
  const oneByOne = writes.some(({ nested, rule }) => nested.length > 0 || rule !== first.rule);
  if (oneByOne || model.hooks.beforeCreate || model.hooks.afterCreate)
    return inTurn(writes, (one) => writer.create(one));
  for (const [at, write] of writes.entries()) assertComplete(model, data[at] as Row, write.path);
  const given = writes.map(({ columns }) => columns);
  const references = new References(access, model, path, given);
  await references.check(scope, data);
  const tests = testsOf(access, first, references, "create");
  const outcome = await located(
    { path },
    table.insertMany(data, returning || tests.length > 0 ? model.key : undefined),
  );
  if (returning && outcome.count < writes.length) throw stoppedByTrigger(model);
  await verify(scope, model, outcome.rows, tests);
  return outcome;
}

/** Changes the rows that match and that the caller may both read and update. The rows are in the order of their keys. */
export async function updateMany(
  writer: RowWriter,
  write: Write,
  filter: Filter,
  returning: boolean,
): Promise<Outcome> {
  const { access, scope } = writer;
  const { model, path, rule, columns, computed, operations } = write;
  const table = writer.table(model);
  const allowed = and(filter, access.rows(model, "read"), rule, readableOperands(access, write));
  if (writer.needsRow(write)) {
    return inTurn(await keysOneByOne(table, allowed, scope.limits), (key) => writer.update(write, key, filter));
  }
  const references = new References(access, model, path, [columns]);
  await references.check(scope, [columns]);
  const locked =
    returning || operations.length > 0 ? await lockRows(table, write, allowed, returning && scope.limits) : undefined;
  const keys = locked?.map(({ row }) => row) ?? [];
  // Prisma reports no rows for an update of nothing.
  if (Object.keys(columns).length + operations.length === 0)
    return { count: locked?.length ?? (await countRows(scope, model, allowed)), rows: keys };

  const tests = testsOf(access, write, references, "update");
  const movesKey = model.key.some(({ property }) => property in columns);
  const readBack =
    tests.length + computed.length > 0 || (returning && movesKey) ? [...model.key, ...computed] : undefined;
  const update = async (all: readonly LockedRow[]): Promise<Outcome> =>
    combined(await alike(write, all, scope.limits), ({ rows, data }) => table.updateRows(rows, data, readBack));
  const { count, rows } = await located(write, locked ? update(locked) : table.update(allowed, columns, readBack));
  if (returning && count < keys.length) throw stoppedByTrigger(model);
  await validateResults(write, rows);
  await verify(scope, model, rows, tests);
  return { count, rows: movesKey ? rows : keys };
}

export async function deleteMany(writer: RowWriter, model: ModelDescription, filter: Filter): Promise<number> {
  const { access, scope } = writer;
  const table = writer.table(model);
  const allowed = and(filter, access.rows(model, "read"), writeRule(access, model, "delete"));
  if (!model.hooks.beforeDelete && !model.hooks.afterDelete) return table.delete(allowed);
  const keys = await keysOneByOne(table, allowed, scope.limits);
  // Deleting an earlier row may have cascaded to this one.
  for (const key of keys) if (await table.exists(key)) await writer.delete(model, key, filter);
  return keys.length;
}

async function inTurn<T>(items: readonly T[], write: (item: T) => Promise<Row>): Promise<Outcome> {
  const rows: Row[] = [];
  for (const item of items) rows.push(await write(item));
  return { count: rows.length, rows };
}

/** The rows are locked, so that each still matches when its turn comes. */
async function keysOneByOne(table: Table, filter: Filter, limits: Limits): Promise<Filter[]> {
  const { model } = table;
  const locked = await table.lock(filter, model.key, limits.listRows + 1);
  if (locked.length > limits.listRows) throw tooMany(model, limits, "runs row by row");
  return locked.map(({ row }) => keyFilter(model.key, row));
}

/** With `limits`, they must fit in one list. */
async function lockRows(table: Table, write: Write, filter: Filter, limits: Limits | false): Promise<LockedRow[]> {
  const columns = [...write.model.key, ...write.operations.map(({ column }) => column)];
  const locked = await table.lock(filter, columns, limits ? limits.listRows + 1 : undefined);
  if (limits && locked.length > limits.listRows) throw tooMany(write.model, limits, "returns them");
  return locked;
}

/** The rows in groups that one call of Prisma's can update, each with its data. */
async function alike(
  write: Write,
  locked: readonly LockedRow[],
  limits: Limits,
): Promise<{ rows: Row[]; data: Row }[]> {
  const applied: { row: Row; updates: Row; signature: string }[] = [];
  for (const one of locked) {
    const { updates, signature } = await applyOperations(write, one);
    applied.push({ row: one.row, updates, signature });
  }
  const groups = [...groupBy(applied, ({ signature }) => signature).values()];
  if (groups.length > limits.listRows) throw tooMany(write.model, limits, "runs row by row");
  return groups.map((group) => ({
    rows: group.map(({ row }) => row),
    data: { ...write.columns, ...group[0]?.updates },
  }));
}

function tooMany({ name }: ModelDescription, limits: Limits, because: string): Error {
  const what = `Too many ${name} rows match for a write that ${because}`;
  return limitExceeded(limits, "listRows", what, "Narrow the filter, and repeat the write.");
}
