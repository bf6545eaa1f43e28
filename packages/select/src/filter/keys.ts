import { and, keepsMicroseconds, or, valueToText, type Column, type Filter, type Row } from "@facet/model";
import { equals, isIn } from "./compare.js";

/** Text that is the same for two rows when PostgreSQL finds their keys equal. */
export function keyText(key: readonly Column[], row: Row): string {
  const parts = key.map((column) => {
    const text = valueToText(column, row[column.property]);
    if (column.nativeType === "Citext") return text.toLowerCase();
    if (column.nativeType === "Char") return text.replace(/ +$/, "");
    if (column.nativeType === "Date") return text.slice(0, 10);
    return column.nativeType === "Time" || column.nativeType === "Timetz" ? text.slice(11) : text;
  });
  return parts.length === 1 ? (parts[0] as string) : JSON.stringify(parts);
}

export function keyFilter(key: readonly Column[], row: Row): Filter {
  return and(...key.map((column) => equals(column, row[column.property])));
}

export function keysFilter(key: readonly Column[], rows: readonly Row[]): Filter {
  const [only] = key;
  if (only === undefined) return false;
  if (key.length > 1) return or(rows.map((row) => keyFilter(key, row)));
  return isIn(
    only,
    rows.map((row) => row[only.property]),
  );
}

/** Prisma takes 32,766 parameters, and the long OR that other keys need is slow to plan. */
export function keysPerStatement(key: readonly Column[]): number {
  return key.length === 1 && !key.some(keepsMicroseconds) ? 25_000 : 1_000;
}

/** Filters that together match the rows, each small enough for one statement. */
export function keyChunks(key: readonly Column[], rows: readonly Row[]): Filter[] {
  const distinct = [...new Map(rows.map((row) => [keyText(key, row), row])).values()];
  const size = keysPerStatement(key);
  const chunks: Filter[] = [];
  for (let start = 0; start < distinct.length; start += size) {
    chunks.push(keysFilter(key, distinct.slice(start, start + size)));
  }
  return chunks;
}

export function selectColumns(columns: Iterable<Column>): Record<string, unknown> {
  const select: Record<string, unknown> = {};
  for (const { property } of columns) select[property] = true;
  return select;
}
