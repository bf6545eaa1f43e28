import { Word } from "../api/literal.js";
import { fromText } from "./draft.js";
import { fieldNamed } from "./fieldSets.js";
import type { Field, Model, Values } from "./Model.js";
import { keyFilter, keyOf } from "./rowIdentity.js";
import { containing, searchFilters } from "./searchFilters.js";
import { shapeOf } from "./shapeOf.js";

/** A list's filter as the address holds it: `q` is the search, and any other name is `field:test` or `field:test:path`. */
export type Conditions = Record<string, string>;

export const WITHOUT_VALUE = ["empty", "filled"];

/** The tests that a field can be put to, each with its wording. */
export function testsOf(field: Field): Record<string, string> {
  if (field.filters.length === 0) return {};
  const shape = shapeOf(field);
  const presence = { empty: "is empty", filled: "is not empty" };
  if (field.list)
    return field.filters.includes("has") || field.target
      ? { [field.target ? "some" : "has"]: "include", ...presence }
      : presence;
  const optional = field.required ? {} : presence;
  if (shape === "relation") return { is: "is", isNot: "is not", ...optional };
  if (shape === "json") return { contains: "has text", ...optional };
  const equality = { equals: "is", not: "is not" };
  if (field.filters.includes("contains"))
    return { contains: "contains", startsWith: "starts with", ...equality, ...optional };
  if (["instant", "date", "time"].includes(shape))
    return { gte: "is from", lt: "is before", equals: "is", ...optional };
  const range = { gte: "is at least", lte: "is at most", gt: "is more than", lt: "is less than" };
  return { ...equality, ...(field.filters.includes("lt") && shape !== "text" && range), ...optional };
}

export function conditionFilter(field: Field, test: string, text: string, path = ""): Values {
  const { target, list } = field;
  if (WITHOUT_VALUE.includes(test)) {
    const empty = test === "empty";
    // A bulk write refuses a filter with an empty part, so "any row" is said as "a row that has a key".
    const anyRow = Object.fromEntries((target?.key ?? []).map(({ name }) => [name, { not: null }]));
    if (target) return list ? { [empty ? "none" : "some"]: anyRow } : { [empty ? "is" : "isNot"]: null };
    return list ? { isEmpty: empty } : { [empty ? "equals" : "not"]: null };
  }
  if (target) return { [test]: keyFilter(target, keyOf(target, text)) };
  if (test === "contains" || test === "startsWith") {
    return { ...(path && { path: path.split(".") }), ...containing(text, test) };
  }
  const value = fromText(field, text);
  return { [test]: shapeOf(field) === "enum" ? new Word(text) : value };
}

export function readCondition(model: Model, name: string): { field?: Field; test: string; path: string } {
  const [fieldName, test = "", ...path] = name.split(":");
  return { field: fieldNamed(model, fieldName), test, path: path.join(":") };
}

/** A condition that cannot be read is an error: passing over it would widen a bulk write. */
export function whereOf(model: Model, { q, ...conditions }: Conditions, search = searchFilters(model, q)): Values {
  const parts = Object.entries(conditions).map(([name, text]): Values => {
    const { field, test, path } = readCondition(model, name);
    if (!field || !Object.hasOwn(testsOf(field), test))
      throw new Error(`The filter “${name}” cannot be used. Remove it.`);
    return { [field.name]: conditionFilter(field, test, String(text), path) };
  });
  const all = [...parts, ...search];
  return all.length > 1 ? { AND: all } : (all[0] ?? {});
}
