import type { Filter, ModelDescription } from "@facet/model";
import type { ListQuery, PageQuery, Plan, Step } from "../plan/Plan.js";
import { concatSql, EMPTY_LIST, flagSql, listSql, oneSql, TAB, valueSql } from "./cellSql.js";
import { filterSql } from "./filterSql.js";
import { whereSql } from "./logic.js";
import { anyRowSql, sliceSql, sortValueName } from "./sliceSql.js";
import { Source } from "./Source.js";
import type { Statement } from "./Statement.js";

/** Gives a fresh alias for the rows that are read, and the condition that ties them to the row above, if any. */
export type Reach = () => { target: Source; link: string };

/** The cells of one row, in the order of its selection: columns, field rules, then relations. */
export function rowCells(source: Source, plan: Plan): string[] {
  const parts: string[] = [];
  for (const column of plan.columns) if (column) parts.push(valueSql(column, source.column(column)), TAB);
  for (const permit of plan.permits)
    if (typeof permit !== "boolean") parts.push(flagSql(filterSql(source, permit)), TAB);
  for (const step of plan.steps) if (step.permit !== false) parts.push(permitted(source, step));
  return parts;
}

/** A withheld relation is not read at all, or a list in it that is too long would tell of its size. */
function permitted(source: Source, step: Step): string {
  if (step.permit === true) return stepSql(source, step);
  return `CASE WHEN ${filterSql(source, step.permit)} THEN concat('true', ${TAB}, ${stepSql(source, step)}) ELSE ${TAB} END`;
}

function stepSql(source: Source, step: Step): string {
  const reach: Reach = () => source.follow(step.relation);
  switch (step.kind) {
    case "one":
      return oneRowSql(reach, step.plan, step.filter);
    case "list":
      return `(${listRowsSql(reach, step.plan, step.query)})`;
    case "count":
      return countSql(reach, step.filter);
    case "page":
      return pageSql(reach, step.plan, step.page);
  }
}

export function atRoot(statement: Statement, model: ModelDescription): Reach {
  return () => ({ target: new Source(statement, model), link: "true" });
}

/** `order` chooses among several rows, where the filter is not sure to match just one. */
export function oneRowSql(reach: Reach, plan: Plan, filter: Filter, order?: (target: Source) => string): string {
  if (filter === false) return EMPTY_LIST;
  const { target, link } = reach();
  const cells = rowCells(target, plan);
  // Nothing enforces the keys that a view declares.
  const first = order ? ` ORDER BY ${order(target)} LIMIT 1` : plan.model.view ? " LIMIT 1" : "";
  return oneSql(cells, `FROM ${target.table}${whereSql(link, filterSql(target, filter))}${first}`);
}

/** A SELECT of the list's cells. With `sortValues`, each row ends with those that its cursor is made of. */
export function listRowsSql(reach: Reach, plan: Plan, query: ListQuery, sortValues = false): string {
  if (query.filter === false) return `SELECT ${EMPTY_LIST}`;
  const { target, link } = reach();
  const cells = rowCells(target, plan);
  for (const [at, { column }] of sortValues ? query.order.entries() : []) {
    cells.push(valueSql(column, `${target.alias}.${sortValueName(at)}`), TAB);
  }
  return `SELECT ${listSql(cells)} FROM ${sliceSql(target, link, query, sortValues)}`;
}

export function countSql(reach: Reach, filter: Filter): string {
  if (filter === false) return EMPTY_LIST;
  const { target, link } = reach();
  return `(SELECT concat(count(*), ${TAB}) FROM ${target.table}${whereSql(link, filterSql(target, filter))})`;
}

export function pageSql(reach: Reach, plan: Plan, { rows, cursors, total, earlier, later }: PageQuery): string {
  const parts: string[] = [];
  if (rows) parts.push(`(${listRowsSql(reach, plan, rows, cursors)})`);
  if (total !== undefined) parts.push(countSql(reach, total));
  for (const probe of [earlier, later]) {
    const found = probe && reach();
    if (found) parts.push(anyRowSql(found.target, found.link, probe), TAB);
  }
  return parts.length === 1 ? (parts[0] as string) : concatSql(parts);
}
