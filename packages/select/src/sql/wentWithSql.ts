import {
  fullSqlType,
  idOf,
  linkTable,
  logName,
  logSql,
  quoteName,
  sidesOf,
  type Column,
  type Relation,
} from "@facet/model";
import { Source } from "./Source.js";
import type { Statement } from "./Statement.js";

/** The name that a statement gives to the changes that it judges, with their `id` and `operation`. */
export const JUDGED = "judged";

/** How a row came to be deleted, as SQL: by which operation, and after which entry a related row must have gone to count. */
export interface Going {
  readonly operation: string;
  readonly after: string;
}

/** Whether history can show the rows of this relation that an operation deleted. */
export function recordsLosses({ model, target, list, opposite }: Relation): boolean {
  return list && opposite.list ? model.history || target.history : logName(target) !== undefined;
}

/**
 * The condition that the operation deleted a related row of `row` which passes. `passes` is given the SQL of that row's
 * last state. The links of a many-to-many relation are recorded apart from the rows, which `passesStored` tests.
 */
export function wentWithSql(
  row: Source,
  relation: Relation,
  going: Going,
  tests: { passes(before: string, nothing: Source): string; passesStored(target: Source): string },
): string {
  const { statement } = row;
  const { target, opposite, list } = relation;
  const [related, change] = [new Source(statement, target), statement.alias()];
  if (list && opposite.list) {
    const { name, near, far } = linkTable(relation);
    const links = lossesSql(statement, change, { name, log: logSql(relation), columns: [near] }, going, [
      row.column(idOf(row.model)),
    ]);
    const id = idOf(target);
    const farEnd = `(SELECT ${quoteName(far)} FROM jsonb_to_record(${change}.before) link (${quoteName(far)} ${fullSqlType(id)}))`;
    return `EXISTS (SELECT FROM ${links} JOIN ${related.table} ON ${related.column(id)} = ${farEnd} WHERE ${tests.passesStored(related)})`;
  }
  const [ours, theirs] = sidesOf(relation);
  const table = {
    name: logName(target) as string,
    log: logSql(target),
    columns: theirs.map(({ dbName }) => dbName),
    mark: target.softDelete,
  };
  const values = ours.map((column) => row.column(column));
  const lost = lossesSql(statement, change, table, going, values);
  return `EXISTS (SELECT FROM ${lost} LEFT JOIN ${related.table} ON false WHERE ${tests.passes(`${change}.before`, related)})`;
}

/**
 * The entries in which the operation deleted rows that had these values, as an item of FROM. No index leads from a value
 * to its entries, so all deletions that could matter are gathered in an object, once for the statement and only if needed.
 */
function lossesSql(
  statement: Statement,
  alias: string,
  { name, log, columns, mark }: { name: string; log: string; columns: readonly string[]; mark?: Column },
  { operation, after }: Going,
  values: readonly string[],
): string {
  const text = (value: string): string => statement.shared(value, "text");
  const marked = mark && text(mark.dbName);
  const deletes = marked
    ? `before ->> ${marked} IS NULL AND before IS NOT NULL AND (kind = 'DELETED' OR after ->> ${marked} IS NOT NULL)`
    : "kind = 'DELETED'";
  const recent = `(id > (SELECT min(id) FROM ${JUDGED}) OR operation = ANY (ARRAY(SELECT DISTINCT operation FROM ${JUDGED})))`;
  const place = `jsonb_build_array(operation, ${columns.map((column) => `before -> ${text(column)}`).join(", ")})::text`;
  const grouped = `SELECT ${place}, jsonb_agg(id) FROM ${log} logged WHERE model = ${text(name)} AND ${recent} AND ${deletes} GROUP BY 1`;
  const byPlace = `(SELECT jsonb_object_agg(place, ids) FROM (${grouped}) losses (place, ids))`;
  const ids = `${byPlace} -> jsonb_build_array(${operation}, ${values.join(", ")})::text`;
  // The fence keeps PostgreSQL to a lookup for each id, whatever it guesses their number to be.
  return `jsonb_array_elements_text(${ids}) lost (id) CROSS JOIN LATERAL (SELECT before FROM ${log} logged WHERE id = lost.id::bigint AND id > ${after} OFFSET 0) ${alias}`;
}
