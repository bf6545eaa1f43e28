import type { Column } from "@facet/model";
import { columnName, type Source } from "@facet/select";

/**
 * An item of FROM under the source's alias, with each combination of the values that have been read from it so far, and
 * its number of rows as `facet_rows`. Many rows mostly share a few parents, which a filter then need look up only once. `rows`
 * gives a SELECT of those columns under their own names. Parents are taken in the order of their keys.
 */
export function combinationsSql({ alias, model, used }: Source, rows: (columns: readonly Column[]) => string): string {
  const columns = [...used];
  const names = columns.map(columnName);
  const from = `FROM (${rows(columns)}) subjects`;
  const parents = model.relations.flatMap(({ foreignKey }) => foreignKey.filter((column) => used.has(column)));
  const order = parents.length > 0 ? ` ORDER BY ${parents.map(columnName).join(", ")}` : "";
  if (parents.length === 0 || columns.some(({ type, nativeType }) => type === "Json" || nativeType === "Xml"))
    return `(SELECT ${[...names, "1 AS facet_rows"].join(", ")} ${from}${order} OFFSET 0) ${alias}`;
  // Texts that are equal to their column may yet differ to a filter.
  const spellings = columns
    .filter(({ type }) => type === "String")
    .map((column) => `${columnName(column)}::text COLLATE "C"`);
  return `(SELECT ${names.join(", ")}, count(*) AS facet_rows ${from} GROUP BY ${[...names, ...spellings].join(", ")}${order} OFFSET 0) ${alias}`;
}
