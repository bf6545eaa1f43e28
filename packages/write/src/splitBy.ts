import { groupBy } from "@facet/model";

/** The items in groups of one key. Mostly there is just one, which is then the list itself. */
export function splitBy<T>(items: readonly T[], keyOf: (item: T) => unknown): (readonly T[])[] {
  if (items.length < 2) return items.length === 0 ? [] : [items];
  const first = keyOf(items[0] as T);
  return items.every((item) => keyOf(item) === first) ? [items] : [...groupBy(items, keyOf).values()];
}
