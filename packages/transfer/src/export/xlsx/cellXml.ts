import { isExactInstant, type Column } from "@facet/model";
import { needsMarking } from "../../spreadsheetText.js";
import type { ExportColumn } from "../ExportColumn.js";
import { CellStyles } from "./CellStyles.js";
import { xmlText } from "./xmlText.js";

/** A spreadsheet keeps this many digits of a number. */
const DIGITS = 15;
const DAY_MS = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
/** Spreadsheets disagree about the days before March 1900, and have none before that year. */
const FIRST_DAY = "1900-03-01";
const DATE = /^(\d{4}-\d\d-\d\d)(?:(T[\d:]{8}\.\d{3})(?:Z|([+-][\d:]{5})))?$/;

/** A number or a date is a cell of that kind where a spreadsheet can hold it exactly. All else is text. */
export function cellXml(place: string, { column, heading }: ExportColumn, text: string, styles: CellStyles): string {
  const number = (value: string | number, format: string): string =>
    `<c r="${place}" s="${styles.of(format)}"><v>${value}</v></c>`;
  switch (column.list ? "String" : column.type) {
    case "Boolean":
      return `<c r="${place}" t="b"><v>${Number(text === "true")}</v></c>`;
    case "Int":
    case "BigInt":
    case "Float":
    case "Decimal":
      if (text.replace(/^-?0?\.?|\./g, "").length > DIGITS || text.includes("e")) break;
      return number(text, numberFormat(column, text));
    case "DateTime": {
      const [, day = "", time, offset = ""] = DATE.exec(text) ?? [];
      // A date cell has no microseconds, and a column of one kind can be sorted and looked up in.
      if (day < FIRST_DAY || isExactInstant(column)) break;
      const days = (Date.parse(`${day}${time ?? "T00:00"}Z`) - EPOCH) / DAY_MS;
      // A date cell has no zone, so its format shows the offset, which an import reads.
      return number(days, time ? `yyyy-mm-dd hh:mm:ss "UTC${offset}"` : "yyyy-mm-dd");
    }
  }
  const isPlain = text !== "" && text.trim().normalize() === text && !needsMarking(text, heading);
  return textXml(place, text, isPlain ? CellStyles.TEXT : CellStyles.EXACT_TEXT);
}

export function textXml(place: string, text: string, style: number): string {
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${xmlText(text)}</t></is></c>`;
}

/** Every digit shows, where the General format would round a long number. Money keeps its two places. */
function numberFormat({ type, nativeArgs }: Column, text: string): string {
  const scale = (type === "Decimal" && nativeArgs[1]) || 0;
  const places = Math.max(text.split(".")[1]?.length ?? 0, scale <= 4 ? scale : 0);
  return places === 0 ? "0" : `0.${"0".repeat(places)}`;
}
