import { badInput, groupBy, joinPath, refusal, sqlText, tenantValue } from "@facet/model";
import type { Access, Column, FieldProblems, ModelDescription, Row } from "@facet/model";
import { keyFilter, operand } from "@facet/select";
import { createMany } from "./bulkWrites.js";
import type { Repeat } from "./findRepeats.js";
import { located } from "./located.js";
import type { Write, WriteInput } from "./prepareWrite.js";
import { References } from "./References.js";
import type { RowWriter } from "./RowWriter.js";
import { testsOf, verify } from "./testWritten.js";
import { stoppedByTrigger } from "./whyNotWritten.js";

/** One row of a bulk upsert, and the stored row that it updates, if the caller can see one. */
export interface Upsert extends WriteInput {
  readonly stored: Row | undefined;
}

interface Update {
  readonly write: Write;
  readonly stored: Row;
}

/** Finds and locks the rows that are there, and holds the right to create the others. */
export async function matchRows(
  writer: RowWriter,
  model: ModelDescription,
  key: readonly Column[],
  rows: readonly Row[],
  path: string,
): Promise<Upsert[]> {
  const { access } = writer;
  const table = writer.table(model);
  for (const column of key) access.assertComparable(column, "look up by");
  const keys = rows.map((row, index) => keyOf(access, key, row, joinPath(path, index)));
  assertDistinct(key, await table.repeats(key, keys), path);
  await table.takeTurns(keys.map((values) => ({ key, values })));
  const columns = [...table.linkColumns, ...key, ...model.columns.filter(({ autoincrement }) => autoincrement)];
  const found = await table.lockByKeys(key, keys, access.rows(model, "read"), columns);
  return rows.map((row, index) => {
    const [stored, at] = [found[index], joinPath(path, index)];
    if (stored) return { action: "update", data: changesOf(access, model, key, row, stored, at), path: at, stored };
    const chosen = key.filter((column) => column.autoincrement && access.writable(column) === false);
    return { action: "create", data: without(row, chosen), path: at, stored };
  });
}

/** Carries out the writes of the upserts, and gives each row's key in their order. */
export async function writeUpserts(
  writer: RowWriter,
  upserts: readonly Upsert[],
  writes: readonly Write[],
  path: string,
): Promise<Row[]> {
  const keys = new Map<Write, Row>();
  const all = writes.map((write, index) => ({ write, stored: upserts[index]?.stored }));
  const creates = all.filter(({ stored }) => !stored).map(({ write }) => write);
  const updates = all.filter((one): one is Update => one.stored !== undefined);
  const create = async (): Promise<void> => {
    const { rows } = await createMany(writer, creates, path, true);
    creates.forEach((write, index) => keys.set(write, rows[index] as Row));
  };
  const update = async (): Promise<void> => {
    const together: Update[] = [];
    for (const { write, stored } of updates) {
      const alone = write.nested.length > 0 || hasUpdateHooks(write.model) || movesRow(write, stored);
      if (!alone) together.push({ write, stored });
      keys.set(write, alone ? await writer.update(write, keyFilter(write.model.key, stored)) : stored);
    }
    await updateTogether(writer, together, path);
  };
  // An update may give up a unique value that a new row takes, but it may also refer to a new row.
  for (const step of updates.some(refersToOwnModel) ? [create, update] : [update, create]) await step();
  return writes.map((write) => keys.get(write) as Row);
}

/** The same checks as for an update of one row, with a statement for all rows that they are alike for. */
async function updateTogether(writer: RowWriter, updates: readonly Update[], path: string): Promise<void> {
  const model = updates[0]?.write.model;
  if (model === undefined) return;
  const { access, scope } = writer;
  const foreignKeys = model.relations.flatMap(({ foreignKey }) => foreignKey);
  const groups = [...groupBy(updates, ({ write }) => write.rule).values()].flatMap((ruled) => [
    ...groupBy(ruled, ({ write }) => foreignKeys.map(({ property }) => property in write.columns).join()).values(),
  ]);
  const afterwards: (() => Promise<unknown>)[] = [];
  for (const group of groups) {
    const { write } = group[0] as Update;
    const rows = group.map(({ stored }) => stored);
    const denied = { filter: write.rule, refusal: () => refusal(access.caller, `update this ${model.name}`) };
    await verify(scope, model, rows, write.rule === true ? [] : [denied]);
    const references = new References(access, model, path, [write.columns]);
    await references.check(
      scope,
      group.map((one) => ({ ...one.stored, ...one.write.columns })),
    );
    afterwards.push(() => verify(scope, model, rows, testsOf(access, write, references, "update")));
  }
  const changes = updates.filter(({ write }) => Object.keys(write.columns).length > 0);
  const rows = changes.map(({ write, stored }) => ({ key: stored, columns: write.columns }));
  if ((await located({ path }, writer.table(model).updateEach(rows))) < rows.length) throw stoppedByTrigger(model);
  for (const test of afterwards) await test();
}

function hasUpdateHooks({ hooks }: ModelDescription): boolean {
  return hooks.beforeUpdate !== undefined || hooks.afterUpdate !== undefined;
}

/** Whether it may change what the row is known by. Under `relationMode = "prisma"`, only Prisma passes that on. */
function movesRow({ model, columns }: Write, stored: Row): boolean {
  const changes = (column: Column): boolean => column.property in columns && !isSpeltAlike(column, columns, stored);
  return model.key.some(changes) || model.relations.some(({ opposite }) => opposite.references.some(changes));
}

function refersToOwnModel({ write: { model, columns, nested } }: Update): boolean {
  return model.relations.some(
    (relation) =>
      relation.target === model &&
      (relation.foreignKey.some(({ property }) => property in columns) ||
        nested.some((one) => one.relation === relation)),
  );
}

function isSpeltAlike(column: Column, ...rows: [Row, Row]): boolean {
  const [a, b] = rows.map(({ [column.property]: value }) => (value === null ? null : sqlText(column, value)));
  return a === b;
}

function keyOf({ caller }: Access, key: readonly Column[], row: Row, path: string): Row {
  const values: Row = {};
  for (const column of key) {
    const [value, at] = [row[column.property] ?? tenantValue(caller, column) ?? null, joinPath(path, column.name)];
    if (value === null) throw badInput({ [at]: "Is required, because `by` names it." });
    values[column.property] = operand(column, value, at);
  }
  return values;
}

function assertDistinct(key: readonly Column[], repeats: readonly Repeat[], path: string): void {
  if (repeats.length === 0) return;
  const names = key.map(({ name }) => name).join(" and ");
  const problems: FieldProblems = {};
  for (const { at, first } of repeats)
    problems[joinPath(path, at)] = `Has the same ${names} as ${joinPath(path, first)}. Give each row once.`;
  throw badInput(problems);
}

/** The key that found the row is not written, and no update may change a generated one. */
function changesOf(
  access: Access,
  model: ModelDescription,
  key: readonly Column[],
  row: Row,
  stored: Row,
  path: string,
): Row {
  const generated = model.columns.filter((column) => column.autoincrement && column.property in row);
  const changed = generated.find(
    (column) => !key.includes(column) && !(access.comparable(column) && isSpeltAlike(column, row, stored)),
  );
  if (changed)
    throw badInput({ [joinPath(path, changed.name)]: "Cannot be changed once the row exists. Leave it out." });
  return without(row, [...key, ...generated]);
}

function without(row: Row, columns: readonly Column[]): Row {
  const kept: Row = {};
  for (const name in row) if (!columns.some(({ property }) => property === name)) kept[name] = row[name];
  return kept;
}
