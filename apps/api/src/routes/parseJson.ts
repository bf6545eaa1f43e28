import { parseExactJson } from "@facet/model";

/** Undefined for a text that is no JSON, which each route refuses in its own words. A long number keeps its digits. */
export function parseJson(text: Buffer | string): unknown {
  try {
    return parseExactJson(text.toString());
  } catch {
    return undefined;
  }
}
