import { stringifyExactJson, type Row } from "@facet/model";
import { guardFormula, needsMarking } from "../spreadsheetText.js";
import { apiValue, cellText } from "./apiValue.js";
import { valueIn, type ExportColumn } from "./ExportColumn.js";
import type { Table } from "./Table.js";
import { SHEET_ROWS } from "./xlsx/sheetXml.js";
import { writeWorkbook } from "./xlsx/writeWorkbook.js";

export type Write = (piece: string | Buffer) => Promise<void>;

export interface ExportFormat {
  readonly mediaType: string;
  /** How many rows a file can hold. */
  readonly maxRows?: number;
  write(table: Table, write: Write, bom: boolean): Promise<void>;
}

export const EXPORT_FORMATS: ReadonlyMap<string, ExportFormat> = new Map<string, ExportFormat>([
  [
    "csv",
    {
      mediaType: "text/csv; charset=utf-8",
      write(table, write, bom) {
        const header = table.columns.map(({ heading }) => csvText(guardFormula(heading), false)).join(",");
        return writeText(table, write, `${bom ? "\ufeff" : ""}${header}\r\n`, (row) => csvRow(table, row));
      },
    },
  ],
  [
    "xlsx",
    {
      mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
      maxRows: SHEET_ROWS - 1,
      write: writeWorkbook,
    },
  ],
  [
    "json",
    {
      mediaType: "application/json; charset=utf-8",
      async write(table, write) {
        let count = 0;
        await writeText(table, write, "[", (row) => `${count++ === 0 ? "" : ","}\n${jsonRecord(table, row)}`);
        await write("\n]\n");
      },
    },
  ],
  [
    "jsonl",
    {
      mediaType: "application/jsonl; charset=utf-8",
      write: (table, write) => writeText(table, write, "", (row) => `${jsonRecord(table, row)}\n`),
    },
  ],
]);

/** Nothing is written before the first page has been read, so that a failure there can still be an error response. */
async function writeText({ pages }: Table, write: Write, start: string, line: (row: Row) => string): Promise<void> {
  let text = start;
  for await (const rows of pages) {
    for (const row of rows) text += line(row);
    await write(text);
    text = "";
  }
}

function jsonRecord({ columns, style }: Table, row: Row): string {
  return stringifyExactJson(
    Object.fromEntries(columns.map((one) => [one.heading, apiValue(one.column, valueIn(row, one), style)])),
  );
}

/** Lines of a cell that end as rows do could be rows between stray quotes, unless the cells beside it are quoted too. */
function csvRow({ columns, style }: Table, row: Row): string {
  const texts = columns.map((one) => cellText(one.column, valueIn(row, one), style));
  const quotesAll = texts.some((text) => text?.includes("\r\n"));
  return `${columns.map((one, index) => csvCell(one, texts[index] ?? null, quotesAll)).join(",")}\r\n`;
}

/** Null is a blank cell. Quotes keep text from being taken for a repeated header, a row of totals or no value. */
function csvCell({ column, heading }: ExportColumn, plain: string | null, quoted: boolean): string {
  if (plain === null) return "";
  const text = /^(Int|BigInt|Float|Decimal)$/.test(column.type) ? plain : guardFormula(plain);
  return csvText(text, quoted || needsMarking(text, heading));
}

/** Quotes keep what any delimiter would split, and whatever an import would trim or normalise. */
function csvText(text: string, quoted: boolean): string {
  const needsQuotes = text === "" || /[",;|\t\r\n]|^\s|\s$/.test(text) || text !== text.normalize();
  return quoted || needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}
