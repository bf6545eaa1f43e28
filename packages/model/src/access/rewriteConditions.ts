import type { FieldCondition, Filter } from "./Condition.js";
import { and, not, or } from "./filter.js";

/** `negated` says that the condition stands under an odd number of NOTs. */
type Rewrite = (condition: FieldCondition, negated: boolean) => Filter;

/** A rule's filter with each of its conditions on a field replaced. It does not go below a relation by itself. */
export function rewriteConditions(filter: Filter, rewrite: Rewrite, negated = false): Filter {
  if (typeof filter === "boolean") return filter;
  switch (filter.kind) {
    case "and":
      return and(...filter.parts.map((part) => rewriteConditions(part, rewrite, negated)));
    case "or":
      return or(filter.parts.map((part) => rewriteConditions(part, rewrite, negated)));
    case "not":
      return not(rewriteConditions(filter.part, rewrite, !negated));
    case "column":
    case "json":
    case "relation":
      return rewrite(filter, negated);
    default:
      return filter;
  }
}
