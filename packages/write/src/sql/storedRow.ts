import { setExact, type Column, type ModelDescription, type Row, type TextRows } from "@facet/model";
import { toValue, valueSql, type Source } from "@facet/select";
import { valueText } from "./GivenRows.js";

/** A field for each of the columns, as stored, whatever the caller may read of them. */
export function columnsSql(source: Source, columns: readonly Column[]): string[] {
  return columns.map((column) => valueSql(column, source.column(column)));
}

/** The row of those fields, the first of which is at `start`. */
export function storedRow(columns: readonly Column[], fields: TextRows[number], start = 0): Row {
  const row: Row = {};
  columns.forEach((column, at) => setExact(row, column.property, toValue(column, fields[start + at] ?? "")));
  return row;
}

/** Text that is equal for two rows whose values in these columns are spelt alike, as those read from one row are. */
export function spelling(columns: readonly Column[], row: Row): string {
  const [only] = columns;
  if (only && columns.length === 1) return valueText(only, row[only.property]) ?? "\0";
  return columns.map((column) => valueText(column, row[column.property]) ?? "\0").join("\0");
}

const linking = new WeakMap<ModelDescription, readonly Column[]>();

/** The columns by which other rows refer to one of the model's, and it to them. */
export function linkColumns(model: ModelDescription): readonly Column[] {
  let columns = linking.get(model);
  if (columns === undefined) {
    const ends = model.relations.flatMap(({ foreignKey, opposite }) => [...foreignKey, ...opposite.references]);
    linking.set(model, (columns = [...new Set([...model.key, ...(model.uniqueKeys[0]?.columns ?? []), ...ends])]));
  }
  return columns;
}

const foreignKeys = new WeakMap<ModelDescription, readonly Column[]>();

/** The columns of all its foreign keys. One that two relations share is there twice. */
export function foreignKeysOf(model: ModelDescription): readonly Column[] {
  let columns = foreignKeys.get(model);
  if (columns === undefined)
    foreignKeys.set(model, (columns = model.relations.flatMap(({ foreignKey }) => foreignKey)));
  return columns;
}
