import { SourceFile } from "./file/SourceFile.js";
import type { ImportOptions } from "./ImportOptions.js";
import { shorten, shownValue } from "./Problems.js";
import { chooseSource } from "./records/chooseSource.js";
import { Headings } from "./records/Headings.js";
import type { Layout, RecordSink } from "./records/RecordSink.js";
import type { TransferHost } from "./TransferHost.js";
import { Spellings } from "./values/Spellings.js";

/** What a person needs in order to say where a file's columns go. */
export interface Survey {
  /** Empty for a file of a module's format, which knows its columns. */
  readonly columns: readonly SurveyedColumn[];
  /** All that `map` can name. */
  readonly fields: readonly string[];
}

export interface SurveyedColumn {
  readonly heading: string;
  /** What an import would read it into. */
  readonly field: string | null;
  /** Its first different values. */
  readonly samples: string[];
}

const [SURVEYED_ROWS, SAMPLES, MAX_COLUMNS] = [50, 5, 200];
/** A longer one could not be sent back in a URL, as `map`. */
const MAX_HEADING_LENGTH = 16 * 1024;
const ENOUGH = new Error("The survey has seen enough rows.");

/** Reads the start of a file as an import would, but refuses no heading. It does not touch the database. */
export async function surveyFile(host: TransferHost, path: string, options: ImportOptions): Promise<Survey> {
  const file = await SourceFile.open(path, host.limits, options);
  const columns = new Map<string, SurveyedColumn>();
  const headingsOf = new WeakMap<Layout, readonly string[]>();
  let fields: readonly string[] = [];

  class AnyHeadings extends Headings {
    /** Where no row names a field, the header is the fullest row. A cell with a delimiter in it was split wrongly. */
    override score(cells: readonly unknown[]): number {
      const filled = cells.filter((cell) => /^[^\t;|]+$/.test(String(cell ?? ""))).length;
      return super.score(cells) || filled / (filled + 1);
    }

    override layout(headings: readonly string[], table: boolean): Layout {
      fields = this.fields;
      for (const heading of headings) {
        if (
          heading === "" ||
          heading.length > MAX_HEADING_LENGTH ||
          columns.has(heading) ||
          columns.size === MAX_COLUMNS
        )
          continue;
        columns.set(heading, { heading, field: this.fieldOf(heading) ?? null, samples: [] });
      }
      const layout = { model: this.model, slots: [], table };
      headingsOf.set(layout, headings);
      return layout;
    }
  }

  let rows = 0;
  const sink: RecordSink = {
    add(layout, values) {
      if (++rows > SURVEYED_ROWS) return;
      for (const [index, heading] of headingsOf.get(layout)?.entries() ?? []) {
        const samples = columns.get(heading)?.samples;
        const text = shorten(shownValue(values[index] ?? ""));
        if (samples && samples.length < SAMPLES && text !== "" && !samples.includes(text)) samples.push(text);
      }
    },
    reject: () => void rows++,
    pause: () => (rows < SURVEYED_ROWS ? Promise.resolve() : Promise.reject(ENOUGH)),
  };

  const source = await chooseSource(host, file, options, new Spellings(options), AnyHeadings);
  try {
    if (!source.moduleFormat) await source.read(sink);
  } catch (error) {
    if (error !== ENOUGH) throw error;
  } finally {
    source.close?.();
  }
  return { columns: [...columns.values()], fields };
}
