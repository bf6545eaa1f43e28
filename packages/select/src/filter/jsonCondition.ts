import { asList, badInput, checkText, isOneOf, joinPath, not, or, RANGE_OPERATORS } from "@facet/model";
import type { Column, Filter, JsonCondition, JsonOperator, JsonPatternOperator, Row } from "@facet/model";
import { AnyNull } from "@prisma/client/runtime/client";
import { operand } from "./compare.js";
import { escapeLike } from "./operators.js";

const SEARCH_WORDS: Readonly<Record<string, JsonPatternOperator>> = {
  contains: "string_contains",
  startsWith: "string_starts_with",
  endsWith: "string_ends_with",
};

/** The condition for one operator of a JSON filter, on the value that the filter's `path` leads to. */
export function jsonCondition(column: Column, operator: string, operators: Row, filterPath: string): Filter {
  const [input, at] = [operators[operator], joinPath(filterPath, operator)];
  const path = asList(operators.path ?? []).map(String);
  const problem = path.map(checkText).find(Boolean);
  if (problem) throw badInput({ [joinPath(filterPath, "path")]: problem.message });
  const test = (word: JsonOperator, value: unknown): JsonCondition => ({
    kind: "json",
    column,
    path: path.length > 0 ? path : undefined,
    tests: [{ operator: word, operand: value }],
    caseless: operators.mode === "insensitive",
  });
  const checked = (value: unknown): unknown => operand(column, value, at);
  // Null stands for a NULL column, a missing key and JSON's own null alike: the API shows all three as null.
  const same = (value: unknown): Filter => test("equals", value === null ? AnyNull : checked(value));

  const search = SEARCH_WORDS[operator];
  if (search !== undefined) {
    if (typeof input !== "string") throw badInput({ [at]: "Must be text." });
    // Without a path, Prisma would search the JSON's source, quotes included.
    return { ...test(search, escapeLike(checked(input) as string)), path };
  }
  if (operators.mode === "insensitive") {
    throw badInput({ [at]: "In JSON, `mode` goes with contains, startsWith and endsWith only." });
  }
  if (isOneOf(RANGE_OPERATORS, operator)) {
    if (typeof input !== "number" && typeof input !== "string") throw badInput({ [at]: "Must be a number or text." });
    return test(operator, checked(input));
  }
  if (operator === "has") return test("array_contains", checked([input]));
  const found = operator === "in" || operator === "notIn" ? or(asList(input).map(same)) : same(input);
  return operator === "in" || operator === "equals" ? found : not(found);
}
