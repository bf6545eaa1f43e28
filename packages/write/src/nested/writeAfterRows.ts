import { groupBy, type Relation } from "@facet/model";
import { allowed, type NestedWrite } from "../prepare/Write.js";
import { createRows } from "../rows/createRows.js";
import { deleteRows } from "../rows/deleteRows.js";
import type { Link } from "../rows/PendingRow.js";
import { updateRows } from "../rows/updateRows.js";
import { ruleTest, type WrittenRow } from "../rows/writeRun.js";
import { addLinksStep, isManyToMany } from "../sql/linkSteps.js";
import { together } from "../sql/Step.js";
import { linkColumns } from "../sql/storedRow.js";
import type { Target } from "../sql/Target.js";
import { verifyStep } from "../sql/verifyStep.js";
import type { WriteScope } from "../WriteScope.js";
import { findOrCreate } from "./findOrCreate.js";
import { groupNested, type Entry, type NestedGroup } from "./groupNested.js";
import { linkedTo } from "./linkValues.js";
import { connect, disconnect, disconnectOthers, type Naming } from "./relink.js";

type Entries = readonly Entry<WrittenRow>[];

/** Carries out the nested writes that need the rows to be there, or to have let go of their targets. */
export async function writeAfterRows(scope: WriteScope, rows: readonly WrittenRow[]): Promise<void> {
  for (const group of groupNested(rows, ({ pending }) => pending.write)) {
    const { relation, word, entries } = group;
    if (relation.foreignKey.length === 0) await writeGroup(scope, group);
    else if (word === "delete") {
      const targets = entries.map(({ sought, owner }) => ({
        ...sought,
        owner: { relation, row: owner.pending.before ?? {} },
      }));
      await deleteRows(scope, relation.target, targets);
    }
  }
}

async function writeGroup(
  scope: WriteScope,
  { relation, word, uses, entries }: NestedGroup<WrittenRow>,
): Promise<void> {
  const linked = ({ sought, owner }: Entry<WrittenRow>): Target => ({ ...sought, owner: { relation, row: owner.row } });
  const naming = ({ owner, sought, path }: Entry<WrittenRow>): Naming => ({ near: owner.row, sought, path });

  /** One row can be at the far end of a one-to-one relation, so the one that is there must let go. */
  function makeRoom(some: Entries, keeps: boolean): Promise<void> {
    const stored = relation.list ? [] : some.filter(({ owner }) => owner.pending.before);
    return disconnectOthers(
      scope,
      relation,
      stored.map(({ owner, sought, path }) => ({ row: owner.row, kept: keeps ? [sought] : [], path })),
    );
  }
  async function create(some: Entries): Promise<void> {
    await makeRoom(some, false);
    await createLinked(scope, relation, some);
  }
  async function link(some: Entries): Promise<void> {
    await makeRoom(some, true);
    await connect(scope, relation, some.map(naming), uses[0]?.nested as NestedWrite);
  }
  async function update(some: Entries): Promise<void> {
    await updateRows(
      scope,
      some.map((entry) => ({ write: allowed(entry.update), target: linked(entry) })),
      {},
    );
  }

  switch (word) {
    case "set": {
      const keepers = uses.map(({ owner, nested }) => ({
        row: owner.row,
        kept: nested.items.map(({ sought }) => sought),
        path: nested.path,
      }));
      await disconnectOthers(scope, relation, keepers);
      return link(entries);
    }
    case "disconnect":
      return disconnect(scope, relation, entries.map(naming));
    case "delete":
      return deleteRows(scope, relation.target, entries.map(linked));
    case "update":
      return update(entries);
    case "upsert":
      return findOrCreate(scope, entries, { relation, targetOf: linked, found: update, missing: create });
    case "connect":
      return link(entries);
    case "connectOrCreate":
      return findOrCreate(scope, entries, { relation, targetOf: ({ sought }) => sought, found: link, missing: create });
    case "create":
      return create(entries);
  }
}

async function createLinked(scope: WriteScope, relation: Relation, entries: Entries): Promise<void> {
  const { target: model, opposite } = relation;
  if (!isManyToMany(relation)) {
    const links = new Map<WrittenRow, Link>();
    const items = entries.map(({ create, owner }) => {
      const write = allowed(create);
      if (!links.has(owner))
        links.set(owner, { relation: opposite, path: write.path, values: linkedTo(opposite, owner.row, write.path) });
      return { write, link: links.get(owner) };
    });
    return void (await createRows(scope, items, { returning: [] }));
  }
  async function linkAndTest(written: readonly WrittenRow[], start: number): Promise<void> {
    const pairs = written.map(({ row }, at) => ({ near: entries[start + at]?.owner.row ?? {}, far: row }));
    const tests = [...groupBy(written, ({ pending }) => pending.write.rule).values()].map((group) =>
      verifyStep(scope, {
        model,
        rows: group.map(({ row }) => row),
        tests: ruleTest(scope, (group[0] as WrittenRow).pending.write, "create"),
      }),
    );
    const [, verdicts] = await scope.send(together(addLinksStep(relation, pairs), together(...tests)));
    for (const verdict of verdicts) verdict.assertPassed();
  }
  await createRows(
    scope,
    entries.map(({ create }) => ({ write: allowed(create) })),
    { returning: linkColumns(model), linkAndTest },
  );
}
