import type { SourceFile } from "../file/SourceFile.js";
import { badFile } from "../Problems.js";
import { exceeds, type ChunkParser } from "./parseChunks.js";

/** `quoted` tells, for each cell, whether it stood in quotes. */
export type CsvVisitor = (cells: string[], quoted: boolean[], row: number) => void;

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
      const inQuotes = at < length && text.charCodeAt(at) === QUOTE;
      quoted.push(inQuotes);
      if (inQuotes) {
        const first = text.indexOf('"', at + 1);
        let close = first;
        while (close !== -1 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
        if (close === -1) {
          if (atEnd) throw badFile(`A quote in ${this.place} is never closed. The file may be cut short.`);
          return -1;
        }
        const cell = text.slice(at + 1, close);
        cells.push(close === first ? cell : cell.replaceAll('""', '"'));
        at = this.skipSpaces(text, close + 1);
      } else {
        const from = at;
        for (let code; at < length && (code = text.charCodeAt(at)) !== delimiter && code !== LF && code !== CR;) at++;
        cells.push(text.slice(from, at).trim());
      }
      if (at >= length) return atEnd ? length : -1;
      const next = text.charCodeAt(at);
      if (next === delimiter) continue;
      if (next === LF) return at + 1;
      if (next !== CR) {
        throw badFile(
          `Cell ${cells.length} of ${this.place} has text after its closing quote. Put the whole cell in quotes, ` +
            'and write each quote inside it twice ("").',
        );
      }
      if (at + 1 === length && !atEnd) return -1;
      return at + (text.charCodeAt(at + 1) === LF ? 2 : 1);
    }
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
