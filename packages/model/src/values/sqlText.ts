import { Decimal } from "@prisma/client/runtime/client";
import type { Column, Row } from "../description.js";
import { isTimeOfDay } from "./ExactDate.js";

/** One value of a column (an item, for a list) as text that PostgreSQL reads into the column's type. */
export function sqlText(column: Column, value: unknown): string {
  switch (column.type) {
    case "Json":
      return JSON.stringify(value);
    case "Bytes":
      return `\\x${(typeof value === "string" ? Buffer.from(value, "base64") : Buffer.from(value as Uint8Array)).toString("hex")}`;
    case "Enum":
      return column.enumValues.find(({ name }) => name === value)?.dbName ?? scalarText(column, value);
    case "DateTime":
      return instantText(column, typeof value === "object" ? (value as Date) : new Date(value as string));
    default:
      return column.money ? scalarText(column, value).replace(".", column.money.point) : scalarText(column, value);
  }
}

function scalarText({ model, property }: Column, value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") return String(value);
  if (Decimal.isDecimal(value)) return value.toFixed();
  throw new Error(`${model.prismaName}.${property} cannot be compared with a value of the type ${typeof value}.`);
}

function instantText(column: Column, instant: Date): string {
  const text = instant.toISOString();
  if (!isTimeOfDay(column)) return text;
  // Prisma puts a time on the first day of 1970, and so 24:00 on the second.
  return text === "1970-01-02T00:00:00.000Z" ? "24:00:00Z" : text.slice(11);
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
