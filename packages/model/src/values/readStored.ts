import { Decimal } from "@prisma/client/runtime/client";
import type { Column } from "../description.js";
import { exactly, isExactInstant } from "./ExactDate.js";
import { moneyText } from "./moneyText.js";
import { parseStoredJson } from "./parseExactJson.js";

/**
 * A column's value as Prisma Client would give it, from the source text of PostgreSQL's `to_json`. Parsed as a whole,
 * that text would lose digits. Undefined is for what the column's Prisma type cannot hold. A Json column that
 * holds only a long number gives an `ExactNumber`, which `setExact` puts on a row as a plain one.
 */
export function readStored(column: Column, source: string): unknown {
  if (source === "null") return column.list ? [] : null;
  if (column.type === "Json") return parseStoredJson(source);
  const exact = column.type === "Decimal" || column.type === "BigInt";
  const parsed: unknown = JSON.parse(exact ? source.replace(/"[^"]*"|(-?[\d.]+)/g, quoteNumber) : source);
  if (!column.list) return readValue(column, parsed);
  const items = Array.isArray(parsed) ? parsed.map((item) => readValue(column, item)) : [undefined];
  return items.includes(undefined) ? undefined : items;
}

function quoteNumber(token: string, number: string | undefined): string {
  return number === undefined ? token : `"${number}"`;
}

const NOT_FINITE = /^(NaN|-?Infinity)$/;

function readValue(column: Column, value: unknown): unknown {
  if (column.type === "Boolean") return typeof value === "boolean" ? value : undefined;
  if (typeof value === "number") {
    if (column.type === "String") return String(value);
    return column.type === "Int" || column.type === "Float" ? value : undefined;
  }
  if (typeof value !== "string") return undefined;
  switch (column.type) {
    case "String":
      return value;
    case "Int":
      return column.nativeType === "Oid" ? Number(value) : undefined;
    case "Float":
      return NOT_FINITE.test(value) ? Number(value) : undefined;
    case "BigInt":
      return /^-?\d+$/.test(value) ? BigInt(value) : undefined;
    case "Decimal":
      if (/^-?\d+(\.\d+)?$/.test(value) || NOT_FINITE.test(value)) return new Decimal(value);
      return column.nativeType === "Money" ? new Decimal(moneyText(value)) : undefined;
    case "Bytes":
      return new Uint8Array(Buffer.from(value.slice(2), "hex"));
    case "Enum":
      return column.enumValues.find(({ dbName }) => dbName === value)?.name;
    default:
      return readInstant(value, isExactInstant(column));
  }
}

const INSTANT = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d:\d\d:\d\d(?:\.\d{1,3})?)\d*)?(?:([+-]\d\d)(:\d\d)?)?$/;

/** As Prisma does: a time of day lies on 1970-01-01, what has no zone is in UTC, and infinity is an invalid date. */
export function readInstant(text: string, exact: boolean): Date {
  const parts = INSTANT.exec(text);
  if (parts === null) return new Date(NaN);
  const [, date = "1970-01-01", time = "00:00:00", hours = "+00", minutes = ":00"] = parts;
  const instant = new Date(`${date}T${time}${hours}${minutes}`);
  return exact ? exactly(instant, text) : instant;
}
