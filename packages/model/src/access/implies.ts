import type { Relation } from "../description.js";
import { sidesOf } from "../links.js";
import type { Filter } from "./Condition.js";
import { isToOneMatch, onRelation } from "./fieldConditions.js";
import { and, or, partsOf } from "./filter.js";
import { isSameFilter } from "./isSameFilter.js";

/** Whether every row that matches `known` matches `wanted`, as far as the two simplified filters plainly show. */
export function implies(known: Filter, wanted: Filter): boolean {
  if (wanted === true || known === false || known === wanted) return true;
  if (known === true || wanted === false) return false;
  if (known.kind === "or") return known.parts.every((part) => implies(part, wanted));
  if (wanted.kind === "and") return wanted.parts.every((part) => implies(known, part));
  if (known.kind === "and" && known.parts.some((part) => implies(part, wanted))) return true;
  if (wanted.kind === "or") return wanted.parts.some((part) => implies(known, part));
  if (isToOneMatch(known) && isToOneMatch(wanted))
    return known.relation === wanted.relation && implies(known.filter, wanted.filter);
  return isSameFilter(known, wanted);
}

/** The rows that match two simplified filters. One that follows from the other is left out. */
export function both(first: Filter, second: Filter): Filter {
  if (implies(first, second)) return first;
  if (implies(second, first)) return second;
  return and(...partsOf(first, "and"), ...partsOf(second, "and").filter((part) => !implies(first, part)));
}

/** What holds of the rows that a relation leads to, from a row that matches `filter`. */
export function knownOfTarget(relation: Relation, filter: Filter): Filter {
  const { opposite } = relation;
  const wayBack = opposite.list || filter === false || onRelation(opposite, "is", filter);
  return and(carried(relation, filter), wayBack);
}

function carried(relation: Relation, filter: Filter): Filter {
  if (typeof filter === "boolean") return filter;
  if (filter.kind === "and") return and(...filter.parts.map((part) => carried(relation, part)));
  if (filter.kind === "or") return or(filter.parts.map((part) => carried(relation, part)));
  if (isToOneMatch(filter)) return filter.relation !== relation || filter.filter;
  if (filter.kind !== "column" && filter.kind !== "json") return true;
  // A condition on a column of the link is one on the column at its other end, if the two compare alike.
  const [ours, theirs] = sidesOf(relation);
  const near = filter.column;
  const far = theirs[ours.indexOf(near)];
  if (!far || near.nativeType !== far.nativeType || near.looseCollation || far.looseCollation) return true;
  return { ...filter, column: far };
}
