import type { Description, ModelDescription } from "@facet/model";
import type { SourceFile } from "../file/SourceFile.js";
import type { ImportFile, ImportFormat } from "../ImportFormat.js";
import { CsvParser } from "../parse/CsvParser.js";
import { JsonParser } from "../parse/JsonParser.js";
import { parseChunks } from "../parse/parseChunks.js";
import type { Spellings } from "../values/Spellings.js";
import { sampleCsv, type CsvSample } from "./csvSource.js";
import type { Layout, RecordSource, Slot } from "./RecordSink.js";
import { HEADER_ROWS } from "./TableReader.js";

/** Lets a module's format read the file. */
export function formatSource(
  format: ImportFormat,
  description: Description,
  file: SourceFile,
  head: string,
  delimiter: string | undefined,
  spellings: Spellings,
): RecordSource {
  return {
    format: format.name,
    read(sink) {
      const latest = new Map<string, { names: string[]; layout: Layout }>();
      const pause = (): Promise<void> => sink.pause();
      const face: ImportFile = {
        head,
        readJson: (opens, visit) => parseChunks(file, new JsonParser(file, { opens, visit }), pause),
        readCsv(visit) {
          const [widest] = sampleCsv(file, head, delimiter, spellings).sort((a, b) => cellCount(b) - cellCount(a)) as [
            CsvSample,
          ];
          spellings.commaIsLikely = widest.delimiter === ";";
          const parser = new CsvParser(
            file,
            widest.delimiter,
            (cells, _quoted, row) => {
              if (cells.some((cell) => cell !== ""))
                visit(
                  cells.map((cell) => cell || null),
                  row,
                );
            },
            spellings.quoting.given,
          );
          return parseChunks(file, parser, pause);
        },
        add(name, values, row) {
          const names = Object.keys(values);
          let known = latest.get(name);
          if (known?.names.length !== names.length || known.names.some((one, index) => one !== names[index])) {
            const model = formatModel(format, description, name);
            known = { names, layout: { model, slots: names.map((one) => slotOf(model, one)), table: false } };
            latest.set(name, known);
          }
          sink.add(known.layout, Object.values(values), row);
        },
        notice: (message) => void file.notices.add(message),
      };
      return format.read(face);
    },
  };
}

export function formatModel(format: ImportFormat, description: Description, name: string): ModelDescription {
  const model = description.stored.get(name);
  if (model && format.models.includes(name)) return model;
  throw new Error(`The import format "${format.name}" uses ${name}, which must be a Prisma model in its "models".`);
}

function cellCount({ rows }: CsvSample): number {
  return rows.slice(0, HEADER_ROWS).reduce((count, { cells }) => count + cells.length - 1, 0);
}

function slotOf(model: ModelDescription, heading: string): Slot {
  const [first = "", second] = heading.split(".");
  const field = model.properties.get(first);
  if (field?.kind === "column" && !field.sql && second === undefined) return { column: field, heading };
  if (field?.kind === "relation" && field.foreignKey.length > 0) {
    const column = field.target.properties.get(second ?? "");
    if (column?.kind === "column" && !column.sql) return { column, via: field, heading };
  }
  throw new Error(`An import format gave ${model.prismaName} a value for "${heading}", which is none of its columns.`);
}
