import type { Column, Filter, ModelDescription, Row } from "@facet/model";
import { toRow } from "../output/toRow.js";
import { concatSql, listSql, TAB } from "../sql/cellSql.js";
import { filterSql } from "../sql/filterSql.js";
import { givenKeys } from "../sql/keysSql.js";
import { whereSql } from "../sql/logic.js";
import { rowCells } from "../sql/rowsSql.js";
import { Source } from "../sql/Source.js";
import { planOfColumns } from "./readRows.js";
import type { ReadScope } from "./ReadScope.js";

/**
 * For each of the keys, these columns of the row that has it and matches the filter. The rows are held until the
 * transaction ends, and are taken in the order of the model's own key, so that two such statements cannot deadlock.
 */
export async function lockByKeys(
  scope: ReadScope,
  model: ModelDescription,
  key: readonly Column[],
  keys: readonly Row[],
  filter: Filter,
  columns: Iterable<Column>,
): Promise<(Row | undefined)[]> {
  const plan = planOfColumns(model, columns);
  const reader = await scope.uncounted().run((statement) => {
    const source = new Source(statement, model);
    const given = givenKeys(statement, key, keys);
    const cells = concatSql([`${given.alias}.n`, TAB, ...rowCells(source, plan)]);
    const rows = `FROM ${given.from}, ${source.table}${whereSql(given.link(source), filterSql(source, filter))}`;
    const order = model.key.map((column) => source.column(column)).join(", ");
    const locked = `SELECT ${cells} AS cells ${rows} ORDER BY ${order} FOR NO KEY UPDATE OF ${source.alias}`;
    return `SELECT ${listSql(["cells"])} FROM (${locked}) locked`;
  });
  const found = keys.map((): Row | undefined => undefined);
  for (let left = reader.number(); left > 0; left--) {
    const place = reader.number() - 1;
    found[place] = toRow(plan.selection, reader.row(plan));
  }
  return found;
}
