import { codecOf } from "../codecs/codecOf.js";
import type { Column, Row } from "../description.js";

/** One value of a column (an item, for a list) as text that PostgreSQL reads into the column's type. */
export function sqlText(column: Column, value: unknown): string {
  return codecOf(column).toSql(column, value);
}

/** Some columns of a row, as JSON that `jsonb_to_record` and its kin read into the table's own types. */
export function asRecord(columns: Iterable<Column>, row: Row): Row {
  const record: Row = {};
  for (const column of columns) {
    const value = row[column.property];
    if (value === undefined) continue;
    const text = (item: unknown): unknown => (item === null ? null : sqlText(column, item));
    if (value === null || column.type === "Json") record[column.dbName] = value;
    else record[column.dbName] = column.list ? (value as unknown[]).map(text) : text(value);
  }
  return record;
}
