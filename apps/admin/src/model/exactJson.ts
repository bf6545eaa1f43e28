const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A number of a JSON value that JavaScript would round. */
class LongNumber {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

function significantDigits(number: string): string {
  return number.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
}

function isLong(token: string): boolean {
  return !token.startsWith('"') && significantDigits(String(Number(token))) !== significantDigits(token);
}

/** No stored text can hold it, since it is drawn afterwards. */
function newMark(): string {
  return `${crypto.getRandomValues(new Uint32Array(4)).join("-")}:`;
}

/** Whether parsing this JSON would change one of its numbers. */
export function hasLongNumber(json: string): boolean {
  return (json.match(STRING_OR_NUMBER) ?? []).some(isLong);
}

/** As `JSON.parse`, but a long number keeps its digits for `printJson`. */
export function parseJson(json: string): unknown {
  if (!hasLongNumber(json)) return JSON.parse(json);
  const mark = newMark();
  return JSON.parse(
    json.replace(STRING_OR_NUMBER, (token) => (isLong(token) ? `"${mark}${token}"` : token)),
    (_, value: unknown) =>
      typeof value === "string" && value.startsWith(mark) ? new LongNumber(value.slice(mark.length)) : value,
  );
}

/** `JSON.stringify` for whatever may hold a value of an answer. */
export function printJson(value: unknown, indent?: number): string {
  let mark: string | undefined;
  const marked = (_: string, item: unknown): unknown =>
    item instanceof LongNumber ? (mark ??= newMark()) + item.text : item;
  const json = JSON.stringify(value, marked, indent);
  return mark === undefined ? json : json.replace(new RegExp(`"${mark}([^"]+)"`, "g"), "$1");
}
