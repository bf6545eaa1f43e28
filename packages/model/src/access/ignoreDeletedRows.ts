import type { Filter } from "./Condition.js";
import { hasValue, isNotNull, onRelation } from "./fieldConditions.js";
import { or } from "./filter.js";
import { both } from "./implies.js";
import { rewriteConditions } from "./rewriteConditions.js";

/** A rule's simplified filter, to which the related rows that `softDelete` hides do not exist, at any depth. */
export function ignoreDeletedRows(filter: Filter): Filter {
  return rewriteConditions(filter, (condition) => {
    if (condition.kind !== "relation") return condition;
    const { relation, quantifier } = condition;
    const inner = condition.filter === null ? null : ignoreDeletedRows(condition.filter);
    const mark = relation.target.softDelete;
    if (mark === undefined) return onRelation(relation, quantifier, inner);
    const present = hasValue(mark, null);
    if (inner === null) return onRelation(relation, quantifier === "is" ? "isNot" : "is", present);
    return onRelation(
      relation,
      quantifier,
      quantifier === "every" ? or([isNotNull(mark), inner]) : both(inner, present),
    );
  });
}
