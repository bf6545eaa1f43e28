import { and, not, type Filter, type Relation } from "@facet/model";
import { twoValued } from "./twoValued.js";

export const TO_MANY_WORDS = ["some", "every", "none"];
export const TO_ONE_WORDS = ["is", "isNot"];

/** The rows that have a related row which matches. */
export function through(relation: Relation, filter: Filter): Filter {
  if (filter === false) return false;
  if (relation.list) return { [relation.property]: { some: filter === true ? {} : filter } };
  if (filter !== true) return { [relation.property]: { is: filter } };
  return relation.required || { [relation.property]: { isNot: null } };
}

/**
 * One of Prisma's relation words, as if the related rows outside `visible` did not exist.
 * A `filter` of null asks whether a to-one relation is empty.
 */
export function relationFilter(relation: Relation, word: string, filter: Filter | null, visible: Filter): Filter {
  // A to-one relation is a join, where a rule that is NULL for a hidden row would let NOT show the rest of the test.
  const rule = relation.list ? visible : twoValued(relation.target, visible);
  if (filter === null) return word === "is" ? not(through(relation, rule)) : through(relation, rule);
  const exists = through(relation, and(rule, word === "every" ? not(filter) : filter));
  return word === "some" || word === "is" ? exists : not(exists);
}
