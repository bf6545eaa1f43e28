import type { Column, Row } from "../description.js";
import { valueToText } from "./valueText.js";

/** A key as JSON that `jsonb_populate_record` reads into the table's own types. */
export function keyAsRecord(key: readonly Column[], row: Row): Record<string, string> {
  return Object.fromEntries(key.map((column) => [column.dbName, sqlText(column, row[column.property])]));
}

function sqlText(column: Column, value: unknown): string {
  if (column.type === "Bytes") return `\\x${Buffer.from(value as Uint8Array).toString("hex")}`;
  const text = valueToText(column, value);
  if (column.nativeType === "Time" || column.nativeType === "Timetz") return text.slice(11);
  return column.enumValues.find(({ name }) => name === text)?.dbName ?? text;
}
