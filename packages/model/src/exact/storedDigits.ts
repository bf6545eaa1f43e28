import { ExactNumber } from "./ExactNumber.js";

/**
 * The project's code is given plain numbers, so the digits that one has lost are noted beside the object or list that
 * holds it. Nothing in a value can reach this map, and so no text can pass for a number.
 */
const noted = new WeakMap<object, Map<string, ExactNumber>>();

/** How many noted numbers are still in memory. Mostly there is none, and then no answer is searched for one. */
let inMemory = 0;
const collected = new FinalizationRegistry<undefined>(() => inMemory--);

type Holder = Record<string, unknown>;

/** Sets a member. An `ExactNumber` goes in as a plain number, whose digits are noted. */
export function setExact(holder: object, key: string, value: unknown): void {
  const isExact = value instanceof ExactNumber;
  (holder as Holder)[key] = isExact ? value.value : value;
  if (!isExact) return;
  noted.set(holder, (noted.get(holder) ?? new Map<string, ExactNumber>()).set(key, value));
  inMemory++;
  collected.register(value, undefined);
}

/** A member, as an `ExactNumber` if it has lost digits and nobody has changed it since. */
export function getExact(holder: object, key: string | number): unknown {
  const value = (holder as Holder)[key];
  const exact = typeof value === "number" ? noted.get(holder)?.get(String(key)) : undefined;
  return exact !== undefined && exact.value === value ? exact : value;
}

/** Gives a shallow copy the digits of the objects that it was made from. */
export function withDigitsOf<T extends object>(copy: T, ...originals: readonly object[]): T {
  const digits = originals.flatMap((original) => [...(noted.get(original) ?? [])]);
  if (digits.length > 0) noted.set(copy, new Map(digits));
  return copy;
}

/** Turns each `ExactNumber` inside this value into a plain number, in place, and notes its digits. */
export function noteDigits<T>(json: T): T {
  // A set, since what a resolver gives may lead back to itself.
  const holders = new Set<object>(isHolder(json) ? [json] : []);
  for (const holder of holders) {
    for (const [key, item] of Object.entries(holder)) {
      if (item instanceof ExactNumber) setExact(holder, key, item);
      else if (isHolder(item)) holders.add(item);
    }
  }
  return json;
}

/** Whether `JSON.stringify`, which must have taken this value, might have rounded one of its numbers. */
export function hasLostDigits(json: unknown): boolean {
  if (inMemory === 0) return json instanceof ExactNumber;
  const pending = [json];
  while (pending.length > 0) {
    const value = pending.pop();
    if (value instanceof ExactNumber) return true;
    if (!isHolder(value)) continue;
    if (noted.has(value)) return true;
    for (const item of Array.isArray(value) ? (value as unknown[]) : Object.values(value)) {
      if (typeof item === "object") pending.push(item);
    }
  }
  return false;
}

/** Whether JSON is written of it member by member. */
function isHolder(value: unknown): value is object {
  return typeof value === "object" && value !== null && typeof (value as Holder).toJSON !== "function";
}
