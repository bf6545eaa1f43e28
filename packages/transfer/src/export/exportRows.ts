import { Access, ADMIN, badInput, FacetError, parseUnroundedJson, refusal } from "@facet/model";
import type { Limits, ModelDescription, Row } from "@facet/model";
import { argumentNames, countRows, sortedRows, type ListQuery } from "@facet/select";
import { scopeOf } from "../scopeOf.js";
import { requireModel } from "../records/findModel.js";
import { sqlFields, transferableColumns } from "../transferableColumns.js";
import type { TransferHost } from "../TransferHost.js";
import { readZone } from "../values/readZone.js";
import { chosenColumns, isExportable, ownColumn, type ExportColumn } from "./ExportColumn.js";
import { EXPORT_FORMATS, type Write } from "./exportFormats.js";
import type { ExportOptions, ExportSettings } from "./ExportOptions.js";
import { readPages } from "./readPages.js";
import { sortedBy } from "./sortedBy.js";
import { doesNotFit } from "./xlsx/sheetXml.js";

export interface Export {
  readonly fileName: string;
  readonly mediaType: string;
  /** The columns that the file lacks: those withheld on some row, or for an admin those that the class does not expose. */
  readonly omitted: readonly string[];
  /** Hands the file to `write` piece by piece, from one snapshot, and returns the number of rows. */
  run(write: Write): Promise<number>;
}

/** Checks the request, so that a refusal comes before any output. */
export function exportRows(host: TransferHost, modelName: string, options: ExportOptions = {}): Export {
  const { caller = ADMIN, format: formatName = "csv", column: chosen = [], timeZone, signal } = options;
  const model = requireModel(host.description.models, modelName);
  const format = EXPORT_FORMATS.get(formatName);
  if (!format) throw badInput({ format: "Must be csv, xlsx, json or jsonl." });
  const access = Access.of(caller);
  if (!mayList(model, access)) throw refusal(caller, `export ${model.name}`);
  const query = rowsAskedFor(model, options, access, host.limits);
  const { columns, omitted } = columnsAskedFor(model, chosen, access);
  const style = {
    zone: readZone(timeZone),
    enumLabels: chosen.length > 0 && !formatName.startsWith("json"),
  };

  return {
    fileName: `${model.name}.${formatName}`,
    mediaType: format.mediaType,
    omitted,
    run: (write) =>
      host.transact(caller, { snapshot: true, unlimited: true }, async (session) => {
        const { maxRows } = format;
        const total = maxRows && (await countRows(scopeOf(session), model, query.filter));
        if (total && total > maxRows)
          throw doesNotFit(`there are ${total}, and a sheet holds ${maxRows}`, "filter them");
        let count = 0;
        async function* pages(): AsyncIterable<Row[]> {
          for await (const rows of readPages(session, model, columns, query)) {
            signal?.throwIfAborted();
            count += rows.length;
            yield rows;
          }
        }
        await format.write({ model, columns, style, pages: pages() }, write, options.bom ?? false);
        return count;
      }),
  };
}

/** A model that has neither its derived list nor its connection cannot be listed here either, except by an admin. */
function mayList(model: ModelDescription, access: Access): boolean {
  const { list, connection } = model.operations;
  return access.rows(model, "read") !== false && (access.administers(model) || (list ?? connection) !== undefined);
}

function rowsAskedFor(model: ModelDescription, settings: ExportSettings, access: Access, limits: Limits): ListQuery {
  const { where, search, sort = [] } = settings;
  if (search !== undefined && !model.search) throw badInput({ search: `${model.name} has no full-text search.` });
  const args = {
    where: parseJson(where, limits.inputDepth),
    orderBy: sortedBy(model, sort),
    [argumentNames(model).search]: search,
  };
  return sortedRows(model, args, { access, limits });
}

/** A column that the caller may read on only some rows is left out: as a blank, importing it would clear it. */
function columnsAskedFor(
  model: ModelDescription,
  chosen: readonly string[],
  access: Access,
): { columns: ExportColumn[]; omitted: string[] } {
  if (chosen.length > 0) {
    const wanted = chosenColumns(model, chosen);
    const columns = wanted.filter((one) => isExportable(one, access));
    if (columns.length === 0) throw refusal(access.caller, "export any of these columns");
    return { columns, omitted: wanted.filter((one) => !columns.includes(one)).map(({ heading }) => heading) };
  }
  const offered = [...transferableColumns(model), ...sqlFields(model)];
  const columns = offered.map(ownColumn).filter((one) => isExportable(one, access));
  // Only an admin learns of columns that the API does not have.
  const known = access.administers(model) ? [...model.columns, ...model.opaque] : offered;
  return { columns, omitted: known.filter((one) => !columns.some(({ end }) => end === one)).map(({ name }) => name) };
}

function parseJson(text: string | undefined, maxDepth: number): unknown {
  if (text === undefined) return undefined;
  let value: unknown;
  try {
    value = parseUnroundedJson(text, "where");
  } catch (error) {
    if (error instanceof FacetError) throw error;
    throw badInput({ where: 'Must be JSON, such as {"id": {"gt": 5}}.' });
  }
  if (isDeeper(value, maxDepth)) throw badInput({ where: `Must be nested at most ${maxDepth} deep.` });
  return value;
}

function isDeeper(value: unknown, depth: number): boolean {
  return (
    typeof value === "object" &&
    value !== null &&
    (depth === 0 || Object.values(value).some((item) => isDeeper(item, depth - 1)))
  );
}
