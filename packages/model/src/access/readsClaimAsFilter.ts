import { isPlainObject } from "./filter.js";

/** Prisma's words under which an object is plainly meant as a value, or as a filter. */
const TAKES_OBJECTS = /^(equals|array_\w+|AND|OR|NOT|some|every|none|is|isNot)$/;

/** Whether a claim that is an object stands where a value was meant, as in `{ orgId: claims.org }`. It would be a filter. */
export function readsClaimAsFilter(filter: unknown, claims: unknown): boolean {
  if (Array.isArray(filter)) return filter.some((part) => readsClaimAsFilter(part, claims));
  if (!isPlainObject(filter) || contains(claims, filter)) return false;
  return Object.entries(filter).some(
    ([name, value]) =>
      (isPlainObject(value) && !TAKES_OBJECTS.test(name) && contains(claims, value)) ||
      readsClaimAsFilter(value, claims),
  );
}

function contains(whole: unknown, part: object): boolean {
  if (whole === part) return true;
  return (Array.isArray(whole) || isPlainObject(whole)) && Object.values(whole).some((item) => contains(item, part));
}
