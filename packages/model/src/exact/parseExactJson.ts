import { randomUUID } from "node:crypto";
import { badInput } from "../errors.js";
import { ExactNumber } from "./ExactNumber.js";
import { JSON_STRING_OR_NUMBER } from "./jsonTokens.js";
import { replaceLeaves } from "./replaceLeaves.js";
import { noteDigits } from "./storedDigits.js";

/** A double holds any 15 digits exactly, unless the exponent has three. */
const SAFE_LENGTH = 15;
const LONG_EXPONENT = /e[+-]?\d{3}/i;
/** Most texts fail this, and are parsed only once. */
const MAY_BE_LONG = /(?:^|[:,[])\s*-?\d(?:[\d.]{15}|[\d.]*[eE])/;
const MARK = randomUUID();

/** Whether a JavaScript number may fail to stand for this JSON or GraphQL number. */
export function isLongNumber(text: string): boolean {
  if (text.length <= SAFE_LENGTH && !LONG_EXPONENT.test(text)) return false;
  const value = Number(text);
  return String(value) !== text || Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** As `JSON.parse`, but a number that a double might round becomes an `ExactNumber`, or what `read` makes of that. */
export function parseExactJson(
  text: string,
  read: (number: ExactNumber, path: string) => unknown = (number) => number,
  path = "",
): unknown {
  const value: unknown = JSON.parse(text);
  if (!MAY_BE_LONG.test(text)) return value;
  const marked = text.replace(JSON_STRING_OR_NUMBER, (token) =>
    !token.startsWith('"') && isLongNumber(token) ? `"${MARK}${token}"` : token,
  );
  if (marked.length === text.length) return value;
  const unmark = (leaf: unknown, at: string): unknown =>
    typeof leaf === "string" && leaf.startsWith(MARK) ? read(new ExactNumber(leaf.slice(MARK.length)), at) : leaf;
  return replaceLeaves(JSON.parse(marked), unmark, path);
}

/**
 * As `JSON.parse`, and notes the digits that `stringifyExactJson` is to write. A rounded number that is the whole text
 * has no object to be noted beside, and comes as an `ExactNumber`.
 */
export function parseStoredJson(text: string): unknown {
  let isAnyRounded = false;
  const value = parseExactJson(text, (number) => {
    if (!number.isRounded) return number.value;
    isAnyRounded = true;
    return number;
  });
  return isAnyRounded ? noteDigits(value) : value;
}

/** As `JSON.parse`, for a caller's text that has no types to go by. It refuses a number that is no float, by its path. */
export function parseUnroundedJson(text: string, path: string): unknown {
  const read = (number: ExactNumber, at: string): number => {
    if (!number.isFloat) throw badInput({ [at]: number.problem });
    return number.value;
  };
  return parseExactJson(text, read, path);
}
