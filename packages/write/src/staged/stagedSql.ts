import { fullSqlType, type Column, type ModelDescription, type StagedRows } from "@facet/model";
import { allSql, type Source, type Statement } from "@facet/select";
import { valueText } from "../sql/GivenRows.js";

export function keyNames({ key }: ModelDescription): string[] {
  return key.map((_, at) => `k${at}`);
}

/** The condition that the source's row has this key. */
export function hasKeySql(source: Source, key: readonly string[]): string {
  return allSql(source.model.key.map((column, at) => `${source.column(column)} = ${key[at]}`));
}

/** Whether the staged row writes any of the columns. */
export function writesSql(rows: StagedRows, columns: readonly Column[]): string {
  const flags = columns.flatMap((column) => rows.columns.get(column)?.written ?? []);
  if (flags.length === 0) return "false";
  return flags.includes("true") ? "true" : `(${flags.join(" OR ")})`;
}

/** The staged row's value, or `otherwise` where it writes none. That is asked for only if it is used, since it may add a parameter. */
export function valueOrSql(rows: StagedRows, column: Column, otherwise: () => string): string {
  const staged = rows.columns.get(column);
  if (staged === undefined) return otherwise();
  return staged.written === "true"
    ? staged.value
    : `CASE WHEN ${staged.written} THEN ${staged.value} ELSE ${otherwise()} END`;
}

/** A value that is the same for all rows. Undefined is NULL. */
export function constantSql(statement: Statement, column: Column, value: unknown): string {
  return statement.nullable(valueText(column, value, "toStored"), fullSqlType(column));
}
