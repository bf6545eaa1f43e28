import type pg from "pg";
import type { ObservedStep } from "../observe/observeScript.js";
import { byId, sqlName, type Shape } from "../observe/Shape.js";
import { countOf, placeOf, type Hazard, type ObservedMigration } from "./Hazard.js";
import { remedyForUnread, type LiveDatabase } from "./LiveDatabase.js";
import { rowDemands, type RowDemand } from "./rowDemands.js";

const KEYS_SHOWN = 5;
const ON_A_COPY = "To be sure, run the migration on a copy of the database.";

/** The statements that would fail, whether of themselves or on the stored rows. `earlier` are the pending steps before these. */
export async function failureHazards(
  live: LiveDatabase,
  start: Shape,
  { steps, failure }: ObservedMigration,
  earlier: readonly ObservedStep[],
): Promise<Hazard[]> {
  const hazards: Hazard[] = [];
  for (const [at, step] of steps.entries()) {
    const before = [...earlier, ...steps.slice(0, at)];
    for (const demand of rowDemands(start, step)) {
      const isMended = before.some((one) => mayMend(one, demand));
      const found = await failingRows(live, demand, sqlName(start, demand.table), isMended);
      if (found) hazards.push({ kind: "failure", ...found, ...placeOf(step), table: sqlName(start, demand.table) });
    }
    if (step.untried === undefined) continue;
    const message = `It could not be tried without the stored rows: ${step.untried}.`;
    hazards.push({ kind: "failure", harm: false, message, remedy: ON_A_COPY, ...placeOf(step) });
  }
  if (failure === undefined) return hazards;
  const message = `It fails on these tables even without their rows: ${failure.message}. Nothing after it was checked.`;
  return [
    ...hazards,
    {
      kind: "failure",
      harm: true,
      message,
      remedy: "Mend the script.",
      ...(failure.statement && placeOf({ statement: failure.statement })),
    },
  ];
}

async function failingRows(
  live: LiveDatabase,
  { sql, fault, remedy, converts }: RowDemand,
  table: string,
  isMended: boolean,
): Promise<Pick<Hazard, "harm" | "message" | "remedy" | "rows"> | undefined> {
  const outcome = (found: string): Pick<Hazard, "harm" | "message" | "remedy"> =>
    isMended
      ? { harm: false, message: `${found} An earlier statement writes there, and may mend that.`, remedy: ON_A_COPY }
      : { harm: true, message: `It would fail. ${found}`, remedy };
  try {
    const shown = await live.read<{ key: string; rows: number }>(
      `SELECT key, count(*) OVER ()::float8 AS rows FROM (${sql}) failing LIMIT ${KEYS_SHOWN}`,
    );
    const rows = shown[0]?.rows;
    if (rows === undefined) return undefined;
    const keys = shown.map(({ key }) => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key))).join(", ");
    return {
      ...outcome(`${countOf(rows, "row")} of ${table} ${fault}: ${keys}${rows > KEYS_SHOWN ? ", ..." : "."}`),
      rows,
    };
  } catch (cause) {
    const error = cause as pg.DatabaseError;
    if (converts && error.code?.startsWith("22"))
      return outcome(`A row of ${table} ${fault}: ${JSON.stringify(error.message)}.`);
    const advice = remedyForUnread(error);
    const message = `It is not known whether a row of ${table} ${fault}: ${error.message}.`;
    return { harm: advice !== undefined, message, remedy: advice ?? ON_A_COPY };
  }
}

/** Whether a statement may change the values that a demand rests on. */
function mayMend(step: ObservedStep, { table, columns }: RowDemand): boolean {
  const { node } = step.statement;
  // On empty tables, a loop may never reach its writes.
  if ("DoStmt" in node || "CallStmt" in node || step.untried !== undefined) return true;
  const assigned = "UpdateStmt" in node ? node.UpdateStmt.targetList : undefined;
  return (columns ?? [[table.id, undefined] as const]).some(([tableId, columnId]) => {
    const [before, after] = [byId(step.before.tables, tableId), byId(step.after.tables, tableId)];
    if (
      before &&
      after &&
      before.file !== after.file &&
      ("TruncateStmt" in node || /\bUSING\b/i.test(step.statement.sql))
    )
      return true;
    const target = (Object.values(node)[0] as { relation?: { relname?: string } }).relation?.relname;
    const isWrite = ["InsertStmt", "UpdateStmt", "DeleteStmt", "MergeStmt"].some((kind) => kind in node);
    if (!isWrite || target !== after?.name) return step.written.has(tableId);
    if ("InsertStmt" in node && tableId === table.id && !node.InsertStmt.onConflictClause) return false;
    const name = byId(after?.columns, columnId ?? 0)?.name;
    return !assigned || !columnId || assigned.some((one) => "ResTarget" in one && one.ResTarget.name === name);
  });
}
