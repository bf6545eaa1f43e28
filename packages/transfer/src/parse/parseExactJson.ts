import { randomUUID } from "node:crypto";
import { ExactNumber } from "./ExactNumber.js";

/** A double holds any 15 digits exactly. */
export const SAFE_LENGTH = 15;
const MAY_BE_LONG = /[\d.eE+-]{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const MARK = randomUUID();

/** As `JSON.parse`, but a number that a double might round becomes an `ExactNumber`. */
export function parseExactJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!MAY_BE_LONG.test(text)) return value;
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') || token.length <= SAFE_LENGTH ? token : `"${MARK}${token}"`,
  );
  return JSON.parse(marked, (_key, item: unknown) =>
    typeof item === "string" && item.startsWith(MARK) ? new ExactNumber(item.slice(MARK.length)) : item,
  );
}
