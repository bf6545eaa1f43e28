import { asList, isPlainObject, type Column, type Where } from "@facet/model";
import { measureColumn, type Measure, type SummaryQuery } from "../plan/summaryQuery.js";
import { listSql, TAB, valueSql } from "./cellSql.js";
import { columnSql } from "./columnSql.js";
import { filterSql } from "./filterSql.js";
import { allSql, anySql, notSql, whereSql } from "./logic.js";
import { directionSql } from "./orderSql.js";
import type { Reach } from "./rowsSql.js";
import { limitSql, sliceSql } from "./sliceSql.js";
import type { Source } from "./Source.js";

/** A SELECT of a list with a row for each group, whose cells are the query's measures. */
export function summarySql(reach: Reach, query: SummaryQuery): string {
  const { target, link } = reach();
  const { alias, statement } = target;
  const { measures, by, having, order, rows } = query;
  const selected = measures.map((measure, at) => `${measureSql(target, measure)} AS m${at}`);
  const grouping = by.length === 0 ? "()" : by.map((column) => target.column(column)).join(", ");
  const kept = having && havingSql(target, having);
  const sorting = order.map((term) => measureSql(target, term.measure) + directionSql(term)).join(", ");
  const from =
    "order" in rows ? sliceSql(target, link, rows) : target.table + whereSql(link, filterSql(target, rows.filter));
  const groups = `SELECT ${selected.join(", ")} FROM ${from} GROUP BY ${grouping}${kept ? ` HAVING ${kept}` : ""}${sorting && ` ORDER BY ${sorting}`}`;
  const cells = measures.flatMap((measure, at) => [valueSql(measureColumn(measure), `${alias}.m${at}`), TAB]);
  return `SELECT ${listSql(cells)} FROM (${limitSql(statement, groups, alias, query)}) ${alias}`;
}

function measureSql(source: Source, { kind, column }: Measure): string {
  if (column === undefined) return "count(*)";
  if (kind === "key") return source.column(column);
  return `${kind}(${source.column(column)}${column.nativeType === "Money" && kind === "avg" ? "::numeric" : ""})`;
}

/** Prisma's `having`, where a column takes its own filter, or one under `_sum` and the like. */
function havingSql(source: Source, having: Where): string | undefined {
  const parts = Object.entries(having).flatMap(([property, value]): string[] => {
    if (value === undefined) return [];
    const each = (): string[] => asList(value).flatMap((part) => havingSql(source, part as Where) ?? []);
    if (property === "AND") return each();
    if (property === "OR") return [anySql(each())];
    if (property === "NOT") return each().map(notSql);
    const column = source.model.properties.get(property) as Column;
    const words = isPlainObject(value) ? Object.entries(value) : [];
    const measured = words.filter(([word]) => word.startsWith("_"));
    const own = isPlainObject(value) ? Object.fromEntries(words.filter(([word]) => !word.startsWith("_"))) : value;
    return [
      filterSql(source, { [property]: own }),
      ...measured.flatMap(([word, filter]) => {
        const measure = { kind: word.slice(1), column } as Measure;
        return columnSql(source, measureColumn(measure), measureSql(source, measure), filter);
      }),
    ];
  });
  return parts.length === 0 ? undefined : allSql(parts);
}
