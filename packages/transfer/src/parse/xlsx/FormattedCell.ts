import { ValueProblem } from "@facet/model";
import { format, getFormatInfo } from "numfmt";

/** A cell that shows other text than its value: 21341234 under the format `00000-0000` shows 02134-1234. */
export class FormattedCell {
  constructor(
    /** A number, or a date as ISO 8601 text. */
    readonly value: number | string,
    private readonly code: string,
    /** The number that the format applies to. A date counts its days from 1900. */
    private readonly serial: number,
    /** Whether it is a length of time that no clock shows, such as 36:00 or -6:00. */
    readonly isDuration = false,
  ) {}

  /** Whether its format leaves out some of its number's digits. */
  get hidesDigits(): boolean {
    if (typeof this.value !== "number") return false;
    const digitsOf = (text: string): string => text.replace(/e[-+]\d+$|\D/g, "").replace(/^0+/, "");
    return !digitsOf(this.toString()).includes(digitsOf(String(this.value)));
  }

  /** Whether its format has more than digits and separators, as one with a currency does. */
  get mayShowUnit(): boolean {
    return /[^#0,.%]/.test(this.code);
  }

  get isPercentage(): boolean {
    return this.code.includes("%") && this.kind === "percent";
  }

  /** What a text column gets. */
  get text(): string | ValueProblem {
    if (this.kind !== "scientific") return this.toString();
    return new ValueProblem(
      "Is shown with an exponent, which hides digits. Format the column as text and type it again.",
    );
  }

  /** A format that shows nothing, or that cannot be read, leaves the value. */
  toString(): string {
    const options = { nbsp: false, throws: false, invalid: "", overflow: "" };
    // A clock's format would wrap -6:00 round to 18:00.
    if (this.isDuration && this.serial < 0) return `-${format(this.code, -this.serial, options).trim()}`;
    return format(this.code, this.serial, options).trim() || String(this.value);
  }

  private get kind(): string {
    return getFormatInfo(this.code).type;
  }
}
