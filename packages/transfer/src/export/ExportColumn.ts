import {
  badInput,
  getExact,
  ValueProblem,
  type Access,
  type Column,
  type ModelDescription,
  type Row,
} from "@facet/model";
import { measureColumn, ROW_COUNT, Selection } from "@facet/select";
import { isWhollyVisible } from "../columnVisibility.js";
import { readPath, type FieldPath } from "../fieldPaths.js";

/** One column of the file. */
export interface ExportColumn extends FieldPath {
  readonly heading: string;
  /** The column that it holds, or for a count just one of its type. */
  readonly column: Column;
}

const MAX_COLUMNS = 200;

export function ownColumn(column: Column): ExportColumn {
  return { heading: column.name, via: [], end: column, column };
}

/** Each text is a path, or `HEADING=PATH`. */
export function chosenColumns(model: ModelDescription, texts: readonly string[]): ExportColumn[] {
  if (texts.length > MAX_COLUMNS) throw badInput({ column: `Choose at most ${MAX_COLUMNS} columns.` });
  const headings = new Set<string>();
  return texts.map((text) => {
    const split = text.lastIndexOf("=");
    const name = text.slice(split + 1).trim();
    const heading = text.slice(0, Math.max(split, 0)).trim() || name;
    const path = readPath(model, name);
    if (path instanceof ValueProblem) throw badInput({ column: path.message });
    const column = path.end.kind === "column" ? path.end : measureColumn(ROW_COUNT);
    if (path.via.length > 0 && (column.list || column.type === "Json"))
      throw badInput({ column: `${name} is a list or JSON. Export it from ${column.model.name} itself.` });
    if (headings.size === headings.add(heading).size)
      throw badInput({ column: `Two columns have the heading ${JSON.stringify(heading)}.` });
    return { ...path, heading, column };
  });
}

/** Whether the caller may read it on every row that it sees. A related row that is hidden leaves a blank, as in the API. */
export function isExportable({ via, end }: FieldPath, access: Access): boolean {
  const relations = end.kind === "relation" ? [...via, end] : via;
  if (!relations.every((relation) => access.comparable(relation) && access.related(relation) !== false)) return false;
  return end.kind === "relation" || isWhollyVisible(end, access);
}

export function selectionFor(model: ModelDescription, paths: readonly FieldPath[]): Selection {
  const root = new Selection(model);
  const noArguments = (): { api: Row } => ({ api: {} });
  for (const { via, end } of paths) {
    const last = via.reduce((from, step) => from.load(step.property, step, "rows", noArguments).selection, root);
    if (end.kind === "column") last.columns.add(end);
    else last.load(end.property, end, "count", noArguments);
  }
  return root;
}

/** Its value in a row that was read by `selectionFor`. */
export function valueIn(row: Row, { via, end }: FieldPath): unknown {
  let holder: Row | null = row;
  for (const { property } of via) holder &&= holder[property] as Row | null;
  return holder && getExact(holder, end.property);
}
