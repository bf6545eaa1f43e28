import { ValueProblem } from "@facet/model";
import type { Quote } from "../parse/CsvParser.js";
import { isWordForNull, unguardFormula } from "../spreadsheetText.js";
import type { Convention } from "../values/Convention.js";

/** How sites keep a spreadsheet from taking a code for a number. */
const TEXT_FORMULA = /^="((?:[^"]|"")*)"$/;

/** A cell whose quotes may or may not be part of its text. */
class DoubtfulCell extends ValueProblem {
  constructor(private readonly shown: string) {
    super(
      "Its quotes may be part of the text, as other cells' are. Give --quote none if so, and --quote double if not.",
    );
  }

  override toString(): string {
    return this.shown;
  }
}

/** Says what the cells of a CSV or TSV file hold, from their text and their quotes. */
export class CsvCells {
  constructor(
    /** A program that quotes even the headings quotes all text, so its quotes say nothing about one cell. */
    private readonly quotesAll: boolean,
    /** Given for a file with tabs, which many programs write with no quoting at all. */
    private readonly quoting: Convention<Quote> | undefined,
    private readonly notices: Set<string>,
  ) {}

  valueOf(cell: string, quoted: boolean): unknown {
    const formula = cell.startsWith('="') ? TEXT_FORMULA.exec(cell) : null;
    if (formula) {
      this.notices.add('Cells such as ="007" were read as the text between their quotes.');
      return formula[1]?.replaceAll('""', '"') || null;
    }
    if (this.quotesAll) return quoted ? plainText(cell) : this.bareAmongQuoted(cell);
    if (quoted) return this.quotedText(cell);
    if (this.quoting && cell.includes('"')) this.quoting.observe("none", cell);
    return plainText(cell);
  }

  private quotedText(cell: string): unknown {
    const { quoting } = this;
    if (quoting === undefined || cell === "") return unguardFormula(cell);
    if (/["\t\r\n]/.test(cell)) quoting.observe("double", cell);
    else {
      const choice = quoting.choose();
      if (choice !== "double") return choice === "none" ? `"${cell}"` : new DoubtfulCell(`"${cell}"`);
    }
    return unguardFormula(cell);
  }

  /** R writes "NA" for the text and NA for no value. */
  private bareAmongQuoted(cell: string): unknown {
    if (!isWordForNull(cell)) return plainText(cell);
    this.notices.add(`The file has its text in quotes, so ${cell} without them was read as no value.`);
    return null;
  }
}

function plainText(cell: string): string | null {
  return cell.trim() === "" ? null : unguardFormula(cell.normalize());
}
