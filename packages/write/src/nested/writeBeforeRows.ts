import { badInput, type Relation, type Row } from "@facet/model";
import { allowed, ANY_ROW } from "../prepare/Write.js";
import { createRows } from "../rows/createRows.js";
import type { PendingRow } from "../rows/PendingRow.js";
import { updateRows } from "../rows/updateRows.js";
import { repeatsStep } from "../sql/repeatsStep.js";
import { linkColumns, spelling } from "../sql/storedRow.js";
import { withKey, type Target } from "../sql/Target.js";
import type { WriteScope } from "../WriteScope.js";
import { findOrCreate } from "./findOrCreate.js";
import { groupNested, type Entry, type NestedGroup } from "./groupNested.js";
import { linkedTo, unlinked } from "./linkValues.js";
import { disconnectOthers, findNamed } from "./relink.js";

type Entries = readonly Entry<PendingRow>[];

/**
 * Carries out the nested writes on relations whose foreign key the rows hold, and puts the keys in their data. Each nested
 * write is a plain write of the row that it changes, so it meets that row's own rules and hooks.
 */
export async function writeBeforeRows(scope: WriteScope, rows: readonly PendingRow[]): Promise<void> {
  for (const group of groupNested(rows, ({ write }) => write))
    if (group.relation.foreignKey.length > 0) await writeGroup(scope, group);
  for (const row of rows) await applyLinks(scope, row);
}

async function writeGroup(scope: WriteScope, { relation, word, entries }: NestedGroup<PendingRow>): Promise<void> {
  const link = (some: Entries, targets: readonly Row[]): void =>
    some.forEach(({ owner, path }, at) =>
      owner.links.push({ relation, path, values: linkedTo(relation, targets[at] as Row, path) }),
    );
  const current = ({ owner }: Entry<PendingRow>): Target => ({
    ...ANY_ROW,
    owner: { relation, row: owner.before ?? {} },
  });

  async function create(some: Entries): Promise<void> {
    const items = some.map((entry) => ({ write: allowed(entry.create) }));
    link(some, (await createRows(scope, items, { returning: linkColumns(relation.target) })).rows);
  }
  async function connect(some: Entries): Promise<void> {
    const found = await findNamed(scope, relation, some);
    if (!relation.opposite.list) await makeRoom(scope, relation, some, found);
    link(some, found);
  }
  async function update(some: Entries): Promise<void> {
    const items = some.map((entry) => ({ write: allowed(entry.update), target: current(entry) }));
    const { rows } = await updateRows(scope, items, { returning: relation.references });
    // The cascade of a new key may have changed the key that the row itself is about to be found by.
    if (relation.onUpdate === "Cascade")
      some.forEach(({ owner, path }, at) =>
        Object.assign(owner.before ?? {}, linkedTo(relation, rows[at] as Row, path)),
      );
  }

  if (word === "create") await create(entries);
  else if (word === "connect") await connect(entries);
  else if (word === "update") await update(entries);
  else if (word === "upsert")
    await findOrCreate(scope, entries, { relation, targetOf: current, found: update, missing: create });
  else if (word === "connectOrCreate")
    await findOrCreate(scope, entries, { relation, targetOf: ({ sought }) => sought, found: connect, missing: create });
  // A row that is only marked as deleted keeps its links, so that restoring it brings them back.
  else if (word !== "delete" || !relation.target.softDelete)
    for (const { owner, path } of entries) owner.links.push({ relation, path, values: unlinked(relation) });
}

/** One row can refer to the target of a one-to-one relation, so the one that does must let go. */
function makeRoom(
  scope: WriteScope,
  { model, opposite }: Relation,
  entries: Entries,
  targets: readonly Row[],
): Promise<void> {
  const keepers = entries.map(({ owner: { before }, path }, at) => ({
    row: targets[at] as Row,
    kept: before ? [withKey(model.key, before)] : [],
    path,
  }));
  return disconnectOthers(scope, opposite, keepers);
}

/** Relations may share a column. The rows that they name must then agree on it, and one that lets go leaves it to the others. */
async function applyLinks(scope: WriteScope, { write, data, links }: PendingRow): Promise<void> {
  if (links.length === 1) Object.assign(data, links[0]?.values);
  for (const column of links.length > 1 ? write.model.columns : []) {
    const all = links.filter(({ values }) => column.property in values);
    const [first, ...others] = all.filter(({ values }) => values[column.property] !== null);
    if (all.length > 0) data[column.property] = first?.values[column.property] ?? null;
    if (first === undefined) continue;
    const isDifferent = async (values: Row): Promise<boolean> =>
      spelling([column], values) !== spelling([column], first.values) &&
      (await scope.send(repeatsStep([column], [first.values, values]))).size === 0;
    for (const other of all) {
      const staysLinked = Object.keys(other.values).length === 1 && other.values[column.property] === null;
      if (!staysLinked && !(others.includes(other) && (await isDifferent(other.values)))) continue;
      const shared = column.exposed ? column.name : "a column";
      throw badInput({ [other.path]: `Shares ${shared} with ${first.relation.name}, and the two disagree on it.` });
    }
  }
}
