import { badInput, refusal, type Relation, type Row } from "@facet/model";
import { ownWrite, type NestedWrite, type Sought } from "../prepare/Write.js";
import { writeRule } from "../prepare/writeRule.js";
import { RUN_ROWS } from "../rows/runs.js";
import { updateRows } from "../rows/updateRows.js";
import { findStep } from "../sql/findStep.js";
import {
  addLinksStep,
  isManyToMany,
  othersLinkedStep,
  removeLinksStep,
  type Keeper,
  type Pair,
} from "../sql/linkSteps.js";
import { linkColumns, spelling } from "../sql/storedRow.js";
import { withKey } from "../sql/Target.js";
import { verifyStep } from "../sql/verifyStep.js";
import type { WriteScope } from "../WriteScope.js";
import { linkedTo, noSuchTarget, unlinked } from "./linkValues.js";

/**
 * These change a relation whose foreign key is at its far end, or in a table of links. The first is an update of the far
 * row, with its rules and hooks. The second is no change to that row, and meets only the rule of its field.
 */

export interface Naming {
  /** The row of the relation's own model. */
  readonly near: Row;
  readonly sought: Sought;
  readonly path: string;
}

/** The visible row that each item names. It is held, since the write rests on its being visible. */
export async function findNamed(
  scope: WriteScope,
  relation: Relation,
  items: readonly Omit<Naming, "near">[],
): Promise<Row[]> {
  const { target: model, foreignKey } = relation;
  const hold = { exclusive: scope.exclusive, isParent: foreignKey.length > 0 };
  const targets = items.map(({ sought }) => sought);
  const found = await scope.send(
    findStep({ model, targets, visible: scope.access.related(relation), columns: linkColumns(model), hold }),
  );
  const missing = items.find((_, at) => !found[at]);
  if (missing) throw noSuchTarget(relation, missing.path);
  return found as Row[];
}

/** `list` is the whole list of which the items are part. A `set` does not write the rows that it leaves where they are. */
export async function connect(
  scope: WriteScope,
  relation: Relation,
  items: readonly Naming[],
  { path, word }: NestedWrite,
): Promise<void> {
  if (items.length === 0) return;
  const { target, opposite } = relation;
  if (isManyToMany(relation)) {
    const found = await findNamed(scope, relation, items);
    await assertMayLink(scope, relation, found);
    return void (await scope.send(
      addLinksStep(
        relation,
        items.map(({ near }, at) => ({ near, far: found[at] as Row })),
      ),
    ));
  }
  const rule = writeRule(scope.access, target, "update", [opposite]);
  // Connecting may change the very key that a row is named by, so a second mention would not find it.
  const once = new Map(items.map((item) => [mentionOf(relation, item), item]));
  const updates = [...once.values()].map((item) => ({
    write: ownWrite(target, item.path, rule),
    target: item.sought,
    link: { relation: opposite, values: linkedTo(opposite, item.near, item.path) },
    missing: (): ReturnType<typeof noSuchTarget> => noSuchTarget(relation, item.path),
  }));
  await updateRows(scope, updates, { list: items.length > 1 ? { path } : undefined, keepsLinked: word === "set" });
}

function mentionOf({ opposite }: Relation, item: Naming): string | Naming {
  const { key, values, rest } = item.sought;
  const names = key.map(({ property }) => property).join();
  return rest === true ? `${spelling(opposite.references, item.near)} ${names} ${spelling(key, values)}` : item;
}

/** Unlinks the rows that are named, that are linked, and that the caller can see. */
export async function disconnect(scope: WriteScope, relation: Relation, items: readonly Naming[]): Promise<void> {
  const { target: model } = relation;
  const targets = items.map(({ sought, near }) => ({ ...sought, owner: { relation, row: near } }));
  const found = await scope.send(
    findStep({ model, targets, visible: scope.access.related(relation), columns: linkColumns(model) }),
  );
  await unlink(
    scope,
    relation,
    items.flatMap(({ near, path }, at) => (found[at] ? { near, far: found[at], path } : [])),
  );
}

/** Unlinks every row that the caller can see, but those that are kept. */
export async function disconnectOthers(
  scope: WriteScope,
  relation: Relation,
  keepers: readonly (Keeper & { path: string })[],
): Promise<void> {
  for (let more = keepers.length > 0; more;) {
    const others = await scope.send(othersLinkedStep(relation, keepers, scope.access.related(relation), RUN_ROWS));
    const pairs = others.map(({ keeper, row: far }) => {
      const { row: near, path } = keepers[keeper] as (typeof keepers)[number];
      return { near, far, path };
    });
    await unlink(scope, relation, pairs);
    more = others.length === RUN_ROWS;
  }
}

/** The caller must be allowed to unlink them all. */
async function unlink(
  scope: WriteScope,
  relation: Relation,
  pairs: readonly (Pair & { path: string })[],
): Promise<void> {
  const { target, opposite } = relation;
  const [first] = pairs;
  if (first === undefined) return;
  if (isManyToMany(relation)) {
    await assertMayLink(
      scope,
      relation,
      pairs.map(({ far }) => far),
    );
    return void (await scope.send(removeLinksStep(relation, pairs)));
  }
  if (opposite.required)
    throw badInput({
      [first.path]: `Every ${target.name} must have its ${opposite.name}. Delete it, or connect it to another.`,
    });
  const rule = writeRule(scope.access, target, "update", [opposite]);
  const link = { relation: opposite, values: unlinked(opposite) };
  const updates = pairs.map(({ near, far, path }) => ({
    write: ownWrite(target, path, rule),
    // Another writer may have moved the row meanwhile, and then it is left where it is.
    target: { ...withKey(target.key, far), owner: { relation, row: near } },
    missing: null,
    link,
  }));
  await updateRows(scope, updates, { list: first });
}

async function assertMayLink(
  scope: WriteScope,
  { target: model, opposite }: Relation,
  rows: readonly Row[],
): Promise<void> {
  const filter = scope.access.writable(opposite);
  if (filter === true) return;
  const test = {
    filter,
    refusal: (): ReturnType<typeof refusal> => refusal(scope.access.caller, `write ${model.name}.${opposite.name}`),
  };
  (await scope.send(verifyStep(scope, { model, rows, tests: [test] }))).assertPassed();
}
