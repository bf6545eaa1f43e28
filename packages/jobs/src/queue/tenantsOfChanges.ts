import { heardKindSql, recordedRow, recordedSql, type Recorded } from "@facet/history";
import { fullSqlType, keyHashSql, logName, logSql, quoteName, sidesOf, tableName, valueToText } from "@facet/model";
import type { Column, FieldPath, ModelDescription, Relation, Sql } from "@facet/model";
import type { JobTenant } from "./jobTenant.js";

type Parameter = (text: string | null) => string;

/**
 * Whose row each of these changes was at its time, by position. A row of a shared model has no tenant, and nor has one
 * whose parent cannot be told. The log has what is needed of every parent on the way.
 */
export async function tenantsOfChanges(
  sql: Sql,
  model: ModelDescription,
  positions: readonly number[],
): Promise<Map<number, NonNullable<JobTenant>>> {
  const path = model.tenancy?.path;
  if (path === undefined) return new Map();
  const values: unknown[] = [positions];
  const parameter: Parameter = (text) => `$${values.push(text)}::text`;
  const relations = path.slice(0, -1) as Relation[];
  const column = path.at(-1) as Column;
  const heard = heardKindSql(parameter(model.softDelete?.dbName ?? null));
  const parents = relations.map((relation, at) =>
    parentSql(relation, path[at + 1] as FieldPath[number], at + 1, parameter),
  );
  const { rows } = await sql.query<{ position: string; row: Recorded | null }>(
    `SELECT c.position, ${recordedSql(`facet.pick(s${relations.length}.state, ARRAY[${parameter(column.dbName)}])`)} AS row
     FROM ${logSql(model)} c
     CROSS JOIN LATERAL (SELECT CASE ${heard} WHEN 'DELETED' THEN c.before ELSE c.after END AS state) s0
     ${parents.join("\n")} WHERE c.position = ANY ($1)`,
    values,
  );
  return new Map(
    rows.flatMap(({ position, row }) => {
      const value = recordedRow(column.model, row)[column.property] ?? null;
      if (value === null) return [];
      return [[Number(position), typeof value === "number" ? value : valueToText(column, value)]];
    }),
  );
}

/**
 * Joins the parent as it was at the change `c`, as JSON, in `s<step>.state`. That is what its next change found, or else
 * what it holds now. A cascade may record the parent's deletion before the child's, and one statement its creation after.
 */
function parentSql(relation: Relation, next: Column | Relation, step: number, parameter: Parameter): string {
  const { target } = relation;
  const [ours, theirs] = sidesOf(relation);
  const object = (columns: readonly Column[], value: (column: Column, at: number) => string): string =>
    `jsonb_build_object(${columns.map((column, at) => `${parameter(column.dbName)}, ${value(column, at)}`).join(", ")})`;
  const link = object(theirs, (_, at) => `s${step - 1}.state -> ${parameter((ours[at] as Column).dbName)}`);

  const isKey = theirs.length === target.key.length && target.key.every((column) => theirs.includes(column));
  const sameRow = isKey
    ? `${keyHashSql(target, "p", link)} AND p.key = ${link}`
    : `coalesce(p.before, p.after) @> ${link}`;
  const changes = `${logSql(target)} p WHERE p.model = ${parameter(logName(target) ?? null)} AND ${sameRow}`;
  const together = "p.operation = c.operation";
  // Adding 0 keeps PostgreSQL from walking the whole log by its id.
  const earlier = `SELECT CASE WHEN p.kind = 'DELETED' AND ${together} THEN p.before END
    FROM ${changes} AND p.id < c.id ORDER BY p.id + 0 DESC LIMIT 1`;
  const later = `SELECT coalesce(p.before, CASE WHEN ${together} THEN p.after END, '{}')
    FROM ${changes} AND p.id > c.id ORDER BY p.id + 0 LIMIT 1`;

  const name = ({ dbName }: Column): string => quoteName(dbName);
  const needed = next.kind === "column" ? [next] : sidesOf(next)[0];
  const stored = `SELECT ${object(needed, (column) => `t.${name(column)}`)} FROM ${tableName(target)} t,
    jsonb_to_record(${link}) given (${theirs.map((column) => `${name(column)} ${fullSqlType(column)}`).join(", ")})
    WHERE ${theirs.map((column) => `t.${name(column)} = given.${name(column)}`).join(" AND ")}`;
  return `CROSS JOIN LATERAL (SELECT coalesce((${earlier}), (${later}), (${stored})) AS state OFFSET 0) s${step}`;
}
