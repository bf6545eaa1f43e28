import { groupBy, isPlainObject, type Relation } from "@facet/model";
import { hasHooks, isHooked, isWrite, nestedBelow, type NestedItem, type Write } from "../prepare/Write.js";
import { inRuns } from "../rows/runs.js";
import { findStep } from "../sql/findStep.js";
import { repeatsStep } from "../sql/repeatsStep.js";
import { together } from "../sql/Step.js";
import { spelling } from "../sql/storedRow.js";
import { takeTurnsStep } from "../sql/takeTurnsStep.js";
import type { Target } from "../sql/Target.js";
import type { WriteScope } from "../WriteScope.js";

/**
 * Takes the turn of every row that the writes might create by `connectOrCreate`. It does so before any is written, and
 * in one order, so that writes which name the same keys in different orders do not deadlock. A row that is there needs
 * no turn, so the writes that connect a popular one do not wait for each other.
 */
export async function takeNestedTurns(scope: WriteScope, writes: readonly Write[]): Promise<void> {
  const all = writes.flatMap((write) => nestedBelow(write)).filter(({ word }) => word === "connectOrCreate");
  const byModel = [...groupBy(all, ({ relation }) => relation.target)];
  for (const [model, nested] of byModel.sort(([a], [b]) => (a.prismaName < b.prismaName ? -1 : 1))) {
    const targets = nested.flatMap(({ items }) => items.map(({ sought }) => sought));
    const found = await scope.send(
      findStep({ model, targets, visible: scope.access.related(nested[0]?.relation as Relation) }),
    );
    await scope.send(
      takeTurnsStep(
        scope.transaction,
        model,
        targets.filter((_, at) => !found[at]),
      ),
    );
  }
}

export interface Branches<T> {
  readonly relation: Relation;
  readonly targetOf: (item: T) => Target;
  readonly found: (items: readonly T[]) => Promise<void>;
  readonly missing: (items: readonly T[]) => Promise<void>;
}

/**
 * Sends each item of a `connectOrCreate` or an `upsert` one way or the other. Of those that name the same missing row the
 * first creates it, and the others look again.
 */
export function findOrCreate<T extends NestedItem>(
  scope: WriteScope,
  items: readonly T[],
  branches: Branches<T>,
): Promise<void> {
  const relinks = hasHooks(branches.relation.target, "update");
  return inRuns(
    items,
    (item) => ({ hooked: relinks || isHooked(item) || changesSoughtKey(item), bytes: 0 }),
    async (offered) => {
      // Two keys of different columns may name one row, which only the database can tell once it is there.
      const other = offered.findIndex(({ sought }) => sought.key !== offered[0]?.sought.key);
      const run = other < 0 ? offered : offered.slice(0, other);
      const repeated = await decide(scope, run, branches);
      for (const item of await decide(scope, repeated, branches)) await decide(scope, [item], branches);
      return run.length;
    },
  );
}

/** Returns the items that it has left undecided. */
async function decide<T extends NestedItem>(
  scope: WriteScope,
  items: readonly T[],
  branches: Branches<T>,
): Promise<T[]> {
  const { relation, targetOf } = branches;
  const search = { model: relation.target, targets: items.map(targetOf), visible: scope.access.related(relation) };
  const keys = items.map(({ sought }) => sought.values);
  const [found, repeats] = await scope.send(together(findStep(search), repeatsStep(items[0]?.sought.key ?? [], keys)));
  const there = items.filter((_, at) => found[at]);
  const fresh = items.filter((_, at) => !found[at] && !repeats.has(at));
  if (there.length > 0) await branches.found(there);
  if (fresh.length > 0) await branches.missing(fresh);
  return items.filter((_, at) => !found[at] && repeats.has(at));
}

function changesSoughtKey({ sought: { key, values }, update }: NestedItem): boolean {
  if (!isWrite(update)) return false;
  const isChanged = (column: (typeof key)[number]): boolean => {
    const value = update.columns[column.property];
    return (
      value !== undefined && (isPlainObject(value) || spelling([column], update.columns) !== spelling([column], values))
    );
  };
  return key.some(isChanged);
}
