import { ValueProblem } from "@facet/model";
import { FormattedCell } from "../parse/xlsx/FormattedCell.js";
import { badFile, quote } from "../Problems.js";
import { isTotalLabel, mayMeanNull } from "../spreadsheetText.js";
import type { Headings } from "./Headings.js";
import type { Layout, RecordSink } from "./RecordSink.js";

export interface TableRow {
  readonly cells: readonly unknown[];
  readonly row: number;
}

export interface Header extends TableRow {
  readonly score: number;
}

/** How far down a header is looked for. */
export const HEADER_ROWS = 50;

/** The first of the rows that name the most columns. */
export function findHeader(rows: readonly TableRow[], headings: Headings): Header | undefined {
  let best: Header | undefined;
  for (const { cells, row } of rows.slice(0, HEADER_ROWS)) {
    const score = headings.score(cells);
    if (score > (best?.score ?? 0)) best = { cells, row, score };
  }
  return best;
}

export function noHeader(headings: Headings, first: TableRow | undefined): Error {
  const start = first ? `It starts with ${quote(first.cells.filter((cell) => cell !== null).join(" | "))}. ` : "";
  return badFile(
    `No row near the top of the file names a field of ${headings.model.name} (${headings.fieldNames}). ${start}` +
      'Add a header row, or give --map "HEADING=FIELD", --delimiter or another --model.',
  );
}

export function isBlank(cells: readonly unknown[]): boolean {
  return cells.every((cell) => cell === null || cell === "");
}

/** Turns the rows of a CSV file or a sheet into records. */
export class TableReader {
  private readonly names: readonly string[];
  private readonly layout: Layout;
  /** Empty headings at the end of the header do not count. */
  private readonly width: number;
  /** The text columns that have not yet had a notice of a word that may mean no value. */
  private readonly texts: Set<number>;

  constructor(
    private readonly headings: Headings,
    private readonly header: Header,
    private readonly sink: RecordSink,
    private readonly notices: Set<string>,
    private readonly nulls: ReadonlySet<string>,
  ) {
    this.names = header.cells.map((cell) => String(cell ?? "").trim());
    this.layout = headings.layout(this.names, true);
    this.width = this.names.findLastIndex((name) => name !== "") + 1;
    this.texts = new Set(this.layout.slots.flatMap((slot, index) => (slot?.column.type === "String" ? index : [])));
  }

  /**
   * `complete` says that the row must have a cell for each heading, as a row of text does and a sheet's need not.
   * `exact` tells which cells are quoted, and so are data whatever they look like.
   */
  add(cells: readonly unknown[], row: number, complete: boolean, exact: readonly boolean[]): void {
    const { header, names, sink, width } = this;
    const { model } = this.layout;
    if (row === header.row || (isBlank(cells) && !cells.some((cell, index) => cell === "" && exact[index]))) return;
    if (row < header.row) {
      this.notices.add(`The header is row ${header.row}; what stands above it was left out.`);
      return;
    }
    if (complete && cells.length < width) {
      const message = `Has ${cells.length} of the header's ${width} cells, starting with ${quote(String(cells[0] ?? ""))}.`;
      return sink.reject(model, row, `${message} The file may be cut short; otherwise complete or remove the row.`);
    }
    const stray = cells.findIndex((cell, index) => !names[index] && cell !== null && cell !== "");
    if (stray !== -1 && ((complete && stray >= names.length) || !this.headings.ignoresUnknown)) {
      const advice =
        complete && stray >= names.length
          ? "Put quotes around a cell that holds the delimiter"
          : 'Name the column, or give --ignore "*"';
      return sink.reject(model, row, `Cell ${stray + 1}, ${quote(String(cells[stray]))}, has no heading. ${advice}.`);
    }
    const isData = exact[cells.findIndex((cell) => cell !== null)];
    if (!isData && names.every((name, index) => name === String(cells[index] ?? ""))) {
      this.notices.add("Rows that repeat the header were left out.");
    } else if (
      !isData &&
      isTotalLabel(String(cells.find((cell) => cell !== null))) &&
      isSparse(cells.slice(0, width))
    ) {
      sink.reject(model, row, "Looks like a row of totals. Remove it, or fill in its other cells.");
    } else sink.add(this.layout, this.withNulls(cells, exact), row);
  }

  /** Blanks the cells that `--null` names, and tells of text that it may have been meant to name. */
  private withNulls(cells: readonly unknown[], exact: readonly boolean[]): readonly unknown[] {
    const { nulls, texts } = this;
    const isNull = (cell: unknown): boolean =>
      (typeof cell === "string" || typeof cell === "number" || cell instanceof ValueProblem) && nulls.has(String(cell));
    const values = nulls.size === 0 ? cells : cells.map((cell, index) => (!exact[index] && isNull(cell) ? null : cell));
    for (const index of texts) {
      const text = values[index];
      if (typeof text !== "string" || exact[index] || !mayMeanNull(text)) continue;
      texts.delete(index);
      this.notices.add(
        `The column ${quote(this.names[index] ?? "")} has the text ${quote(text)}, which was kept; --null ${quote(text)} reads it as no value.`,
      );
    }
    return values;
  }
}

/** Whether a label is followed by nothing but numbers and at least one blank. */
function isSparse(cells: readonly unknown[]): boolean {
  const filled = cells.filter((cell) => cell !== null);
  const isNumber = (cell: unknown): boolean =>
    /^[-\d.,()%\s\p{Sc}]+$/u.test(String(cell instanceof FormattedCell ? cell.value : cell));
  return filled.length < cells.length && filled.slice(1).every(isNumber);
}
