import { asList, badInput, checkText, joinPath, not, or, type Column, type Filter, type Row } from "@facet/model";
import { AnyNull } from "@prisma/client/runtime/client";
import { operand } from "./compare.js";
import { escapeLike, RANGE } from "./operators.js";

const SEARCH_WORDS: Readonly<Record<string, string>> = {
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
  const prisma = (words: Row): Filter => ({ [column.property]: { ...(path.length > 0 && { path }), ...words } });
  const checked = (value: unknown): unknown => operand(column, value, at);
  // Null stands for a NULL column, a missing key and JSON's own null alike: the API shows all three as null.
  const same = (value: unknown): Filter => prisma({ equals: value === null ? AnyNull : checked(value) });

  const search = SEARCH_WORDS[operator];
  if (search !== undefined) {
    if (typeof input !== "string") throw badInput({ [at]: "Must be text." });
    const mode = operators.mode === "insensitive" && { mode: "insensitive" };
    // Without a path, Prisma would search the JSON's source, quotes included.
    return prisma({ path, [search]: escapeLike(operand(column, input, at) as string), ...mode });
  }
  if (operators.mode === "insensitive") {
    throw badInput({ [at]: "In JSON, `mode` goes with contains, startsWith and endsWith only." });
  }
  if (RANGE.includes(operator)) {
    if (typeof input !== "number" && typeof input !== "string") throw badInput({ [at]: "Must be a number or text." });
    return prisma({ [operator]: operand(column, input, at) });
  }
  if (operator === "has") return prisma({ array_contains: checked([input]) });
  const found = operator === "in" || operator === "notIn" ? or(asList(input).map(same)) : same(input);
  return operator === "in" || operator === "equals" ? found : not(found);
}
