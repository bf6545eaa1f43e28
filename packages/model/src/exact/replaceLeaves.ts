import { isPlainObject } from "../access/filter.js";
import { joinPath } from "../errors.js";

/** Replaces, in place, whatever in parsed JSON is neither a list nor an object. No nesting is too deep for it. */
export function replaceLeaves(json: unknown, replace: (leaf: unknown, path: string) => unknown, path = ""): unknown {
  if (!isBranch(json)) return replace(json, path);
  const pending = [{ branch: json, at: path }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { branch, at } = next;
    for (const [key, item] of Object.entries(branch)) {
      if (isBranch(item)) pending.push({ branch: item, at: joinPath(at, key) });
      else branch[key] = replace(item, joinPath(at, key));
    }
  }
  return json;
}

function isBranch(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || isPlainObject(value);
}
