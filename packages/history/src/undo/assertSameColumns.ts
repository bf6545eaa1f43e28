import { quoteName, type Sql } from "@facet/model";
import { bareName, isUncertain } from "../names/formerNames.js";
import { cannotUndo } from "./cannotUndo.js";
import type { ChangedTable } from "./ChangedTable.js";

/** Throws if a column of the operation's rows has since been replaced, given another type or rewritten. */
export async function assertSameColumns(sql: Sql, operation: string, table: ChangedTable): Promise<void> {
  const { rows } = await sql.query<{ name: string; first: number; last: number }>(
    `SELECT name, min(id)::float8 AS first, max(id)::float8 AS last
     FROM ${table.log} c, jsonb_object_keys(key || coalesce(before, after) || coalesce(lacks, '{}')) AS name
     WHERE ${table.entries} AND name <> '' GROUP BY name ORDER BY name`,
    [operation],
  );
  const refuse = (name: string, what: string): never => {
    const field = table.fieldName(bareName(name));
    throw cannotUndo(
      { reason: "SCHEMA_CHANGED", model: table.model?.name, field },
      `${table.label}.${field} has ${what}, so what history holds of it may mean something else now.`,
    );
  };
  // A column that has gone takes nothing from the undo, unless another may have taken over its values.
  const hasHeir = table.columns.some(({ name, generated }) => !generated && !rows.some((row) => row.name === name));
  for (const { name, first, last } of rows) {
    const column = table.noted.find((one) => one.name === name);
    if (isUncertain(name)) refuse(name, "passed its name to another column since");
    if (column === undefined && hasHeir) refuse(name, "been replaced since");
    if (column && first <= column.outdated) refuse(name, "changed its type or been rewritten since");
    if (column && first <= column.doubtful && (await hasMisfit(sql, operation, table, name)))
      refuse(name, "changed its labels since");
    if (column?.unwatched.some(({ after, until }) => last > after && first <= until))
      refuse(name, "been altered at about the time of this operation");
  }
}

async function hasMisfit(sql: Sql, operation: string, table: ChangedTable, name: string): Promise<boolean> {
  const fits = (side: string): string => `facet.fits(${side} -> $2, (NULL::${table.table}).${quoteName(name)})`;
  const { rowCount } = await sql.query(
    `SELECT FROM ${table.log} c WHERE ${table.entries} AND (${fits("before")} AND ${fits("after")}) IS FALSE LIMIT 1`,
    [operation, name],
  );
  return rowCount === 1;
}
