import { ValueProblem } from "@facet/model";
import type { Convention } from "./Convention.js";

export type DecimalMark = "point" | "comma";

export interface NumberConventions {
  /** For 1,234, which is always in doubt. */
  readonly mark: Convention<DecimalMark>;
  /** For 1.234, which in most files is what it seems. */
  readonly pointed: Convention<DecimalMark>;
}

const WHOLE = /^-?\d+$/;
/** Thousands go by three, or by two as in India, and are set apart by the other mark, a space or an apostrophe. */
const SPELLINGS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(e[+-]?\d+)?$/i,
  comma: /^([+-]?)(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?(e[+-]?\d+)?$/i,
};

/** A number as people write it, as plain decimal text that may have an exponent. */
export function readNumber(text: string, { mark, pointed }: NumberConventions): string | ValueProblem {
  if (WHOLE.test(text)) return text;
  const plain = /^[ -~]*$/.test(text)
    ? text
    : text.replace(/[\uff0b-\uff19\s]/g, (wide) => wide.normalize("NFKC")).replace("−", "-");
  const point = readWith("point", plain);
  const comma = plain.includes(",") || plain.includes(".") ? readWith("comma", plain) : point;
  if (point === comma) return point ?? new ValueProblem("Must be a number, with no unit or other text.");
  if (point !== undefined && comma !== undefined) {
    const choice = (plain.includes(",") ? mark : pointed).choose();
    if (choice !== undefined) return choice === "point" ? point : comma;
    return new ValueProblem(
      `May be ${point} or ${comma}. Give --decimal point for the first or --decimal comma for the second.`,
    );
  }
  const shown = point === undefined ? "comma" : "point";
  if (mark.given !== undefined && mark.given !== shown) {
    return new ValueProblem(`Must be a number with a decimal ${mark.given}, as --decimal says.`);
  }
  mark.observe(shown, text);
  pointed.observe(shown, text);
  return (point ?? comma) as string;
}

function readWith(mark: DecimalMark, text: string): string | undefined {
  const [, sign, whole, fraction = "", exponent = ""] = SPELLINGS[mark].exec(text) ?? [];
  if (whole === undefined || (whole === "" && fraction === "")) return undefined;
  return (sign === "-" ? "-" : "") + (whole.replace(/\D/g, "") || "0") + (fraction && `.${fraction}`) + exponent;
}
