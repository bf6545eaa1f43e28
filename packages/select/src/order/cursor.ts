import {
  badInput,
  exactInstant,
  keepsMicroseconds,
  readOpaqueList,
  textToValue,
  valueToText,
  type Row,
} from "@facet/model";
import { Decimal } from "@prisma/client/runtime/client";
import { microsecondsSlot } from "../walk/slots.js";
import { termName, type OrderTerm } from "./parseOrder.js";

/** A cursor names its order, so that it is never applied to another. */
function signature(terms: readonly OrderTerm[]): string {
  return terms.map((term) => (term.descending ? "-" : "") + termName(term)).join();
}

/** Returns the function that writes a row's cursor: its sort values, which outlive the row itself. */
export function cursorWriter(terms: readonly OrderTerm[]): (row: Row) => string {
  const start = `[${JSON.stringify(signature(terms))}`;
  return (row) => {
    let json = start;
    for (const term of terms) json += `,${JSON.stringify(textOf(term, row))}`;
    return Buffer.from(`${json}]`).toString("base64url");
  };
}

function textOf({ via, column }: OrderTerm, row: Row): string | null {
  const holder = via.reduce<Row | null>((from, { property }) => (from?.[property] as Row | null) ?? null, row);
  const value = holder?.[column.property] ?? null;
  if (holder === null || value === null) return null;
  const text = valueToText(column, value);
  if (!keepsMicroseconds(column)) return text;
  return text.replace("Z", `${String(holder[microsecondsSlot(column)] ?? 0).padStart(3, "0")}Z`);
}

/** The sort values in a cursor, as Prisma takes them. */
export function readCursor(terms: readonly OrderTerm[], cursor: string, path: string): unknown[] {
  const invalid = (): Error => badInput({ [path]: "Is not a cursor. Use one from `edges` or `pageInfo`." });
  const parts = readOpaqueList(cursor);
  if (parts === undefined) throw invalid();
  const [order, ...texts] = parts;
  if (order !== signature(terms)) {
    throw badInput({ [path]: "Is a cursor of another order. Keep `orderBy` the same from page to page." });
  }
  return terms.map(({ column }, index) => {
    const text = texts[index];
    if (text === null) return null;
    if (column.type === "Decimal" && /^(NaN|-?Infinity)$/.test(String(text))) return new Decimal(String(text));
    const value = typeof text === "string" ? textToValue(column, text) : undefined;
    if (value === undefined) throw invalid();
    if (!keepsMicroseconds(column)) return value;
    const [, date, time] = /^(\d{4}-\d\d-\d\d)T([\d:]{8}\.\d{6})Z$/.exec(text as string) ?? [];
    if (time === undefined) throw invalid();
    if (column.nativeType?.startsWith("Timestamp")) return exactInstant(`${date} ${time}+00`);
    // Prisma puts a time on the first day of 1970, and so 24:00 on the second.
    return exactInstant(date === "1970-01-02" ? "24:00+00" : `${time}+00`);
  });
}
