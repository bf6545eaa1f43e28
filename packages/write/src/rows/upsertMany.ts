import { badInput, joinPath, tenantValue } from "@facet/model";
import type { Access, Column, FieldProblems, ModelDescription, Row } from "@facet/model";
import { operand } from "@facet/select";
import type { Write, WriteInput } from "../prepare/Write.js";
import { findStep } from "../sql/findStep.js";
import { lockStep } from "../sql/lockStep.js";
import { repeatsStep } from "../sql/repeatsStep.js";
import { NO_CONDITIONS, RuledRows } from "../sql/RuledRows.js";
import { mapStep, together, type Step } from "../sql/Step.js";
import { spelling } from "../sql/storedRow.js";
import { takeTurnsStep } from "../sql/takeTurnsStep.js";
import { withKey, type Target } from "../sql/Target.js";
import type { WriteScope } from "../WriteScope.js";
import { createRows } from "./createRows.js";
import { updateRows } from "./updateRows.js";

/** One row of a bulk upsert, and the stored row that it updates, if the caller can see one. */
export interface Upsert extends WriteInput {
  readonly stored: Row | undefined;
}

interface Update {
  readonly write: Write;
  readonly stored: Row;
}

/** Holds the right to create the rows, and finds and locks those that are there. All targets have one shape. */
export function claimStep(
  scope: WriteScope,
  model: ModelDescription,
  targets: readonly Target[],
  columns: readonly Column[],
): Step<(Row | undefined)[]> {
  const { access, exclusive } = scope;
  const [visible, rule] = [access.rows(model, "read"), access.rows(model, "update")];
  const turns = takeTurnsStep(scope.transaction, model, targets);
  // A lock takes the right to update, and a row without that must still be found.
  if (rule === false || model.lockable !== "all")
    return mapStep(together(turns, findStep({ model, targets, visible, columns })), ([, found]) => found);
  // The rows that the update's rule rests on come before the row itself.
  const ruled = new RuledRows({ model, targets, conditions: { ...NO_CONDITIONS, visible, rule } }, exclusive);
  const held = ruled.takeLocks();
  const parents = { statements: ruled.holding.relations > 0 ? [held] : [], read: (): void => undefined };
  const lock = lockStep({ model, targets, columns, conditions: { ...NO_CONDITIONS, guard: visible } }, exclusive);
  return mapStep(together(turns, parents, lock), ([, , locked]) => {
    const found = new Array<Row | undefined>(targets.length);
    for (let at = 0; at < locked.length; at++) found[locked.target(at)] = locked.row(at);
    return found;
  });
}

export async function matchRows(
  scope: WriteScope,
  model: ModelDescription,
  key: readonly Column[],
  rows: readonly Row[],
  path: string,
): Promise<Upsert[]> {
  const { access } = scope;
  for (const column of key) access.assertComparable(column, "look up by");
  if (rows.length === 0) return [];
  const keys = rows.map((row, index) => keyOf(access, key, row, joinPath(path, index)));
  assertDistinct(key, await scope.send(repeatsStep(key, keys)), path);
  const columns = [...model.key, ...model.columns.filter(({ autoincrement }) => autoincrement)];
  const found = await scope.send(
    claimStep(
      scope,
      model,
      keys.map((values) => withKey(key, values)),
      columns,
    ),
  );
  return rows.map((row, index) => {
    const [stored, at] = [found[index], joinPath(path, index)];
    if (stored) return { action: "update", data: changesOf(access, model, key, row, stored, at), path: at, stored };
    const chosen = key.filter((column) => column.autoincrement && access.writable(column) === false);
    return { action: "create", data: without(row, chosen), path: at, stored };
  });
}

/** Carries out the writes of the upserts, and gives each row's key in their order. */
export async function writeUpserts(
  scope: WriteScope,
  upserts: readonly Upsert[],
  writes: readonly Write[],
  path: string,
): Promise<Row[]> {
  const keys = new Map<Write, Row | undefined>();
  const all = writes.map((write, index) => ({ write, stored: upserts[index]?.stored }));
  const creates = all.filter(({ stored }) => !stored);
  const updates = all.filter((one): one is Update => one.stored !== undefined);
  const options = { returning: writes[0]?.model.key, list: { path } };
  const create = async (): Promise<void> => {
    const { rows } = await createRows(scope, creates, options);
    creates.forEach(({ write }, index) => keys.set(write, rows[index]));
  };
  const update = async (): Promise<void> => {
    const { rows } = await updateRows(
      scope,
      updates.map(({ write, stored }) => ({ write, target: withKey(write.model.key, stored) })),
      options,
    );
    updates.forEach(({ write }, index) => keys.set(write, rows[index]));
  };
  // An update may give up a unique value that a new row takes, but it may also refer to a new row.
  for (const step of updates.some(refersToOwnModel) ? [create, update] : [update, create]) await step();
  return writes.map((write) => keys.get(write) as Row);
}

function refersToOwnModel({ write: { model, columns, nested } }: Update): boolean {
  return model.relations.some(
    (relation) =>
      relation.target === model &&
      (relation.foreignKey.some(({ property }) => property in columns) ||
        nested.some((one) => one.relation === relation)),
  );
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

function assertDistinct(key: readonly Column[], repeats: ReadonlyMap<number, number>, path: string): void {
  if (repeats.size === 0) return;
  const names = key.map(({ name }) => name).join(" and ");
  const problems: FieldProblems = {};
  for (const [at, first] of repeats)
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
    (column) =>
      !key.includes(column) && !(access.comparable(column) && spelling([column], row) === spelling([column], stored)),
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
