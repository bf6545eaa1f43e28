import type { SourceFile } from "../file/SourceFile.js";
import { badFile } from "../Problems.js";
import { exceeds, type ChunkParser } from "./parseChunks.js";

/** `quoted` tells, for each cell, whether it stood in quotes. */
export type CsvVisitor = (cells: string[], quoted: boolean[], row: number) => void;

export type Quote = "double" | "none";

const NO_QUOTING = "If the file's quotes are all text, give --quote none.";
const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34];

/**
 * RFC 4180, with any line ends and with spaces around cells. Quotes are what keep null from the empty string, and
 * csv-parse tells of them only at a tenth of its speed.
 */
export class CsvParser implements ChunkParser {
  private row = 1;
  private readonly delimiter: number;

  constructor(
    private readonly file: SourceFile,
    delimiter: string,
    private readonly visit: CsvVisitor,
    private readonly quote: Quote = "double",
  ) {
    this.delimiter = delimiter.charCodeAt(0);
  }

  get place(): string {
    return `row ${this.row}`;
  }

  parse(text: string, atEnd: boolean): number {
    let start = 0;
    while (start < text.length) {
      const cells: string[] = [];
      const quoted: boolean[] = [];
      const end = this.readRow(text, start, atEnd, cells, quoted);
      if (end === -1) break;
      if (exceeds(this.file.limits.importRecordBytes, text, start, end)) throw this.file.recordTooLarge(this.place);
      this.visit(cells, quoted, this.row++);
      start = end;
    }
    return start;
  }

  /** Returns where the next row starts, or -1 when this one may go on in the next piece of text. */
  private readRow(text: string, start: number, atEnd: boolean, cells: string[], quoted: boolean[]): number {
    const { delimiter } = this;
    const { length } = text;
    for (let at = start; ; at++) {
      at = this.skipSpaces(text, at);
      const from = at;
      let inQuotes = at < length && text.charCodeAt(at) === QUOTE && this.quote === "double";
      if (inQuotes) {
        const first = text.indexOf('"', at + 1);
        let close = first;
        while (close !== -1 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
        if (close === -1) {
          if (atEnd)
            throw badFile(`A quote in ${this.place} is never closed. The file may be cut short. ${NO_QUOTING}`);
          return -1;
        }
        at = this.skipSpaces(text, close + 1);
        inQuotes = this.cellEnd(text, at) === at;
        const cell = text.slice(from + 1, close);
        if (inQuotes) cells.push(close === first ? cell : cell.replaceAll('""', '"'));
      }
      if (!inQuotes) {
        const hadQuotes = at > from;
        at = this.cellEnd(text, from);
        if (at >= length && !atEnd) return -1;
        const cell = text.slice(from, at).trim();
        if (hadQuotes && !this.startsWithQuotation(cell)) {
          throw badFile(
            `Cell ${cells.length + 1} of ${this.place} has text after its closing quote. Put the whole cell in ` +
              `quotes, and write each quote inside it twice (""). ${NO_QUOTING}`,
          );
        }
        cells.push(cell);
      }
      quoted.push(inQuotes);
      if (at >= length) return atEnd ? length : -1;
      const next = text.charCodeAt(at);
      if (next === delimiter) continue;
      if (next === LF) return at + 1;
      if (at + 1 === length && !atEnd) return -1;
      return at + (text.charCodeAt(at + 1) === LF ? 2 : 1);
    }
  }

  /**
   * Whether a cell with text after its closing quote is plain text, as `"Blue" period` is. In CSV, one that also ends with
   * a quote is more likely a quoted cell whose inner quotes were not doubled. TSV is often written with no quoting at all.
   */
  private startsWithQuotation(cell: string): boolean {
    return this.delimiter === TAB || (!cell.endsWith('"') && cell.split('"').length % 2 === 1);
  }

  private cellEnd(text: string, start: number): number {
    const { delimiter } = this;
    let at = start;
    for (let code; at < text.length && (code = text.charCodeAt(at)) !== delimiter && code !== LF && code !== CR;) at++;
    return at;
  }

  private skipSpaces(text: string, start: number): number {
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if ((code !== SPACE && code !== TAB) || code === this.delimiter) break;
    }
    return at;
  }
}
