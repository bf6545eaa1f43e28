import { hasLongNumber } from "./exactJson.js";

export const LONG_NUMBER = "A number this long loses digits in JSON here. Check it, and put it in quotes.";

/** The value of typed JSON. Throws an error that says what to type instead. */
export function readJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Error(`This is not valid JSON. ${(error as Error).message}`, { cause: error });
  }
  if (hasLongNumber(text)) throw new Error(LONG_NUMBER);
  return value;
}
