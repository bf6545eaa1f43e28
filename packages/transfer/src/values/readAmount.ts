import { ValueProblem } from "@facet/model";
import { quote } from "../Problems.js";
import type { Convention } from "./Convention.js";
import { readNumber, type NumberConventions } from "./readNumber.js";

export type Percent = "fraction" | "points";

export interface AmountConventions extends NumberConventions {
  readonly percent: Convention<Percent>;
  /** That of the column's first amount. */
  currency: string | undefined;
}

const WORDS = ["kr\\.?", "zł", "Kč", "Ft", "Fr\\.", "lei", "лв\\.?", "руб\\.?", "R", "Rs\\.?", "Rp", "RM", "円", "元"];
/** A cent is a hundredth of what the column's other amounts count. */
const UNIT = `(?:[A-Z]{0,3}(?!¢)\\p{Sc}|${[...Intl.supportedValuesOf("currency"), ...WORDS].join("|")}|%)`;
/** A unit before or after the digits, with any minus sign or an accountant's brackets outside it or inside. */
const AMOUNT = new RegExp(
  `^(?<open>[-+−(]?) ?(?:(?<before>${UNIT}) ?(?<inner>[-+−(]?) ?)?(?<digits>[\\d.,'’ ]*\\d|-) ?(?<shut>\\)?) ?(?<after>${UNIT})?(?<close>\\)?)$`,
  "u",
);
const MAX_LENGTH = 80;

/** As `readNumber`, for a number that may be written as money or as a percentage. */
export function readAmount(text: string, conventions: AmountConventions): string | ValueProblem {
  const plain = readNumber(text, conventions);
  if (!(plain instanceof ValueProblem)) return plain;
  const parts = partsOf(text);
  const { open = "", before, inner = "", digits = "", shut = "", after, close = "" } = parts ?? {};
  const [signs, unit] = [open + inner + shut + close, before ?? after];
  if (!parts || (before && after) || !/^([-+−]?|\(\))$/.test(signs)) return plain;
  if (unit === undefined && (signs !== "()" || digits === "-")) return plain;

  const isMoney = unit !== undefined && unit !== "%";
  // Money seldom has three decimals, so 1.234 € is as doubtful as 1,234. Accountants write zero as a dash.
  const marks = isMoney ? { mark: conventions.mark, pointed: conventions.mark } : conventions;
  const size = isMoney && digits === "-" ? "0" : readNumber(digits.trim(), marks);
  if (size instanceof ValueProblem) return size;
  const number = /[-−(]/.test(signs) ? `-${size}` : size;
  if (unit === "%") return fromPoints(number, conventions.percent.given);
  return isMoney ? (checkCurrency(unit, conventions) ?? number) : number;
}

/** Holds the currency that a workbook's cell shows, if any, to the rule for one that is written out. */
export function checkShownCurrency(shown: string, conventions: AmountConventions): ValueProblem | undefined {
  const { before, after } = partsOf(shown) ?? {};
  const unit = before ?? after;
  return unit === undefined || unit === "%" ? undefined : checkCurrency(unit, conventions);
}

function partsOf(text: string): Partial<Record<string, string>> | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  return AMOUNT.exec(text.replace(/\p{Cf}/gu, "").replace(/\s+/g, " "))?.groups;
}

function checkCurrency(unit: string, conventions: AmountConventions): ValueProblem | undefined {
  if ((conventions.currency ??= unit) === unit) return undefined;
  return new ValueProblem(
    `Earlier rows are in ${quote(conventions.currency)}. Write the whole column in one currency, or without signs.`,
  );
}

function fromPoints(number: string, percent: Percent | undefined): string | ValueProblem {
  if (percent !== undefined) return percent === "points" ? number : `${number}e-2`;
  return new ValueProblem("Is a percentage. Give --percent fraction to store 15% as 0.15, or --percent points for 15.");
}
