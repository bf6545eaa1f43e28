import { codecOf, type Column } from "@facet/model";

/**
 * A statement answers with cells. A cell holds the JSON of one value, or nothing for NULL, so that it can be copied into
 * a response without being parsed. A field is one cell, or a text of several that each end with a tab. There, a list of
 * rows is its length and then each row's cells, so the text needs no names and no brackets.
 */
export const TAB = "E'\\t'";

/** A function takes at most 100 arguments. */
const MOST_ARGUMENTS = 100;

export function concatSql(parts: readonly string[]): string {
  if (parts.length <= MOST_ARGUMENTS) return parts.length === 0 ? "''" : `concat(${parts.join(", ")})`;
  const chunks: string[] = [];
  for (let at = 0; at < parts.length; at += MOST_ARGUMENTS)
    chunks.push(concatSql(parts.slice(at, at + MOST_ARGUMENTS)));
  return concatSql(chunks);
}

/** A row has at most 1,664 fields. */
const MOST_FIELDS = 1_600;

/** The same cells as a select list. PostgreSQL sends rows of fields at half the cost of building one long text. */
export function fieldsSql(parts: readonly string[]): string {
  return parts.length > MOST_FIELDS ? concatSql(parts) : parts.filter((part) => part !== TAB).join(", ");
}

/** The cell of an expression that has the column's type, less its tab. */
export function valueSql(column: Column, expression: string): string {
  // The type json keeps its text as it was given, where a tab can only be white space.
  if (column.sqlType === "json") return `translate(to_json(${expression})::text, ${TAB}, ' ')`;
  return codecOf(column).jsonSql?.(column, expression) ?? `to_json(${expression})`;
}

export function flagSql(condition: string): string {
  return `CASE WHEN ${condition} THEN 'true' END`;
}

/** The select list of a subquery that gives the cells of all of its rows, in the order of its FROM. */
export function listSql(parts: readonly string[]): string {
  return `concat(count(*), ${TAB}, string_agg(${concatSql(parts)}, ''))`;
}

export const EMPTY_LIST = "E'0\\t'";

/** The same for a subquery of one row at most, which needs no aggregate. */
export function oneSql(parts: readonly string[], rest: string): string {
  return `coalesce((SELECT ${concatSql(["E'1\\t'", ...parts])} ${rest}), ${EMPTY_LIST})`;
}
