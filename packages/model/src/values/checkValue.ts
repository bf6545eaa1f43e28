import { isPlainObject } from "../access/filter.js";
import type { Column } from "../description.js";
import { decimalText } from "../scalars.js";
import { asSent, ExactDate, isExactInstant, withMicroseconds } from "./ExactDate.js";

/** Why a value does not suit its column. */
export class ValueProblem {
  constructor(readonly message: string) {}
}

export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
/** PostgreSQL's text holds neither NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const INT_RANGES: Readonly<Record<string, readonly [number, number]>> = {
  SmallInt: [-32_768, 32_767],
  Oid: [0, 4_294_967_295],
};

/** One value of the column's type (an item, for a list) as Prisma takes it, for comparing or storing. */
export function checkValue(column: Column, value: unknown): unknown {
  switch (column.type) {
    case "String":
      return checkString(column, value instanceof URL ? value.href : value);
    case "Int":
      return checkInt(column, value);
    case "BigInt": {
      const big = typeof value === "bigint" || isWholeNumber(value) ? BigInt(value) : undefined;
      if (big !== undefined && BigInt.asIntN(64, big) === big) return big;
      return new ValueProblem("Must be a whole number from -9223372036854775808 to 9223372036854775807.");
    }
    case "Float":
      return Number.isFinite(value) ? value : new ValueProblem("Must be a finite number.");
    case "Decimal":
      return decimalText(value) ?? new ValueProblem("Must be a decimal number.");
    case "Boolean":
      return typeof value === "boolean" ? value : new ValueProblem("Must be true or false.");
    case "DateTime": {
      const date = instantFor(column, value as Date | string);
      const year = date.getUTCFullYear();
      return year >= 1 && year <= 9999 ? date : new ValueProblem("Must be a date in the years 1 to 9999.");
    }
    case "Bytes":
      return ArrayBuffer.isView(value) ? value : new ValueProblem("Must be bytes.");
    case "Json":
      return checkJson(value) ?? value;
    case "Enum":
      if (column.enumValues.some(({ name }) => name === value)) return value;
      return new ValueProblem(`Must be one of ${column.enumValues.map(({ apiName }) => apiName).join(", ")}.`);
  }
}

/** As `checkValue`, and the value must also fit the column's size, where PostgreSQL would refuse or round it. */
export function checkStoredValue(column: Column, input: unknown): unknown {
  const value = checkValue(column, input);
  if (typeof value !== "string") return value;
  if (column.type === "Decimal") return checkDigits(column, value) ?? value;
  const [size] = column.nativeArgs;
  if (size === undefined || value.length <= size || [...value].length <= size) return value;
  return new ValueProblem(`Must be at most ${size} characters long.`);
}

function instantFor(column: Column, value: Date | string): Date {
  const instant = new Date(value);
  if (!isExactInstant(column)) return instant;
  if (typeof value === "string") return withMicroseconds(instant, value);
  const sent = asSent(value);
  return sent instanceof ExactDate ? sent : instant;
}

function isWholeNumber(value: unknown): value is string | number {
  return typeof value === "string" ? /^-?\d{1,20}$/.test(value) : Number.isSafeInteger(value);
}

function checkInt(column: Column, value: unknown): unknown {
  const [min, max] = INT_RANGES[column.nativeType ?? ""] ?? [-2_147_483_648, 2_147_483_647];
  const number = isWholeNumber(value) ? Number(value) : NaN;
  return number >= min && number <= max ? number : new ValueProblem(`Must be a whole number from ${min} to ${max}.`);
}

function checkString(column: Column, value: unknown): unknown {
  if (typeof value !== "string") return new ValueProblem("Must be text.");
  if (column.nativeType !== "Uuid") return checkText(value) ?? value;
  return UUID.test(value) ? value.toLowerCase() : new ValueProblem("Must be a UUID.");
}

export function checkText(text: string): ValueProblem | undefined {
  if (!UNSTORABLE.test(text)) return undefined;
  return new ValueProblem(
    text.includes("\0") ? "Must not contain the NUL character (U+0000)." : "Must not contain half a surrogate pair.",
  );
}

function checkJson(value: unknown): ValueProblem | undefined {
  if (typeof value === "string") return checkText(value);
  if (typeof value === "number" && !Number.isFinite(value)) return new ValueProblem("Must hold finite numbers only.");
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined;
  for (const [key, item] of Object.entries(value)) {
    const problem = checkText(key) ?? checkJson(item);
    if (problem) return problem;
  }
  return undefined;
}

function checkDigits(column: Column, text: string): ValueProblem | undefined {
  // Prisma's Decimal without a native type is numeric(65, 30).
  const fallback =
    column.nativeType === undefined ? [65, 30] : column.nativeType === "Money" ? [19, column.money?.scale ?? 2] : [];
  const [precision, scale = 0] = column.nativeArgs.length > 0 ? column.nativeArgs : fallback;
  if (precision === undefined) return undefined;
  const [whole = "", fraction = ""] = text.replace(/^-?0?/, "").split(".");
  if (fraction.length > scale) return new ValueProblem(`Must have at most ${scale} digits after the point.`);
  if (whole.length <= precision - scale) return undefined;
  return new ValueProblem(`Must have at most ${precision - scale} digits before the point.`);
}
