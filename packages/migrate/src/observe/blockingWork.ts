import type { Blocks, ObservedStep } from "./observeScript.js";
import { byId, sqlName, type Shape, type TableShape } from "./Shape.js";

/** Work that takes as long as a table is large, done while traffic is kept from that table or others. */
export interface BlockingWork {
  readonly step: ObservedStep;
  /** As it was before the migration. */
  readonly table: TableShape;
  readonly rewrites: boolean;
  /** The tables that have traffic already, and what is kept from each. */
  readonly blocked: readonly (readonly [TableShape, Blocks])[];
}

/** Only the tables of `start` count, since a new one has neither rows nor traffic. */
export function blockingWork(start: Shape, steps: readonly ObservedStep[]): BlockingWork[] {
  return steps.flatMap((step) =>
    start.tables.flatMap((table): BlockingWork | [] => {
      const [before, after] = [byId(step.before.tables, table.id), byId(step.after.tables, table.id)];
      if (!before || !after) return [];
      const rewrites = before.file !== after.file && !("TruncateStmt" in step.statement.node);
      const reads = step.scanned.has(table.id) || step.sources.has(table.id);
      if (!rewrites && !reads && !checksRows(before, after) && !writesRows(step, table)) return [];
      // VACUUM FULL and CLUSTER run outside any transaction, where their lock cannot be seen.
      const locks = rewrites ? new Map<number, Blocks>([...step.locks, [table.id, "reads and writes"]]) : step.locks;
      const blocked = start.tables.flatMap((one) =>
        locks.has(one.id) ? [[one, locks.get(one.id) as Blocks] as const] : [],
      );
      return blocked.length > 0 ? { step, table, rewrites, blocked } : [];
    }),
  );
}

/** A foreign key may be checked through an index, which counts as no scan of its table. */
function checksRows(before: TableShape, after: TableShape): boolean {
  return after.constraints.some(({ id, validated }) => validated && !byId(before.constraints, id)?.validated);
}

/** An UPDATE or a DELETE may reach any number of rows, whatever it does on an empty table. */
export function writesRows({ statement: { node }, written, scanned }: ObservedStep, { id }: TableShape): boolean {
  return ("UpdateStmt" in node || "DeleteStmt" in node || "MergeStmt" in node) && (written.has(id) || scanned.has(id));
}

export function describeBlocking(start: Shape, { table, rewrites, blocked }: BlockingWork): string {
  const waiting = (["reads and writes", "writes"] as const).flatMap((what) => {
    const names = blocked
      .filter(([, blocks]) => blocks === what)
      .map(([one]) => (one === table ? "it" : sqlName(start, one)));
    return names.length > 0 ? `${what} of ${names.join(" and ")}` : [];
  });
  return `${rewrites ? "rewrites" : "reads all of"} ${sqlName(start, table)} while ${waiting.join(", and ")} wait`;
}
