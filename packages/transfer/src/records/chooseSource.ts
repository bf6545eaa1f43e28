import type { ModelDescription } from "@facet/model";
import type { SourceFile } from "../file/SourceFile.js";
import type { ImportFormat } from "../ImportFormat.js";
import type { ImportOptions } from "../ImportOptions.js";
import { Archive } from "../parse/xlsx/Archive.js";
import { readWorkbook } from "../parse/xlsx/Workbook.js";
import { badFile } from "../Problems.js";
import type { TransferHost } from "../TransferHost.js";
import type { Spellings } from "../values/Spellings.js";
import { csvSource, sampleCsv } from "./csvSource.js";
import { requireModel } from "./findModel.js";
import { formatSource } from "./formatSource.js";
import { Headings } from "./Headings.js";
import { jsonCollectionSource, jsonRecordSource, topKeys } from "./jsonSource.js";
import type { RecordSource } from "./RecordSink.js";
import { xlsxSource } from "./xlsxSource.js";

export interface ChosenSource extends RecordSource {
  readonly moduleFormat?: ImportFormat;
  close?(): void;
}

/** A title such as "[Draft]" starts a CSV file; an array of records does not start so. */
const JSON_START = /^\s*(\{\s*["}]|\[\s*([{[\]"]|$)|\/[/*].*\s*[[{]|```\w*\s*[[{])/;

/** Tells the kind of a file from its content. Its name counts only where it says JSON. */
export async function chooseSource(
  host: TransferHost,
  file: SourceFile,
  options: ImportOptions,
  spellings: Spellings,
  Matcher: typeof Headings = Headings,
): Promise<ChosenSource> {
  const { description } = host;
  const { models } = description;
  const model = options.model === undefined ? undefined : requireModel(models, options.model);
  const headings = (of = model ?? needModel(models)): Headings => new Matcher(of, options, file.notices);

  if (file.isZip) {
    const archive = await Archive.open(file);
    try {
      const source = await xlsxSource(
        file,
        await readWorkbook(archive, file),
        headings(),
        spellings.nulls,
        options.sheet,
      );
      return { ...source, close: () => archive.close() };
    } catch (error) {
      archive.close();
      throw error;
    }
  }

  const head = await file.head();
  if (head.trim() === "") throw badFile("The file is empty.");
  if (/^.?\0/s.test(head))
    throw badFile("The file is not text, or is UTF-16 without a byte-order mark. For that, give --encoding utf-16.");
  const format = host.modules.flatMap((module) => module.importFormats ?? []).find((one) => one.recognizes(head));
  if (format && (model === undefined || format.models.includes(model.prismaName))) {
    return { ...formatSource(format, description, file, head, options.delimiter, spellings), moduleFormat: format };
  }
  if (!JSON_START.test(head) && !/\.(json|jsonl|ndjson)(\.gz)?$/i.test(options.name ?? file.path)) {
    return csvSource(file, sampleCsv(file, head, options.delimiter, spellings), headings(), spellings);
  }
  const keys = topKeys(file, head);
  const isRecord = keys === undefined || (model !== undefined && headings().score(keys) >= 1);
  return isRecord ? jsonRecordSource(file, headings()) : jsonCollectionSource(file, models, model, headings);
}

function needModel(models: readonly ModelDescription[]): never {
  throw badFile(`Say which model the file's rows are for, with --model: ${models.map(({ name }) => name).join(", ")}.`);
}
