import type { Condition, Filter } from "./Condition.js";

export function and(...filters: readonly Filter[]): Filter {
  if (filters.includes(false)) return false;
  const parts = filters.filter(isCondition);
  return parts.length > 1 ? { kind: "and", parts } : (parts[0] ?? true);
}

export function or(filters: readonly Filter[]): Filter {
  if (filters.includes(true)) return true;
  const parts = filters.filter(isCondition);
  return parts.length > 1 ? { kind: "or", parts } : (parts[0] ?? false);
}

export function not(filter: Filter): Filter {
  return isCondition(filter) ? { kind: "not", part: filter } : !filter;
}

/** Holds where `filter` does, and is false, not NULL, elsewhere, so that NOT gives exactly the other rows. */
export function isTrue(filter: Filter): Filter {
  return isCondition(filter) ? { kind: "isTrue", part: filter } : filter;
}

function isCondition(filter: Filter): filter is Condition {
  return typeof filter !== "boolean";
}

/** The parts of an AND or an OR. Anything else is its own only part. */
export function partsOf(filter: Filter, kind: "and" | "or"): readonly Filter[] {
  return isCondition(filter) && filter.kind === kind ? filter.parts : [filter];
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

export function isOneOf<W extends string>(words: readonly W[], word: string): word is W {
  return words.includes(word as W);
}
