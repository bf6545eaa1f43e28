import { and, isTrue, not, or, toWhere, type Filter, type Relation } from "@facet/model";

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
  // A rule that is NULL for a hidden row would let a NOT around it show the rest of the test.
  const rule = isTrue(visible);
  if (filter === null) return word === "is" ? not(through(relation, rule)) : through(relation, rule);
  if (word === "every") {
    const passes = or([not(rule), filter]);
    return passes === true || { [relation.property]: { every: toWhere(passes) } };
  }
  const matches = and(rule, filter);
  if (word === "some" || word === "is") return through(relation, matches);
  return matches === false || { [relation.property]: { [word]: toWhere(matches) } };
}
