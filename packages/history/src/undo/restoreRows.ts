import type { Sql } from "@facet/model";
import { attempt, isClash } from "./attempt.js";
import type { ChangedTable } from "./ChangedTable.js";
import { restoreAtOnce, restoreValues } from "./restoreAtOnce.js";
import { restoreInSteps } from "./restoreInSteps.js";

/** Puts the rows back as they were before the operation, and returns how many of each table that changed. */
export async function restoreRows(sql: Sql, operation: string, tables: readonly ChangedTable[]): Promise<number[]> {
  const counts: number[] = [];
  for (const table of tables) counts.push(await countChanged(sql, operation, table));
  const refusal = await attempt(sql, () => restoreAtOnce(sql, operation, tables));
  if (refusal && !(isClash(refusal) && (await restoreInSteps(sql, operation, tables)))) throw refusal;
  await restoreValues(sql, operation, tables);
  return counts;
}

async function countChanged(sql: Sql, operation: string, table: ChangedTable): Promise<number> {
  const { rows } = await sql.query<{ count: number }>(
    `SELECT count(*)::int AS count FROM ${table.net} LEFT JOIN ${table.table} t ON ${table.sameRow}
     WHERE CASE WHEN t.tableoid IS NULL THEN n.before IS NOT NULL ELSE n.before IS NULL OR ${table.differs("n.before")} END`,
    [operation],
  );
  return rows[0]?.count ?? 0;
}
