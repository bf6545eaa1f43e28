import { tableName, type Description, type Sql } from "@facet/model";
import { cannotUndo } from "./cannotUndo.js";
import type { ChangedTable } from "./ChangedTable.js";

/** The columns as they are now, of the tables in a JSON object by model. */
function presentShapesSql(tables: string): string {
  return `SELECT model, attname::text AS name, typname || ' ' || atttypmod AS type, attrelid AS table_id, attnum AS number,
      pg_attribute.xmin::text AS version, storage,
      (SELECT coalesce(jsonb_object_agg(pg_enum.oid, enumlabel), '{}') FROM pg_enum WHERE enumtypid IN (atttypid, typelem)) AS labels,
      'facet.column_shape'::regclass::oid AS home
    FROM jsonb_each_text(${tables}::jsonb) AS given (model, relation)
    CROSS JOIN LATERAL (SELECT concat(pg_relation_filenode(to_regclass(relation)), sum(pg_relation_filenode(relid)::bigint))
                        FROM pg_partition_tree(to_regclass(relation))) AS files (storage)
    JOIN pg_attribute ON attrelid = to_regclass(relation) AND attnum > 0 AND NOT attisdropped
    JOIN pg_type ON pg_type.oid = atttypid`;
}

/**
 * A column may hold other values, even of the same type, if it was altered while its table was rewritten, if its table was
 * replaced, or if its enum's labels were renamed. A restore makes everything anew, and then only the types can be compared.
 */
function hasChangedSql(noted: string, now: string): string {
  return `(${noted}.type <> ${now}.type OR ${noted}.home = ${now}.home AND (
    (${noted}.table_id, ${noted}.number) <> (${now}.table_id, ${now}.number) OR NOT ${now}.labels @> ${noted}.labels
    OR ${noted}.version <> ${now}.version AND ${noted}.storage <> ${now}.storage))`;
}

/** Notes the columns as they are now. What history holds so far of one that has changed can no longer be put back. */
export async function noteColumnShapes(sql: Sql, { models }: Description): Promise<void> {
  const tables = models.filter(({ history }) => history).map((model) => [model.prismaName, tableName(model)]);
  if (tables.length === 0) return;
  const parts = ["type", "table_id", "number", "version", "storage", "labels", "home"];
  const of = (alias: string): string => parts.map((part) => `${alias}.${part}`).join(", ");
  await sql.query(
    `INSERT INTO facet.column_shape AS noted (model, name, ${parts.join(", ")})
     SELECT * FROM (${presentShapesSql("$1")}) present
     WHERE NOT EXISTS (SELECT FROM facet.column_shape same WHERE (same.model, same.name, ${of("same")}) = (present.model, present.name, ${of("present")}))
     ORDER BY model, name
     ON CONFLICT (model, name) DO UPDATE SET (${parts.join(", ")}) = (${of("excluded")}),
       outdated = CASE WHEN ${hasChangedSql("noted", "excluded")} THEN (SELECT coalesce(max(id), 0) FROM facet.change) ELSE noted.outdated END`,
    [JSON.stringify(Object.fromEntries(tables))],
  );
}

/** Throws if a column of the operation's rows has since been renamed, replaced, given another type or rewritten. */
export async function assertSameColumns(sql: Sql, operation: string, table: ChangedTable): Promise<void> {
  // No migration can come between this test and the undo.
  await sql.query(`SELECT FROM ${table.table} LIMIT 0`);
  const { rows } = await sql.query<{ name: string; changed: boolean | null }>(
    `SELECT name, first <= noted.outdated OR ${hasChangedSql("noted", "present")} AS changed
     FROM (SELECT name, min(id) AS first
           FROM facet.change, jsonb_object_keys(coalesce(before, after) || coalesce(lacks, '{}')) AS name
           WHERE ${table.entries} AND name <> '' GROUP BY name) recorded
     LEFT JOIN (SELECT * FROM facet.column_shape WHERE model = $2) noted USING (name)
     LEFT JOIN (${presentShapesSql("$3")}) present USING (name) ORDER BY name`,
    [operation, table.name, JSON.stringify({ [table.name]: table.table })],
  );
  const exists = (name: string): boolean => table.columns.some((column) => column.name === name);
  // A column that has gone takes nothing from the undo, unless another may have taken over its values.
  const hasHeir = table.columns.some(({ name, generated }) => !generated && !rows.some((row) => row.name === name));
  const found = rows.find(({ name, changed }) => (exists(name) ? changed : hasHeir));
  if (found === undefined) return;
  const field = table.fieldName(found.name);
  const what = exists(found.name) ? "changed its type or its labels, or been rewritten" : "been renamed or replaced";
  throw cannotUndo(
    { reason: "SCHEMA_CHANGED", model: table.model?.name, field },
    `${table.label}.${field} has ${what} since, so what history holds of it may mean something else now.`,
  );
}
