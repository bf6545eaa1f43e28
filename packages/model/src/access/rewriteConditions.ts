import type { Column, ModelDescription, Relation } from "../description.js";
import { and, not, or, type Filter } from "./filter.js";
import { partsOf } from "./simplify.js";

/** `negated` says that the condition stands under an odd number of NOTs. */
type Rewrite = (field: Column | Relation, condition: unknown, negated: boolean) => Filter;

/** A simplified filter with each of its conditions on a field replaced. It does not go below a relation by itself. */
export function rewriteConditions(model: ModelDescription, filter: Filter, rewrite: Rewrite, negated = false): Filter {
  const [entry] = Object.entries(filter);
  if (entry === undefined) return filter;
  const [property, condition] = entry;
  const each = (word: "AND" | "OR"): Filter[] =>
    partsOf(filter, word).map((part) => rewriteConditions(model, part, rewrite, negated));
  if (property === "AND") return and(...each("AND"));
  if (property === "OR") return or(each("OR"));
  if (property === "NOT") return not(rewriteConditions(model, condition as Filter, rewrite, !negated));
  const field = model.properties.get(property);
  return field ? rewrite(field, condition, negated) : filter;
}

/** The word of a simplified condition on a relation, and its filter. A filter of null asks whether there is no row. */
export function relationPart(condition: unknown): [word: string, inner: Filter | null] {
  const [word, inner] = Object.entries(condition as object)[0] as [string, Filter | null];
  return [word, inner === null ? null : Object.keys(inner).length === 0 || inner];
}
