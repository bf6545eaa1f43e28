import { and, isTrue, not, onRelation, or, type Filter, type Quantifier, type Relation } from "@facet/model";

/** The rows that have a related row which matches. */
export function through(relation: Relation, filter: Filter): Filter {
  if (filter === false) return false;
  if (relation.list) return onRelation(relation, "some", filter);
  if (filter !== true) return onRelation(relation, "is", filter);
  return relation.required || onRelation(relation, "isNot", null);
}

/**
 * A condition on a relation, as if the related rows outside `visible` did not exist.
 * A `filter` of null asks whether a to-one relation is empty.
 */
export function relationFilter(
  relation: Relation,
  quantifier: Quantifier,
  filter: Filter | null,
  visible: Filter,
): Filter {
  // A rule that is NULL for a hidden row would let a NOT around it show the rest of the test.
  const rule = isTrue(visible);
  if (filter === null) return quantifier === "is" ? not(through(relation, rule)) : through(relation, rule);
  if (quantifier === "every") {
    const passes = or([not(rule), filter]);
    return passes === true || onRelation(relation, "every", passes);
  }
  const matches = and(rule, filter);
  if (quantifier === "some" || quantifier === "is") return through(relation, matches);
  return matches === false || onRelation(relation, quantifier, matches);
}
