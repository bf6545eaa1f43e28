import type { OrderTerm } from "../order/parseOrder.js";
import type { Bound, ListQuery } from "../plan/Plan.js";
import { filterSql } from "./filterSql.js";
import { whereSql } from "./logic.js";
import { Ordering } from "./orderSql.js";
import { columnName, Source } from "./Source.js";
import type { Statement } from "./Statement.js";

/**
 * The rows of a query, filtered, sorted and cut, as an item of FROM under the source's own alias. It hands on the
 * columns used so far, so what is selected from it must be written first. `sortValues` adds those of the order.
 */
export function sliceSql(source: Source, link: string, query: ListQuery, sortValues = false): string {
  const { alias, statement } = source;
  const selected = [...source.used].map((column) => `${alias}.${columnName(column)}`);
  const ordering = new Ordering(source, query.order);
  if (sortValues)
    selected.push(...ordering.expressions.map((expression, at) => `${expression} AS ${sortValueName(at)}`));
  let rows = `FROM ${source.table}${ordering.joins}${conditionsSql(source, link, query, ordering)}`;
  let order = ordering.list;
  if (query.distinct?.length) {
    const on = query.distinct.map((column) => source.column(column)).join(", ");
    const keys = ordering.expressions.map((expression, at) => `${expression} AS "$key${at}"`);
    const firsts = `SELECT DISTINCT ON (${on}) ${[...selected, ...keys].join(", ")} ${rows} ORDER BY ${[on, order].filter(Boolean).join(", ")}`;
    [rows, order] = [`FROM (${firsts}) ${alias}`, ordering.listOf((at) => `"$key${at}"`)];
    selected.splice(0, Infinity, "*");
  }
  const sorted = `SELECT ${selected.join(", ")} ${rows}${order && ` ORDER BY ${order}`}`;
  return `(${limitSql(statement, sorted, alias, query)}${query.lock ? ` FOR NO KEY UPDATE OF ${alias}` : ""}) ${alias}`;
}

export function sortValueName(at: number): string {
  return `"$${at}"`;
}

/** Whether the query has any row. */
export function anyRowSql(source: Source, link: string, query: ListQuery): string {
  const ordering = new Ordering(source, query.order);
  const rows = `FROM ${source.table}${ordering.joins}${conditionsSql(source, link, query, ordering)}`;
  // EXISTS would drop the order, and with it the index that finds the nearest row at once.
  return `(SELECT true ${rows} ORDER BY ${ordering.list} LIMIT 1)`;
}

function conditionsSql(source: Source, link: string, query: ListQuery, ordering: Ordering): string {
  const { filter, order, after, before, fromRow } = query;
  const values = (bound: Bound): (string | null)[] =>
    bound.values.map((value, at) =>
      value === null ? null : source.statement.value((order[at] as OrderTerm).column, value),
    );
  const conditions = [link, filterSql(source, filter)];
  if (after) conditions.push(ordering.after(values(after), after.inclusive));
  if (before) conditions.push(ordering.reversed().after(values(before), before.inclusive));
  if (fromRow !== undefined) {
    const start = new Source(source.statement, source.model);
    const startOrder = new Ordering(start, order);
    const found = `FROM ${start.table}${startOrder.joins}${whereSql(filterSql(start, fromRow))}`;
    conditions.push(`EXISTS (SELECT ${found})`);
    conditions.push(ordering.fromRow(startOrder.expressions.map((expression) => `(SELECT ${expression} ${found})`)));
  }
  return whereSql(...conditions);
}

/**
 * With a parameter alone for its LIMIT, PostgreSQL takes a statement to read a tenth of the table, and plans it anew
 * each time. So the text holds the next power of two as an upper bound, and the size itself is a parameter around that.
 */
export function limitSql(
  statement: Statement,
  select: string,
  alias: string,
  { take, skip, atMost }: Pick<ListQuery, "take" | "skip" | "atMost">,
): string {
  const offset = (): string => (skip ? ` OFFSET ${statement.typed(String(skip), "bigint")}` : "");
  if (take === undefined) return `${select}${atMost === undefined ? "" : ` LIMIT ${atMost}`}${offset()}`;
  const bound = 2 ** Math.ceil(Math.log2(Math.max(take + (skip ?? 0), 1)));
  return `SELECT * FROM (${select} LIMIT ${bound}) ${alias} LIMIT ${statement.typed(String(take), "bigint")}${offset()}`;
}
