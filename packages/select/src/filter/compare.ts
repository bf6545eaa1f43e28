import {
  and,
  badInput,
  checkValue,
  ExactDate,
  hasValue,
  isExactInstant,
  isTimeOfDay,
  keepsMicroseconds,
  not,
  onColumn,
  or,
  ValueProblem,
} from "@facet/model";
import type { Column, Filter, RangeOperator } from "@facet/model";

/** A caller's value as Prisma takes it, or `BAD_USER_INPUT` at `path`. */
export function operand(column: Column, input: unknown, path: string): unknown {
  if (input === null) throw badInput({ [path]: "Must not be null. Leave it out, or use `equals: null`." });
  const named = column.enumValues.find(({ apiName }) => apiName === input);
  const known = column.enumValues.some(({ name }) => name === input);
  const value = checkValue(column, named && !known ? named.name : input);
  if (value instanceof ValueProblem) throw badInput({ [path]: value.message });
  return value;
}

export function isNull(column: Column): Filter {
  return !column.required && hasValue(column, null);
}

/** A plain date stands for its whole millisecond, where the column keeps more than the API shows of it. */
function isSpan(column: Column, value: unknown): boolean {
  return keepsMicroseconds(column) && !isExactInstant(column) && !(value instanceof ExactDate);
}

export function equals(column: Column, value: unknown): Filter {
  if (value === null) return isNull(column);
  if (isSpan(column, value)) return and(compare(column, "gte", value), compare(column, "lte", value));
  return hasValue(column, value);
}

export function isIn(column: Column, values: readonly unknown[]): Filter {
  // Prisma has no `in` for booleans or JSON.
  if (values.length < 2 || ["Boolean", "Json"].includes(column.type) || values.some((value) => isSpan(column, value))) {
    return or(values.map((value) => equals(column, value)));
  }
  return onColumn(column, "in", values);
}

/** The API shows milliseconds, so it compares by them: a stored .123456 equals the .123 that a caller was shown. */
export function compare(column: Column, operator: RangeOperator, value: unknown): Filter {
  if (!isSpan(column, value) || operator === "lt" || operator === "gte") return onColumn(column, operator, value);
  const next = new Date((value as Date).getTime() + 1);
  const last = isTimeOfDay(column) ? next.getTime() % 86_400_000 === 0 : next.getUTCFullYear() > 9999;
  if (last) return operator === "lte" && not(isNull(column));
  return onColumn(column, operator === "gt" ? "gte" : "lt", next);
}
