import { FacetError } from "@facet/model";
import type { SourceFile } from "../file/SourceFile.js";
import { CsvParser, type CsvVisitor } from "../parse/CsvParser.js";
import { parseChunks } from "../parse/parseChunks.js";
import { badFile, quote } from "../Problems.js";
import type { Spellings } from "../values/Spellings.js";
import { CsvCells } from "./CsvCells.js";
import type { Headings } from "./Headings.js";
import type { RecordSource } from "./RecordSink.js";
import { StrayQuotes } from "./StrayQuotes.js";
import { findHeader, noHeader, TableReader, type TableRow } from "./TableReader.js";

export interface CsvSample {
  readonly delimiter: string;
  readonly lineEnd: string;
  readonly rows: readonly (TableRow & { readonly allQuoted: boolean })[];
  readonly fault: FacetError | undefined;
}

const DELIMITERS = [",", ";", "\t", "|"];
/** Excel's way to name the delimiter, on the first line. */
const DECLARATION = /^"?sep=(.)"?[\r\n]/i;

/** The first rows of the file, as each delimiter that it may have would split them. */
export function sampleCsv(
  file: SourceFile,
  head: string,
  given: string | undefined,
  spellings: Spellings,
): CsvSample[] {
  const named = given === undefined ? DECLARATION.exec(head)?.[1] : /^(tab|\\t)$/i.test(given) ? "\t" : given;
  if (named !== undefined && !/^[^"\r\n]$/.test(named))
    throw badFile(`--delimiter takes one character or "tab", not ${quote(named)}.`);
  const lineEnd = /\r\n?|\n/.exec(head)?.[0] ?? "\n";
  return (named === undefined ? DELIMITERS : [named]).map((delimiter) => {
    const rows: (TableRow & { allQuoted: boolean })[] = [];
    const parser = new CsvParser(
      file,
      delimiter,
      (cells, quoted, row) => {
        rows.push({ cells, row, allQuoted: cells.every((cell, index) => quoted[index] || cell === "") });
      },
      spellings.quoting.given,
    );
    try {
      parser.parse(`${head}\n`, false);
      return { delimiter, lineEnd, rows, fault: undefined };
    } catch (error) {
      if (!(error instanceof FacetError)) throw error;
      return { delimiter, lineEnd, rows, fault: error };
    }
  });
}

/** The delimiter is the one under which a row names the most columns. */
export function csvSource(
  file: SourceFile,
  samples: readonly CsvSample[],
  headings: Headings,
  spellings: Spellings,
): RecordSource {
  const candidates = samples.flatMap((sample) => {
    const header = findHeader(sample.rows, headings);
    return header ? [{ ...sample, header }] : [];
  });
  const [best] = candidates.sort(
    (a, b) => b.header.score - a.header.score || b.header.cells.length - a.header.cells.length,
  );
  if (best === undefined) {
    const [{ rows, fault }] = samples as [CsvSample];
    throw samples.every((sample) => sample.fault) ? fault : noHeader(headings, rows[0]);
  }
  const { delimiter, lineEnd, header } = best;
  spellings.commaIsLikely = delimiter === ";";
  const quotesAll = best.rows[header.row - 1]?.allQuoted ?? false;
  const { quoting, nulls } = spellings;
  return {
    format: "CSV",
    async read(sink) {
      const table = new TableReader(headings, header, sink, file.notices, nulls);
      const reader = new CsvCells(quotesAll, delimiter === "\t" ? quoting : undefined, file.notices);
      const strays = quotesAll || quoting.given ? undefined : new StrayQuotes(delimiter, lineEnd);
      const visit: CsvVisitor = (cells, quoted, row) => {
        if (row === 1 && header.row > 1 && /^sep=/i.test(cells[0] ?? "")) return;
        if (row >= header.row) strays?.add(cells, quoted, row);
        const values = cells.map((cell, index) => reader.valueOf(cell, quoted[index] ?? false));
        table.add(values, row, true, quotesAll ? [] : quoted);
      };
      const parser = new CsvParser(file, delimiter, visit, quoting.given);
      await parseChunks(file, parser, () => sink.pause());
      strays?.settle(file.notices);
    },
  };
}
