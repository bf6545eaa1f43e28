import { isMap, isSet } from "node:util/types";

/** Providers list these in no fixed order. */
const UNORDERED = /^aud$|(^|[:/_])(roles|groups|permissions)$/;

function sorted(texts: readonly string[]): string {
  return texts.toSorted().join();
}

/** A text that is the same for equal values, whatever the order of their keys. `name` is the value's own key. */
export function canonical(value: unknown, name = "", within: readonly unknown[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (within.includes(value)) return `^${within.indexOf(value)}`;

  const inner = (item: unknown, key?: string): string => canonical(item, key, [...within, value]);
  if (isSet(value) || isMap(value)) return `<${sorted([...value].map((item) => inner(item)))}>`;
  if (Array.isArray(value)) {
    const items = value.map((item) => inner(item));
    return `[${UNORDERED.test(name) ? sorted(items) : items.join()}]`;
  }
  // A date, a decimal or a URL has no keys that tell it from another.
  if ("toJSON" in value && typeof value.toJSON === "function") return inner((value.toJSON as () => unknown)());
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${sorted(entries.map(([key, item]) => `${JSON.stringify(key)}:${inner(item, key)}`))}}`;
}
