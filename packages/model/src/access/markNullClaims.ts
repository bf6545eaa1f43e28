import type { ModelDescription } from "../description.js";
import { isPlainObject } from "./filter.js";
import { MISFIT } from "./where/parseColumnFilter.js";
import type { Where } from "./where/parsePrismaWhere.js";

/** The claims as if those that are null had been left out, or undefined where none is null. */
export function withoutNulls(claims: unknown): Record<string, unknown> | undefined {
  if (!isPlainObject(claims) || !hasNull(claims)) return undefined;
  const kept = Object.entries(claims).filter(([, value]) => value !== null);
  return Object.fromEntries(kept.map(([name, value]) => [name, withoutNulls(value) ?? value]));
}

export function hasNull(value: unknown): boolean {
  return value === null || ((isPlainObject(value) || Array.isArray(value)) && Object.values(value).some(hasNull));
}

/**
 * A function's filter in which no claim that is null asks for the rows that have no value. `otherwise` is what the
 * function returns without those claims: it lacks each null that came from one, and has those that the rule means.
 */
export function markNullClaims(model: ModelDescription, filter: unknown, otherwise: unknown): unknown {
  if (Array.isArray(filter) && Array.isArray(otherwise))
    return filter.map((part, at) => markNullClaims(model, part, otherwise[at]));
  if (!isPlainObject(filter) || !isPlainObject(otherwise)) return filter;
  const entries = Object.entries(filter).map(([name, value]) => {
    const field = model.properties.get(name);
    const isClaim = cameFromClaim(filter, otherwise, name);
    if (field?.kind === "column") return [name, isClaim ? MISFIT : value];
    // In a relation's place it is a gap, which allows nothing.
    if (value === null) return [name, isClaim ? undefined : null];
    return [name, markNullClaims(field?.target ?? model, value, otherwise[name])];
  });
  return Object.fromEntries(entries);
}

function cameFromClaim(holder: Where, otherwise: Where, name: string): boolean {
  const [value, other] = [holder[name], otherwise[name]];
  if (value === null) return name in otherwise && other === undefined;
  return (
    isPlainObject(value) && isPlainObject(other) && Object.keys(value).some((key) => cameFromClaim(value, other, key))
  );
}
