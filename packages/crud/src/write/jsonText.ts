import { isPlainObject, JSON_STRING, JSON_STRING_OR_NUMBER } from "@facet/model";

// These go from the text of JSON to text, so that each number keeps all of its digits.

/** Applies a JSON Merge Patch (RFC 7396). */
export function mergePatch(target: string, patch: string): string {
  return printTagged(merge(parseTagged(target), parseTagged(patch)));
}

/** The items of an array. Null has none. */
export function itemsOf(array: string): string[] {
  return ((parseTagged(array) ?? []) as unknown[]).map(printTagged);
}

/** Each number becomes a string that starts with `n`, and each string or key gains an `s`, which also tames `__proto__`. */
function parseTagged(json: string): unknown {
  return JSON.parse(
    json.replace(JSON_STRING_OR_NUMBER, (token) => (token[0] === '"' ? `"s${token.slice(1)}` : `"n${token}"`)),
  );
}

function printTagged(value: unknown): string {
  return JSON.stringify(value).replace(JSON_STRING, (token) =>
    token[1] === "n" ? token.slice(2, -1) : `"${token.slice(2)}`,
  );
}

function merge(target: unknown, patch: unknown): unknown {
  if (!isPlainObject(patch)) return patch;
  const merged = isPlainObject(target) ? target : {};
  for (const [key, value] of Object.entries(patch)) {
    // JSON.stringify leaves out what is undefined.
    merged[key] = value === null ? undefined : merge(merged[key], value);
  }
  return merged;
}
