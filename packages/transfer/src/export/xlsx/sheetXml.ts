import { FacetError, type Row } from "@facet/model";
import { cellText } from "../apiValue.js";
import { valueIn } from "../ExportColumn.js";
import type { Table } from "../Table.js";
import { CellStyles } from "./CellStyles.js";
import { cellXml, textXml } from "./cellXml.js";
import { XML_START } from "./xmlText.js";

export const SHEET_ROWS = 1_048_576;
const CELL_CHARACTERS = 32_767;
/** Excel cannot open a part that needs the 64-bit form of zip. */
const SHEET_BYTES = 4e9;
const [MIN_WIDTH, MAX_WIDTH] = [10, 50];

/** The one sheet of a workbook, piece by piece. The header stays in view, and the first page sets the widths. */
export async function* sheetXml(table: Table, styles: CellStyles): AsyncIterable<Buffer> {
  const { columns, style, pages } = table;
  const letters = columns.map((_column, index) => columnLetters(index));
  let [count, bytes] = [1, 0];
  const rowXml = (row: Row): string => {
    let xml = `<row r="${++count}">`;
    for (const [at, one] of columns.entries()) {
      const text = cellText(one.column, valueIn(row, one), style);
      if (text === null) continue;
      if (text.length > CELL_CHARACTERS) {
        const cause = `${one.heading} in row ${count} has ${text.length} characters, and a cell holds ${CELL_CHARACTERS}`;
        throw doesNotFit(cause, "leave that column out");
      }
      xml += cellXml(`${letters[at]}${count}`, one, text, styles);
    }
    return `${xml}</row>`;
  };

  for await (const rows of pages) {
    const piece = Buffer.from((bytes === 0 ? opening(table, letters, rows) : "") + rows.map(rowXml).join(""));
    if ((bytes += piece.length) > SHEET_BYTES) throw doesNotFit("the sheet would take more than 4 GB", "filter them");
    yield piece;
  }
  yield Buffer.from("</sheetData></worksheet>");
}

export function doesNotFit(cause: string, remedy: string): FacetError {
  return new FacetError(
    "BAD_USER_INPUT",
    `The rows do not fit a workbook: ${cause}. Export them as CSV, or ${remedy}.`,
  );
}

function opening({ columns, style }: Table, letters: readonly string[], rows: readonly Row[]): string {
  const widths = columns.map((one, at) => {
    const lengths = rows.map((row) => cellText(one.column, valueIn(row, one), style)?.length ?? 0);
    const width = Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, one.heading.length, ...lengths) + 2);
    return `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`;
  });
  const header = columns.map(({ heading }, at) => textXml(`${letters[at]}1`, heading, CellStyles.HEADING));
  return (
    `${XML_START}<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">` +
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    `<cols>${widths.join("")}</cols><sheetData><row r="1">${header.join("")}</row>`
  );
}

function columnLetters(index: number): string {
  return (index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
