import { hasDirective } from "../migrate/hasDirective.js";
import { blockingWork, describeBlocking, writesRows, type BlockingWork } from "../observe/blockingWork.js";
import type { ObservedStep } from "../observe/observeScript.js";
import { byId, sqlName, type Shape, type TableShape } from "../observe/Shape.js";
import { countOf, placeOf, type Hazard, type ObservedMigration } from "./Hazard.js";
import type { LiveDatabase, TableSize } from "./LiveDatabase.js";

/** Below both of these, a table is read or rewritten in a fraction of a second. */
const LARGE = { rows: 10_000, bytes: 10e6 };
const IN_BATCHES =
  "Write the rows in a migration of their own, in batches: a DO block that commits after each few thousand.";
const GIVES_WAY = "None is needed with `facet migrate deploy`, which gives way. With another tool, set lock_timeout.";

/** What a migration keeps from the tables that have traffic, and for how long. */
export async function lockHazards(live: LiveDatabase, start: Shape, migration: ObservedMigration): Promise<Hazard[]> {
  const hazards: Hazard[] = [];
  async function add(step: ObservedStep, table: TableShape, what: string, remedy: string, harms = true): Promise<void> {
    const size = await live.sizeOf(table);
    const isLarge = size.rows >= LARGE.rows || size.bytes >= LARGE.bytes;
    const message = `It ${what}. ${sqlName(start, table)} has ${describeSize(size)}.`;
    const advice = isLarge ? remedy : "None is needed at this size.";
    const place = { ...placeOf(step), table: sqlName(start, table), ...size };
    hazards.push({ kind: "lock", harm: isLarge && harms, message, remedy: advice, ...place });
  }

  const allWorks = blockingWork(start, migration.steps);
  for (const [at, step] of migration.steps.entries()) {
    const works = allWorks.filter((work) => work.step === step);
    const isAlongside = (other: ObservedStep): boolean => other.transaction === step.transaction;
    const held = migration.steps.slice(0, at).findLast(isAlongside)?.locks;
    const lastWork = migration.steps
      .slice(at)
      .findLast((one) => isAlongside(one) && allWorks.some((work) => work.step === one));
    for (const work of works) await add(step, work.table, describeBlocking(start, work), remedyFor(work));
    for (const table of start.tables.filter((one) => !works.some((work) => work.table === one))) {
      const blocks = step.locks.get(table.id);
      if (writesRows(step, table) && step.written.has(table.id)) {
        const history = hasDirective(migration.sql, "no-history")
          ? ""
          : " `-- facet: no-history` keeps them out of history.";
        const what = `holds ${isOfAllRows(step) ? "every row" : "the rows that it changes"} from other writers until it commits`;
        await add(step, table, what, IN_BATCHES + history, isOfAllRows(step));
      } else if (blocks && blocks !== held?.get(table.id)) {
        // A lock lasts until the commit. Whether that is harm is told with the work that it waits for.
        const [length, remedy] = lastWork
          ? [
              `until the work on line ${placeOf(lastWork).line} is done`,
              "If that work is long, move it to another migration.",
            ]
          : ["for a moment", GIVES_WAY];
        await add(step, table, `stops ${blocks} of ${sqlName(start, table)} ${length}`, remedy, false);
      }
    }
  }
  return hazards;
}

function isOfAllRows({ statement: { node } }: ObservedStep): boolean {
  return !("UpdateStmt" in node ? node.UpdateStmt.whereClause : !("DeleteStmt" in node) || node.DeleteStmt.whereClause);
}

function describeSize({ rows, bytes }: TableSize): string {
  if (!Number.isFinite(bytes)) return "a size that could not be read";
  const size = bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${Math.round(bytes / 1e6).toLocaleString("en")} MB`;
  return `${bytes > 16e6 ? "about " : ""}${countOf(rows, "row")} in ${size}`;
}

function remedyFor({ step, table, rewrites }: BlockingWork): string {
  const [before, after] = [step.before, step.after].map(({ tables }) => byId(tables, table.id)) as [
    TableShape,
    TableShape,
  ];
  const isNew = (kind: "columns" | "indexes" | "constraints"): boolean =>
    after[kind].some(({ id }) => !byId<{ id: number }>(before[kind], id));
  if (writesRows(step, table)) return IN_BATCHES;
  if (after.columns.some(({ id, type }) => (byId(before.columns, id)?.type ?? type) !== type))
    return "Add a column of the new type, fill it in batches, and move to it over two releases.";
  if (rewrites && isNew("columns"))
    return "Add the column without a default, set the default in a second statement, and fill the rows in batches.";
  if (rewrites) return "Do it when the table can be spared.";
  if (isNew("indexes"))
    return "Build the index with CREATE INDEX CONCURRENTLY, in a migration of its own. A constraint can then take it over, with USING INDEX.";
  if (isNew("constraints")) return "Add the constraint as NOT VALID, and VALIDATE it in a later transaction.";
  if (after.columns.some(({ id, notNull }) => notNull && !byId(before.columns, id)?.notNull))
    return "First add CHECK (column IS NOT NULL) NOT VALID, and VALIDATE it in a later transaction. SET NOT NULL is then quick.";
  return "Move it to a transaction of its own, away from the earlier statement that took the lock.";
}
