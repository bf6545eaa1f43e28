import type { Column, FacetError, ModelDescription, Row } from "@facet/model";
import type { ColumnOperation } from "../prepare/ColumnOperation.js";
import { lockStep } from "../sql/lockStep.js";
import type { Conditions } from "../sql/RuledRows.js";
import { mapStep, together, type Step } from "../sql/Step.js";
import { spelling } from "../sql/storedRow.js";
import { bySameShape, type Target } from "../sql/Target.js";
import type { WriteScope } from "../WriteScope.js";
import { inRuns, ReadAhead, type Weight } from "./runs.js";
import { whyNotWritten } from "./whyNotWritten.js";

/** One stored row that is to be updated or deleted. */
export interface Wanted {
  readonly target: Target;
  /** Rows that share this object share a statement. */
  readonly conditions: Conditions;
  /** The error for a row that is not there, if not the usual. Null passes it over. */
  readonly missing?: (() => FacetError) | null;
}

export interface LockedItem<T> {
  readonly item: T;
  readonly row: Row;
  readonly previews: Row;
}

export interface LockedRuns<T> {
  readonly model: ModelDescription;
  readonly action: "update" | "delete";
  readonly columns: readonly Column[];
  readonly weigh: (item: T) => Weight;
  readonly previews?: (item: T) => readonly ColumnOperation[];
  /** Says how many of the run it has written. `ahead` belongs in its last round trip. */
  readonly write: (run: readonly LockedItem<T>[], ahead: ReadAhead<unknown> | undefined) => Promise<number>;
}

/**
 * Locks the items' rows, run by run, and has each run written. A run ends before a row that is named twice or that is not
 * found, since an earlier item may change either. So the outcome is that of writing the items one after another.
 */
export async function inLockedRuns<T extends Wanted>(
  scope: WriteScope,
  items: readonly T[],
  runs: LockedRuns<T>,
): Promise<void> {
  const { model, action, weigh } = runs;
  let ahead: ReadAhead<Map<T, LockedItem<T>>> | undefined;
  await inRuns(items, weigh, async (offered, next) => {
    const found = await (ahead?.take() ?? scope.send(lockRunStep(scope, offered, runs)));
    const first = offered[0] as T;
    // Each row with hooks is read just before them, and at no cost of a round trip.
    ahead =
      next && offered.length === 1 && weigh(next).hooked
        ? new ReadAhead(scope, lockRunStep(scope, [next], runs))
        : undefined;
    const run: LockedItem<T>[] = [];
    const seen = new Set<string>();
    for (const item of offered) {
      const locked = found.get(item);
      if (!locked || (offered.length > 1 && seen.size === seen.add(spelling(model.key, locked.row)).size)) break;
      run.push(locked);
    }
    if (run.length > 0) return runs.write(run, ahead);
    const error = await whyNotWritten(scope, { model, action, ...first }, 0);
    if (first.missing === undefined || error.extensions.code !== "NOT_FOUND") throw error;
    if (first.missing) throw first.missing();
    return 1;
  });
}

function lockRunStep<T extends Wanted>(
  scope: WriteScope,
  run: readonly T[],
  runs: LockedRuns<T>,
): Step<Map<T, LockedItem<T>>> {
  const { model, action, columns } = runs;
  const groups = bySameShape(
    run,
    ({ target }) => target,
    ({ conditions }) => conditions,
  );
  const steps = groups.map((group) => {
    const first = group[0] as T;
    const targets = group.map(({ target }) => target);
    const previews = runs.previews?.(first);
    return lockStep(
      { model, targets, conditions: first.conditions, columns, previews, forDelete: action === "delete" },
      scope.exclusive,
    );
  });
  return mapStep(together(...steps), (results) => {
    const found = new Map<T, LockedItem<T>>();
    results.forEach((locked, index) => {
      for (let at = 0; at < locked.length; at++) {
        const item = groups[index]?.[locked.target(at)] as T;
        found.set(item, { item, row: locked.row(at), previews: locked.previews(at) });
      }
    });
    return found;
  });
}
