import { shownBucket } from "../measure.js";
import type { Distinct, ListQuery } from "../plan/Plan.js";
import { filterSql } from "./filterSql.js";
import { leadersSql } from "./leadersSql.js";
import { whereSql } from "./logic.js";
import { bucketSql } from "./measureSql.js";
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
  const { from, ordering } = candidatesSql(source, link, query, selected);
  if (sortValues) selected.push(...named(ordering.expressions));
  const order = ordering.list;
  const sorted = `SELECT ${selected.join(", ")} ${from}${order && ` ORDER BY ${order}`}`;
  return `(${limitSql(statement, sorted, alias, query)}) ${alias}`;
}

export function sortValueName(at: number): string {
  return `"$${at}"`;
}

function named(sortValues: readonly string[]): string[] {
  return sortValues.map((expression, at) => `${expression} AS ${sortValueName(at)}`);
}

/** Whether the query has any row. */
export function anyRowSql(source: Source, link: string, query: ListQuery): string {
  const { from, ordering } = candidatesSql(source, link, query, []);
  // EXISTS would drop the order, and with it the index that finds the nearest row at once.
  return `(SELECT true ${from} ORDER BY ${ordering.list} LIMIT 1)`;
}

export function distinctSql(source: Source, { columns, shown }: Distinct): string {
  return columns.map((column) => bucketSql(source, column, shown ? shownBucket(column) : undefined)).join(", ");
}

/** The FROM and WHERE of the rows that are to be sorted, and their order. */
function candidatesSql(
  source: Source,
  link: string,
  query: ListQuery,
  selected: readonly string[],
): { from: string; ordering: Ordering } {
  const { filter, order, distinct, fromRow, take } = query;
  const ordering = new Ordering(source, order);
  const conditions = [link, filterSql(source, filter)];
  if (fromRow !== undefined) conditions.push(...fromRowSql(source, query, ordering));
  else if (link === "true" && take !== undefined && !distinct && !query.searches)
    conditions.push(leadersSql(source, query, upperBound(query)));
  const table = `FROM ${source.table}${ordering.joins}`;
  if (!distinct && !needsFence(query))
    return { from: table + whereSql(...conditions, ...ordering.within(query)), ordering };

  const rows = `${[...selected, ...named(ordering.expressions)].join(", ")} ${table}${whereSql(...conditions)}`;
  let inner = `SELECT ${rows} OFFSET 0`;
  if (distinct) {
    const on = distinctSql(source, distinct);
    const choosing = distinct.reversed ? ordering.reversed() : ordering;
    inner = `SELECT DISTINCT ON (${on}) ${rows} ORDER BY ${[on, choosing.list].filter(Boolean).join(", ")}`;
  }
  const values = order.map((_, at) => `${source.alias}.${sortValueName(at)}`);
  const outer = new Ordering(source, order, values);
  return { from: `FROM (${inner}) ${source.alias}${whereSql(...outer.within(query))}`, ordering: outer };
}

/**
 * Whether the rows must be found before their order and their cursor come into it. PostgreSQL would otherwise pass over
 * a search's index for one that has the order, repeat a subquery for each comparison with the cursor, or evaluate an
 * expression on a hidden row.
 */
function needsFence({ searches, after, before, order, filter }: ListQuery): boolean {
  if (searches) return true;
  return !!(after ?? before) && order.some(({ related, column }) => related ?? (column.sql && filter !== true));
}

function fromRowSql({ statement, model }: Source, { order, fromRow = true }: ListQuery, ordering: Ordering): string[] {
  const start = new Source(statement, model);
  const startOrder = new Ordering(start, order);
  const found = `FROM ${start.table}${startOrder.joins}${whereSql(filterSql(start, fromRow))}`;
  const values = startOrder.expressions.map((expression) => `(SELECT ${expression} ${found})`);
  return [`EXISTS (SELECT ${found})`, ordering.fromRow(values)];
}

type Size = Pick<ListQuery, "take" | "skip" | "atMost">;

function upperBound({ take = 0, skip = 0 }: Size): number {
  return 2 ** Math.ceil(Math.log2(Math.max(take + skip, 1)));
}

/**
 * With a parameter alone for its LIMIT, PostgreSQL takes a statement to read a tenth of the table, and plans it anew
 * each time. So the text holds the next power of two as an upper bound, and the size itself is a parameter around that.
 */
export function limitSql(statement: Statement, select: string, alias: string, size: Size): string {
  const { take, skip, atMost } = size;
  const offset = (): string => (skip ? ` OFFSET ${statement.typed(String(skip), "bigint")}` : "");
  if (take === undefined) return `${select}${atMost === undefined ? "" : ` LIMIT ${atMost}`}${offset()}`;
  return `SELECT * FROM (${select} LIMIT ${upperBound(size)}) ${alias} LIMIT ${statement.typed(String(take), "bigint")}${offset()}`;
}
