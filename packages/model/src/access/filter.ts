/** A Prisma `where`. */
export type Where = Record<string, unknown>;

/** A condition on rows. The constants are booleans, because Prisma drops an empty `where` even under NOT and OR. */
export type Filter = boolean | Where;

export function and(...filters: readonly Filter[]): Filter {
  if (filters.includes(false)) return false;
  const parts = filters.filter((filter) => filter !== true);
  return parts.length > 1 ? { AND: parts } : (parts[0] ?? true);
}

export function or(filters: readonly Filter[]): Filter {
  if (filters.includes(true)) return true;
  const parts = filters.filter((filter) => filter !== false);
  return parts.length > 1 ? { OR: parts } : (parts[0] ?? false);
}

export function not(filter: Filter): Filter {
  return typeof filter === "boolean" ? !filter : { NOT: filter };
}

/**
 * Holds where `filter` does, and is false, not NULL, elsewhere, so that NOT gives exactly the other rows. It is the one
 * word that Facet adds to Prisma's.
 */
export function isTrue(filter: Filter): Filter {
  return typeof filter === "boolean" ? filter : { $isTrue: filter };
}

/** Prisma's words for a relation, each with its filter. A to-one relation may be given a filter, or null, directly. */
export function relationWords(list: boolean, value: unknown): [word: string, filter: unknown][] {
  const worded = isPlainObject(value) && (list || Object.keys(value).every((k) => k === "is" || k === "isNot"));
  return worded ? Object.entries(value).filter(([, inner]) => inner !== undefined) : [["is", value]];
}

export function toWhere(filter: Filter): Where {
  if (typeof filter !== "boolean") return filter;
  return filter ? {} : { OR: [] };
}

/** Whether a value is missing somewhere in a Prisma filter: undefined, or the NaN that `Number(undefined)` gives. */
export function hasGap(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).some(hasGap);
  return value === undefined || Number.isNaN(value);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The second test also holds for an object from another realm.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Prisma and GraphQL both take one value where a list is expected. */
export function asList<T>(value: T | readonly T[]): readonly T[] {
  return Array.isArray(value) ? (value as readonly T[]) : [value as T];
}
