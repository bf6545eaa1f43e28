import { Decimal } from "@prisma/client/runtime/client";
import type { Column } from "../description.js";

/** How PostgreSQL spells the numbers that JSON has no literal for. */
export const NOT_FINITE = /^(NaN|-?Infinity)$/;

export function isWholeNumber(value: unknown): value is string | number {
  return typeof value === "string" ? /^-?\d{1,20}$/.test(value) : Number.isSafeInteger(value);
}

/** `toSql` for the types that PostgreSQL spells as JavaScript does. */
export function plainText({ model, property }: Column, value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") return String(value);
  if (Decimal.isDecimal(value)) return value.toFixed();
  throw new Error(`${model.prismaName}.${property} cannot be compared with a value of the type ${typeof value}.`);
}

/** `jsonSql` for the types whose own text is JSON. That of a list never is. */
export function ownTextSql({ list }: Column, expression: string): string | undefined {
  return list ? undefined : expression;
}
