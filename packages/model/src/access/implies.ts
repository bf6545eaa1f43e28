import { isDeepStrictEqual } from "node:util";
import type { Relation } from "../description.js";
import { sidesOf } from "../links.js";
import { and, or, toWhere, type Filter } from "./filter.js";
import { partsOf, toOnePart } from "./simplify.js";

/** Whether every row that matches `known` matches `wanted`, as far as the two simplified filters plainly show. */
export function implies(known: Filter, wanted: Filter): boolean {
  if (wanted === true || known === false) return true;
  if (known === true || wanted === false) return false;
  if (known.OR) return partsOf(known, "OR").every((part) => implies(part, wanted));
  if (wanted.AND) return partsOf(wanted, "AND").every((part) => implies(known, part));
  if (known.AND && partsOf(known, "AND").some((part) => implies(part, wanted))) return true;
  if (wanted.OR) return partsOf(wanted, "OR").some((part) => implies(known, part));
  const [ours, theirs] = [toOnePart(known), toOnePart(wanted)];
  return ours && theirs ? ours[0] === theirs[0] && implies(ours[1], theirs[1]) : isDeepStrictEqual(known, wanted);
}

/** The rows that match two simplified filters. One that follows from the other is left out. */
export function both(first: Filter, second: Filter): Filter {
  if (implies(first, second)) return first;
  if (implies(second, first)) return second;
  return and(...partsOf(first, "AND"), ...partsOf(second, "AND").filter((part) => !implies(first, part)));
}

/** What holds of the rows that a relation leads to, from a row that matches `filter`. */
export function knownOfTarget(relation: Relation, filter: Filter): Filter {
  const { opposite } = relation;
  const wayBack = opposite.list || filter === false || { [opposite.property]: { is: toWhere(filter) } };
  return and(carried(relation, filter), wayBack);
}

function carried(relation: Relation, filter: Filter): Filter {
  if (typeof filter === "boolean") return filter;
  if (filter.AND) return and(...partsOf(filter, "AND").map((part) => carried(relation, part)));
  if (filter.OR) return or(partsOf(filter, "OR").map((part) => carried(relation, part)));
  const through = toOnePart(filter);
  if (through) return through[0] !== relation.property || through[1];
  // A condition on a column of the link is one on the column at its other end, if the two compare alike.
  const [ours, theirs] = sidesOf(relation);
  const at = ours.findIndex(({ property }) => property in filter);
  const [near, far] = [ours[at], theirs[at]];
  if (!near || !far || near.nativeType !== far.nativeType || near.looseCollation || far.looseCollation) return true;
  return { [far.property]: filter[near.property] };
}
