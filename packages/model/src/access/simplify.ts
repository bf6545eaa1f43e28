import type { Relation } from "../description.js";
import type { Filter, RelationCondition } from "./Condition.js";
import { isToOneMatch, onRelation } from "./fieldConditions.js";
import { and, not, or, partsOf } from "./filter.js";

/**
 * A rule's filter in one form: no AND within an AND, and no OR within an OR. Alternatives on one to-one relation become
 * one, so that its table is read once.
 */
export function simplify(filter: Filter): Filter {
  if (typeof filter === "boolean") return filter;
  switch (filter.kind) {
    case "and":
      return and(...filter.parts.flatMap((part) => partsOf(simplify(part), "and")));
    case "or":
      return anyOf(filter.parts.map(simplify));
    case "not":
      return not(simplify(filter.part));
    case "relation":
      return simplifyRelation(filter);
    default:
      return filter;
  }
}

function simplifyRelation({ relation, quantifier, filter }: RelationCondition): Filter {
  const inner = filter === null ? null : simplify(filter);
  if (inner === false && quantifier !== "every") return quantifier === "none" || quantifier === "isNot";
  return onRelation(relation, quantifier, inner);
}

function anyOf(alternatives: readonly Filter[]): Filter {
  const others: Filter[] = [];
  const byRelation = new Map<Relation, Filter[]>();
  for (const part of alternatives.flatMap((one) => partsOf(one, "or"))) {
    if (isToOneMatch(part)) byRelation.set(part.relation, [...(byRelation.get(part.relation) ?? []), part.filter]);
    else others.push(part);
  }
  const merged = [...byRelation].map(([relation, inner]) => onRelation(relation, "is", anyOf(inner)));
  return or([...others, ...merged]);
}
