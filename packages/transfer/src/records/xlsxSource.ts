import type { SourceFile } from "../file/SourceFile.js";
import { readSheet } from "../parse/xlsx/readSheet.js";
import type { Sheet, Workbook } from "../parse/xlsx/Workbook.js";
import { badFile, quote } from "../Problems.js";
import { findModel } from "./findModel.js";
import type { Headings } from "./Headings.js";
import type { RecordSource } from "./RecordSink.js";
import { findHeader, HEADER_ROWS, isBlank, noHeader, TableReader, type Header, type TableRow } from "./TableReader.js";

/** A header is looked for no further down than this many characters of text. */
const HEAD_LENGTH = 4 * 1024 * 1024;

/** Reads the sheet that is named, or the one visible sheet whose header fits the model best. */
export async function xlsxSource(
  file: SourceFile,
  book: Workbook,
  headings: Headings,
  nulls: ReadonlySet<string>,
  name: string | undefined,
): Promise<RecordSource> {
  const sheets = book.sheets.filter((sheet) =>
    name === undefined ? !sheet.hidden : sheet.name.toLowerCase() === name.toLowerCase(),
  );
  if (sheets.length === 0) throw badFile(`Give --sheet with one of the workbook's sheets: ${listed(book.sheets)}.`);

  let first: TableRow | undefined;
  const fitting: (Sheet & { header: Header })[] = [];
  for (const sheet of sheets) {
    const rows = await firstRows(file, book, sheet);
    const header = findHeader(rows, headings);
    first ??= rows[0];
    if (header) fitting.push({ ...sheet, header });
  }
  const top = Math.max(...fitting.map(({ header }) => header.score));
  const best = fitting.filter(({ header }) => header.score === top);
  const [sheet, rival] = best.filter((one) => best.length === 1 || findModel([headings.model], one.name));
  if (best.length === 0) throw noHeader(headings, first);
  if (sheet === undefined || rival)
    throw badFile(`The sheets ${listed(best)} all fit ${headings.model.name}. Choose one with --sheet.`);
  if (name === undefined && book.sheets.length > 1) {
    file.notices.add(`Only the sheet ${quote(sheet.name)} was read, of ${listed(book.sheets)}; --sheet names another.`);
  }

  return {
    format: "xlsx",
    async read(sink) {
      const table = new TableReader(headings, sheet.header, sink, file.notices, nulls);
      const pieces = readSheet(file, book, sheet, {
        row(cells, row, hidden, exact) {
          if (hidden && !isBlank(cells)) file.notices.add("The sheet has hidden rows, which were imported too.");
          while (cells.length < sheet.header.cells.length) cells.push(null);
          table.add(cells, row, false, exact);
        },
        merged(range, firstRow, lastRow) {
          if (firstRow <= sheet.header.row || lastRow <= firstRow) return;
          sink.reject(
            headings.model,
            firstRow,
            `The cells ${range} are merged, so only the first has the value. Unmerge and fill them.`,
          );
        },
      });
      for await (const share of pieces) {
        file.advance(share);
        await sink.pause();
      }
    },
  };
}

async function firstRows(file: SourceFile, book: Workbook, sheet: Sheet): Promise<TableRow[]> {
  const rows: TableRow[] = [];
  let length = 0;
  const pieces = readSheet(file, book, sheet, {
    row(cells, row) {
      if (isBlank(cells) || length > HEAD_LENGTH) return;
      rows.push({ cells, row });
      for (const cell of cells) length += typeof cell === "string" ? cell.length : 0;
    },
  });
  for await (const share of pieces) {
    if (rows.length >= HEADER_ROWS || length > HEAD_LENGTH) break;
    if (share < 1) file.advance(0);
  }
  return rows;
}

function listed(sheets: readonly Sheet[]): string {
  return sheets.map(({ name }) => quote(name)).join(", ");
}
