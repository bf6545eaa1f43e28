import { ValueProblem } from "@facet/model";
import { getFormatInfo } from "numfmt";
import type { SourceFile } from "../../file/SourceFile.js";
import { badFile, quote } from "../../Problems.js";
import { serialDate } from "../../values/serialDate.js";
import type { Attributes } from "./Archive.js";
import { FormattedCell } from "./FormattedCell.js";
import { isTrue, RichText, type Sheet, type Workbook } from "./Workbook.js";

export interface SheetVisitor {
  /**
   * A cell is text, a number, a boolean, a `FormattedCell`, a `BadCell` or null. A date is ISO 8601 text, without a zone
   * unless its format shows one. `exact` tells which cells are marked as text to be kept as it is.
   */
  row(cells: unknown[], row: number, hidden: boolean, exact: readonly boolean[]): void;
  merged?(range: string, firstRow: number, lastRow: number): void;
}

/** A cell whose value is lost. It is a problem only in a column that is imported. */
class BadCell extends ValueProblem {
  constructor(
    private readonly shown: string,
    message: string,
  ) {
    super(message);
  }

  override toString(): string {
    return this.shown;
  }
}

const DAYS_1900_TO_1904 = 1462;
const MAX_COLUMNS = 16_384;
/** Many cells can share one long text, so a small piece of a sheet may stand for more than memory holds. */
const MAX_TEXT_AT_ONCE = 128 * 1024 * 1024;

/** Yields after each piece of the sheet, with the share of it that has been read. */
export async function* readSheet(
  file: SourceFile,
  book: Workbook,
  sheet: Sheet,
  visitor: SheetVisitor,
): AsyncIterable<number> {
  const rich = new RichText();
  let cells: unknown[] = [];
  let exact: boolean[] = [];
  let [row, last, size, hidden] = [0, -1, 0, false];
  let cell: Attributes = {};
  let value: string | undefined;
  let formula: string | undefined;
  let [total, atOnce] = [0, 0];
  const pieces = book.archive.stream(sheet.part, {
    open(name, attributes) {
      if (name === "c") [cell, value, formula] = [attributes, undefined, undefined];
      else if (name === "row") {
        [cells, exact, last, size] = [[], [], -1, 0];
        row = Number(attributes.r) || row + 1;
        hidden = isTrue(attributes.hidden);
      } else if (name === "mergeCell") {
        const [first = 0, last = 0] = (attributes.ref?.match(/\d+/g) ?? []).map(Number);
        visitor.merged?.(attributes.ref ?? "", first, last);
      }
    },
    close(name, text) {
      if (name === "v") value = text;
      else if (name === "f") formula = text;
      else if (name === "is") value = rich.take();
      else if (name === "row") visitor.row(cells, row, hidden, exact);
      else if (name === "c") {
        const index = (last = cell.r === undefined ? last + 1 : columnIndex(cell.r));
        if (index < 0 || index >= MAX_COLUMNS)
          throw badFile(`Row ${row} of the sheet ${quote(sheet.name)} is damaged.`);
        const content = cellValue(book, cell, value, formula);
        if (content === null) return;
        while (cells.length < index) cells.push(null);
        cells[index] = content;
        if (book.styles[Number(cell.s ?? 0)]?.exact) exact[index] = true;
        const bytes = typeof content === "string" ? Buffer.byteLength(content) : 0;
        if ((size += bytes) > file.limits.importRecordBytes) throw file.recordTooLarge(`row ${row}`);
        if ((total += bytes) > file.limits.importUnpackedBytes || (atOnce += bytes) > MAX_TEXT_AT_ONCE)
          throw file.tooLargeUnpacked();
      } else rich.close(name, text);
    },
  });
  for await (const share of pieces) {
    atOnce = 0;
    yield share;
  }
}

function columnIndex(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? "";
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function cellValue(book: Workbook, { t: type, s: style }: Attributes, value?: string, formula?: string): unknown {
  const { date, zone, code, exact } = book.styles[Number(style ?? 0)] ?? {};
  if (value === undefined || value === "") {
    if (exact && value === "") return "";
    if (formula === undefined || (type === "str" && value === "")) return null;
    return new BadCell(
      `=${formula}`,
      "The formula has no saved result. Open the workbook in a spreadsheet and save it.",
    );
  }
  if (type === "e") {
    const advice = `Mend or clear it, or give --null ${quote(value)} to read it as no value.`;
    return new BadCell(value, `The cell holds a spreadsheet error. ${advice}`);
  }
  if (type === "b") return isTrue(value);
  if (type !== undefined && type !== "n") {
    const text = type === "s" ? book.strings[Number(value)] : value;
    if (text === undefined) return new BadCell("", "The cell's text is missing from the workbook. Save it again.");
    return exact ? text : text.trim().normalize() || null;
  }
  // A spreadsheet shows 15 digits; those after them are noise from binary arithmetic.
  const number = Number.isInteger(Number(value)) ? Number(value) : Number(Number(value).toPrecision(15));
  if (date) {
    const text = serialDate(Number(value), book.date1904);
    if (text === undefined) return new BadCell(value, "The cell is formatted as a date but holds none.");
    const iso = zone ? `${text}${text.includes(":") ? "" : "T00:00"} ${zone}` : text;
    if (!code) return iso;
    // A format such as [h]:mm shows a length of time, which has no first day.
    const isElapsed = /\[[hms]+\]/i.test(code);
    const isDuration = number < 0 ? isElapsed || getFormatInfo(code).type === "time" : isElapsed && number >= 1;
    const shift = book.date1904 && !isElapsed && !isDuration ? DAYS_1900_TO_1904 : 0;
    return new FormattedCell(iso, code, Number(value) + shift, isDuration);
  }
  return code ? new FormattedCell(number, code, number) : number;
}
