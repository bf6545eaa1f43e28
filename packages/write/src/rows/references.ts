import { and, groupBy, or, RowError, type Column, type FacetError, type Relation, type Row } from "@facet/model";
import { equals, through } from "@facet/select";
import { findStep } from "../sql/findStep.js";
import { knownValue } from "../sql/GivenSource.js";
import type { Gate } from "../sql/insertStep.js";
import { together } from "../sql/Step.js";
import { foreignKeysOf, spelling } from "../sql/storedRow.js";
import { withKey } from "../sql/Target.js";
import type { Test } from "../sql/verifyStep.js";
import type { WriteScope } from "../WriteScope.js";
import type { PendingRow } from "./PendingRow.js";

/**
 * A foreign key that a caller writes may not point at a row that it cannot read. That is checked ahead of the write,
 * because afterwards the new row might itself have opened the row that it refers to, and an error of the write could tell
 * a hidden row from a missing one. Hooks, enclosing rows and defaults can each supply a part of a key.
 */

export interface Reference {
  readonly relation: Relation;
  /** By the names of the target's columns. Undefined while a part is yet to be supplied or worked out. */
  readonly values: Row | undefined;
}

/** The keys that the caller has chosen for the row, wholly or in part, and that are not NULL. */
export function referencesOf(row: PendingRow): readonly Reference[] {
  const { model, columns } = row.write;
  const mayBeChosen =
    (row.before && row.links.length > 0) || foreignKeysOf(model).some(({ property }) => property in columns);
  return mayBeChosen ? chosenKeys(row) : NONE;
}

const NONE: readonly Reference[] = [];

function chosenKeys({ write, data, links, before }: PendingRow): Reference[] {
  const { model, columns } = write;
  // What a hook has replaced is the project's own choice.
  const isGiven = ({ property }: Column): boolean =>
    property in columns && Object.is(columns[property], data[property]);
  // Two relations can share a column, and then connecting one moves the other.
  const isMoved = (column: Column): boolean =>
    before !== undefined &&
    links.some(({ values }) => column.property in values && spelling([column], values) !== spelling([column], before));
  return model.relations.flatMap((relation) => {
    const { foreignKey, references } = relation;
    if (!foreignKey.some((column) => isGiven(column) || isMoved(column))) return [];
    if (!foreignKey.some(isGiven) && links.some((link) => link.relation === relation)) return [];
    const key = foreignKey.map((column) => {
      const value = data[column.property];
      return value === undefined ? before?.[column.property] : knownValue(column, value);
    });
    if (key.includes(null)) return [];
    const values = Object.fromEntries(references.map(({ property }, at) => [property, key[at]]));
    return { relation, values: key.includes(undefined) ? undefined : values };
  });
}

/** Those that may lead to a hidden row, and that this write has not found visible yet. */
export function uncheckedReferences(scope: WriteScope, row: PendingRow): readonly Reference[] {
  const references = referencesOf(row);
  if (references === NONE) return references;
  return references.filter(
    ({ relation, values }) =>
      scope.access.related(relation) !== true &&
      !(values && scope.visibleKeys(relation).has(spelling(relation.references, values))),
  );
}

/** Looks up the whole keys of the rows, and holds the rows that they lead to. Returns the first that leads to none. */
export async function findReferences(
  scope: WriteScope,
  rows: readonly PendingRow[],
): Promise<{ row: PendingRow; relation: Relation } | undefined> {
  const wanted = rows.flatMap((row) =>
    uncheckedReferences(scope, row).flatMap(({ relation, values }) =>
      values ? { row, relation, values, text: spelling(relation.references, values) } : [],
    ),
  );
  if (wanted.length === 0) return undefined;
  const byRelation = groupBy(wanted, ({ relation }) => relation);
  // Every writer takes the relations in one order.
  const groups = (rows[0]?.write.model.relations ?? []).flatMap((relation) => {
    const keys = new Map(byRelation.get(relation)?.map(({ text, values }) => [text, values]));
    return keys.size > 0 ? { relation, keys: [...keys] } : [];
  });
  const steps = groups.map(({ relation, keys }) =>
    findStep({
      model: relation.target,
      targets: keys.map(([, values]) => withKey(relation.references, values)),
      visible: scope.access.related(relation),
      hold: { exclusive: scope.exclusive, isParent: true },
    }),
  );
  const found = await scope.send(together(...steps));
  groups.forEach(({ relation, keys }, index) => {
    for (const [at, [text]] of keys.entries()) if (found[index]?.[at]) scope.visibleKeys(relation).add(text);
  });
  return wanted.find(({ relation, text }) => !scope.visibleKeys(relation).has(text));
}

/** `path` is where to blame, if not at the row. */
export async function checkReferences(scope: WriteScope, rows: readonly PendingRow[], path?: string): Promise<void> {
  const missing = await findReferences(scope, rows);
  if (missing) throw noSuchRow(missing.relation, path ?? missing.row.write.path);
}

/** The same check as a condition of one row's own statement. */
export function referencesGate(
  { access }: WriteScope,
  references: readonly Reference[],
  row: PendingRow,
): Gate | undefined {
  const whole = references.filter(({ values }) => values);
  if (whole.length === 0) return undefined;
  const filter = and(...whole.map(({ relation }) => through(relation, access.related(relation))));
  return { filter, values: { ...row.before, ...row.data } };
}

/** The test, for after the write, of a key that only the database could complete. */
export function referenceTest({ access }: WriteScope, relation: Relation, path: string): Test {
  return {
    filter: or([
      ...relation.foreignKey.map((column) => equals(column, null)),
      through(relation, access.related(relation)),
    ]),
    refusal: () => noSuchRow(relation, path),
  };
}

/** It is the refusal for a missing row. */
function noSuchRow({ target, foreignKey }: Relation, path: string): FacetError {
  const names = foreignKey.filter(({ exposed }) => exposed).map(({ name }) => name);
  return new RowError("BAD_USER_INPUT", `There is no such ${target.name}.`, names).at(path);
}
