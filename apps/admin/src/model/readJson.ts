export const LONG_NUMBER = "A number this long loses digits in JSON here. Check it, and put it in quotes.";

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g;

function significantDigits(number: string): string {
  return number.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
}

/** A number past the safe integers may have been rounded already, on its way to the form. */
function losesDigits(number: string): boolean {
  const value = Number(number);
  return Math.abs(value) > Number.MAX_SAFE_INTEGER || significantDigits(String(value)) !== significantDigits(number);
}

/** Whether parsing this JSON would change one of its numbers. */
export function hasLongNumber(json: string): boolean {
  return (json.match(STRING_OR_NUMBER) ?? []).some((token) => !token.startsWith('"') && losesDigits(token));
}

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
