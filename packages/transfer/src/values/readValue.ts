import { decimalText, ExactNumber, isExactInstant, isPlainObject, parseExactJson } from "@facet/model";
import { ValueProblem, withMicroseconds, type Column } from "@facet/model";
import { MAX_DEPTH } from "../parse/JsonParser.js";
import { FormattedCell } from "../parse/xlsx/FormattedCell.js";
import { quote } from "../Problems.js";
import { looseName } from "../records/looseName.js";
import { isWordForNull } from "../spreadsheetText.js";
import { checkShownCurrency, readAmount } from "./readAmount.js";
import { readDate } from "./readDate.js";
import { readList } from "./readList.js";
import type { ColumnConventions } from "./Spellings.js";

const BOOLEANS = new Map<string, boolean>([
  ..."true t yes y on 1 wahr vrai verdadero ja oui".split(" ").map((word) => [word, true] as const),
  ..."false f no n off 0 falsch faux falso nein non".split(" ").map((word) => [word, false] as const),
]);
/** Text that is more likely a file's own way to say "no value" than a mistyped one. */
const PLACEHOLDER = /^([-–—?.]{1,3}|#N\/A|n\.a\.|nan|nat|none|nil|unknown|missing)$/i;
const LOST_DIGITS = 1e15;
const NUMBER_TYPE = /^(Int|BigInt|Float|Decimal)$/;
const DURATION = new ValueProblem(
  "Is a length of time, not a date or a time of day from 00:00 to 23:59. Mend it, or import it into a text column.",
);

/**
 * A value of a file as a mutation would be given it, or a `ValueProblem`. `inCell` says that it comes from a table,
 * where JSON can only be written as text.
 */
export function readValue(input: unknown, column: Column, conventions: ColumnConventions, inCell: boolean): unknown {
  if (input === null || input instanceof ValueProblem) return input;
  if (!column.list) return readItem(input, column, conventions, inCell);
  if (input === "") return [];
  const items =
    typeof input === "string" ? readList(input, conventions.separator) : Array.isArray(input) ? input : [input];
  if (items instanceof ValueProblem) return items;
  const values = items.map((item: unknown) => (item === null ? null : readItem(item, column, conventions, false)));
  return values.find((value) => value instanceof ValueProblem) ?? values;
}

function readItem(input: unknown, column: Column, conventions: ColumnConventions, inCell: boolean): unknown {
  if (input instanceof FormattedCell) return readFormatted(input, column, conventions);
  if (column.type === "Json") return inCell && typeof input === "string" ? readJson(input) : plainJson(input);
  if (typeof input === "number" && Math.abs(input) >= LOST_DIGITS && inCell && column.type !== "Float") {
    return new ValueProblem(
      "A spreadsheet keeps only 15 digits of a number. Format the column as text and type it again.",
    );
  }
  const isNumber = typeof input === "number" || input instanceof ExactNumber;
  if (typeof input !== "string" && typeof input !== "boolean" && !isNumber) return input;
  if (column.type === "String") return inCell && typeof input === "boolean" ? `${input}`.toUpperCase() : String(input);

  const text = String(input).trim();
  const member = column.type === "Enum" ? findEnumValue(text, column) : undefined;
  if (member !== undefined) return member;
  if (text === "") return column.type === "Bytes" ? Buffer.alloc(0) : null;
  if (conventions.nulls.has(text)) return null;
  if (isWordForNull(text)) {
    conventions.wordForNull ??= text;
    return null;
  }
  if (column.type === "Enum") return text;
  const value = readText(text, isNumber, column, conventions);
  if (!(value instanceof ValueProblem) || !PLACEHOLDER.test(text)) return value;
  return new ValueProblem(`${value.message} If it stands for no value, give --null ${quote(text)}.`);
}

/** Text takes what the cell shows, and all else its value. */
function readFormatted(cell: FormattedCell, column: Column, conventions: ColumnConventions): unknown {
  if (column.type === "DateTime" && cell.isDuration) return DURATION;
  const mayBeMoney = cell.mayShowUnit && NUMBER_TYPE.test(column.type);
  const otherCurrency = mayBeMoney ? checkShownCurrency(String(cell), conventions) : undefined;
  if (otherCurrency) return otherCurrency;
  const value = readItem(cell.value, column, conventions, true);
  if (column.type === "String") return value instanceof ValueProblem ? value : cell.text;
  if (column.type === "Enum") return findEnumValue(String(cell), column) ?? value;
  if (typeof cell.value !== "number" || !cell.isPercentage || conventions.percent.choose() === "fraction") return value;
  return readItem(Number((cell.value * 100).toPrecision(15)), column, conventions, true);
}

/** `isNumber` says that the file had a number, whose text has one spelling. */
function readText(text: string, isNumber: boolean, column: Column, conventions: ColumnConventions): unknown {
  switch (column.type) {
    case "Boolean":
      return BOOLEANS.get(text.toLowerCase()) ?? new ValueProblem("Must be true or false, yes or no, or 1 or 0.");
    case "DateTime": {
      const date = readDate(text, column, conventions);
      return date instanceof Date && isExactInstant(column) ? withMicroseconds(date, text.normalize("NFKC")) : date;
    }
    case "Bytes":
      return readBytes(text);
    default: {
      const number = isNumber ? text : readAmount(text, conventions);
      if (number instanceof ValueProblem || column.type === "Decimal") return number;
      if (column.type === "Float") return Number(number);
      if (/^-?\d+$/.test(number)) return number;
      const whole = decimalText(number) ?? number;
      // 1.23457E+15 is how a spreadsheet saves a long number that it has rounded.
      const rounded = !isNumber && /\.\d{5}e/i.test(number) && whole.length > 11;
      return rounded ? new ValueProblem("Looks rounded by a spreadsheet. Write out every digit.") : whole;
    }
  }
}

function findEnumValue(text: string, { enumValues }: Column): string | undefined {
  const exact = enumValues.find(({ apiName }) => apiName === text) ?? enumValues.find(({ dbName }) => dbName === text);
  if (exact) return exact.name;
  const loose = looseName(text);
  const alike = enumValues.filter(({ apiName, dbName }) => looseName(apiName) === loose || looseName(dbName) === loose);
  return alike.length === 1 ? alike[0]?.name : undefined;
}

function readBytes(text: string): Buffer | ValueProblem {
  if (/^\\x([0-9a-f]{2})*$/i.test(text)) return Buffer.from(text.slice(2), "hex");
  const bytes = Buffer.from(text, "base64");
  return bytes.toString("base64").replace(/=+$/, "") === text.replace(/={1,2}$/, "")
    ? bytes
    : new ValueProblem("Must be base64.");
}

function readJson(text: string): unknown {
  if (text === "") return null;
  try {
    return plainJson(parseExactJson(text));
  } catch {
    return new ValueProblem('Must be JSON, such as {"a": 1}, or text in double quotes.');
  }
}

/** JSON columns are served as JavaScript values, which would round a long number. */
function plainJson(value: unknown, depth = 0): unknown {
  if (value instanceof ExactNumber) return value.isRounded ? new ValueProblem(value.problem) : value.value;
  if (depth > MAX_DEPTH) return new ValueProblem(`Must be nested at most ${MAX_DEPTH} deep.`);
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const container = value as Record<string, unknown>;
  for (const key in container) {
    if (typeof container[key] !== "object") continue;
    const item = plainJson(container[key], depth + 1);
    if (item instanceof ValueProblem) return item;
    container[key] = item;
  }
  return value;
}
