import { randomUUID } from "node:crypto";
import { ExactNumber } from "./ExactNumber.js";
import { getExact, hasLostDigits } from "./storedDigits.js";

/** As `JSON.stringify`, but a number that `parseStoredJson` or `getExact` gave is written with all of its digits. */
export function stringifyExactJson(value: unknown, indent?: number): string {
  // This comes first because it refuses a cycle.
  const plain = JSON.stringify(value, undefined, indent);
  if (!hasLostDigits(value)) return plain;
  // It is drawn after the value was made, so no string in that can hold it.
  const mark = randomUUID();
  function marked(this: object, key: string, item: unknown): unknown {
    const exact = getExact(this, key);
    return exact instanceof ExactNumber ? mark + exact.text : item;
  }
  return JSON.stringify(value, marked, indent).replace(new RegExp(`"${mark}([^"]+)"`, "g"), "$1");
}
