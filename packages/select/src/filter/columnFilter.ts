import { and, asList, badInput, isPlainObject, joinPath, not, or } from "@facet/model";
import type { Column, Filter, Row } from "@facet/model";
import { compare, equals, isIn, operand } from "./compare.js";
import { jsonCondition } from "./jsonCondition.js";
import { escapeLike, operatorsOf, RANGE, SEARCH } from "./operators.js";

/** The condition for one column's filter, such as `{ gte: 1, lt: 5 }`; undefined when it holds no operator. */
export function columnFilter(column: Column, input: unknown, path: string): Filter | undefined {
  const operators = isPlainObject(input) ? input : { equals: input };
  const allowed = operatorsOf(column);
  const conditions: Filter[] = [];
  for (const [operator, value] of Object.entries(operators)) {
    const at = joinPath(path, operator);
    if (!allowed.includes(operator)) throw badInput({ [at]: `Is not a filter here. Use: ${allowed.join(", ")}.` });
    if (value === undefined || operator === "mode" || operator === "path") continue;
    if (column.list) conditions.push(listCondition(column, operator, value, at));
    else if (column.type === "Json") conditions.push(jsonCondition(column, operator, operators, path));
    else conditions.push(scalarCondition(column, operator, operators, at));
  }
  return conditions.length === 0 ? undefined : and(...conditions);
}

function scalarCondition(column: Column, operator: string, operators: Row, path: string): Filter {
  const input = operators[operator];
  // Prisma searches citext as plain text, which would make letter case count.
  const caseless = operators.mode === "insensitive" || (column.nativeType === "Citext" && SEARCH.includes(operator));
  const mode = caseless ? { mode: "insensitive" } : undefined;
  const prisma = (word: string, value: unknown): Filter => ({ [column.property]: { [word]: value, ...mode } });

  if (operator === "in" || operator === "notIn") {
    const values = asList(input).map((item) => operand(column, item, path));
    const found = mode && values.length > 0 ? prisma("in", values) : isIn(column, values);
    return operator === "in" ? found : not(found);
  }
  if (operator === "equals" || operator === "not") {
    const value = input === null ? null : operand(column, input, path);
    // Without letter case, Prisma's equality is ILIKE.
    const same = mode && value !== null ? prisma("equals", escapeLike(value as string)) : equals(column, value);
    return operator === "equals" ? same : not(same);
  }
  const value = operand(column, input, path);
  if (RANGE.includes(operator)) return mode ? prisma(operator, value) : compare(column, operator, value);
  return prisma(operator, escapeLike(value as string));
}

function listCondition(column: Column, operator: string, input: unknown, path: string): Filter {
  const prisma = (word: string, value: unknown): Filter => ({ [column.property]: { [word]: value } });
  // A list that is NULL in the table reads as empty.
  const empty = or([prisma("isEmpty", true), prisma("equals", null)]);
  if (operator === "isEmpty") {
    if (typeof input !== "boolean") throw badInput({ [path]: "Must be true or false." });
    return input ? empty : not(empty);
  }
  if (operator === "equals" && input === null) return false;
  const checked = (item: unknown): unknown => operand(column, item, path);
  if (operator === "has") return and(not(empty), prisma("has", checked(input)));
  const values = asList(input).map(checked);
  if (values.length > 0) return and(not(empty), prisma(operator, values));
  return operator === "equals" ? empty : operator === "hasEvery";
}
