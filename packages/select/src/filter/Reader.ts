import { limitExceeded, type Access, type Limits } from "@facet/model";

/** Who reads, and how much they may. */
export interface Reader {
  readonly access: Access;
  readonly limits: Limits;
}

/** A relation is a join or a subquery, and planning time grows much faster with those. */
export const RELATION_WEIGHT = 20;

/** A huge filter takes PostgreSQL longer to plan than any limit on its rows would let it run. */
export function checkConditions(weight: number, limits: Limits): void {
  if (weight <= limits.conditions) return;
  const what = `A filter or an order has too many conditions, with each relation counted as ${RELATION_WEIGHT}`;
  throw limitExceeded(limits, "conditions", what, "Use `in` for a list of values, or split the operation.");
}
