import type { Column, Row } from "../description.js";
import { quoteName } from "../sqlNames.js";
import { keepsMicroseconds } from "./exactInstant.js";
import { valueToText } from "./valueText.js";

/** A key as JSON that `jsonb_populate_record` reads into the table's own types. */
export function keyAsRecord(key: readonly Column[], row: Row): Record<string, string> {
  return Object.fromEntries(key.map((column) => [column.dbName, sqlText(column, row[column.property])]));
}

/** The SQL condition that the row `t` has the key of the record `k`, whose instants Prisma has cut to milliseconds. */
export function sameKeySql(key: readonly Column[]): string {
  const conditions = key.map((column) => {
    const name = quoteName(column.dbName);
    if (!keepsMicroseconds(column)) return `t.${name} = k.${name}`;
    return `t.${name} BETWEEN k.${name} AND k.${name} + interval '999 microseconds'`;
  });
  return conditions.join(" AND ");
}

function sqlText(column: Column, value: unknown): string {
  if (column.type === "Bytes") return `\\x${Buffer.from(value as Uint8Array).toString("hex")}`;
  const text = valueToText(column, value);
  if (column.nativeType === "Time" || column.nativeType === "Timetz") return text.slice(11);
  return column.enumValues.find(({ name }) => name === text)?.dbName ?? text;
}
