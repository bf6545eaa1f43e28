import { missingGrants } from "@facet/catalogue";
import { DECIDING, type Sql } from "@facet/model";
import type { StoredRecord, TableRecord } from "./TableRecord.js";

const HOME = "'facet.recorded_table'::regclass::oid";
const READS = ["recorded_table", "change"].map((name) => ({ schema: "facet", name, privileges: ["SELECT"] }));

/** Undefined where Facet's own tables are behind, or closed to this role. */
export async function readRecords(sql: Sql): Promise<StoredRecord[] | undefined> {
  const open = await sql.query(
    `SELECT FROM pg_namespace WHERE nspname = 'facet'
       AND CASE WHEN has_schema_privilege(oid, 'USAGE') THEN to_regclass('facet.recorded_table') IS NOT NULL END`,
  );
  if (open.rowCount === 0 || (await missingGrants(sql, READS)).length > 0) return undefined;
  const { rows } = await sql.query<StoredRecord>(
    `SELECT name, list_name AS "listName", place, layout, seen::float8, eras, xmin::text AS revision, home <> ${HOME} AS restored,
       home = ${HOME} AND pg_table_is_visible((layout ->> 'id')::oid) IS NOT NULL AS stands,
       (SELECT coalesce(min(id), 0)::float8 FROM facet.change) AS oldest
     FROM facet.recorded_table ORDER BY name`,
  );
  return rows;
}

/** The id of the newest entry under each of these names, or 0. */
export async function readNewest(sql: Sql, names: readonly string[]): Promise<Map<string, number>> {
  // Ordering by the whole index keeps PostgreSQL from walking the log backwards by its id.
  const newest = (name: string): string =>
    `(SELECT id FROM (SELECT model, id FROM facet.change WHERE model <= ${name} ORDER BY model DESC, id DESC LIMIT 1) last
      WHERE model = ${name})`;
  const { rows } = await sql.query<{ name: string; id: number }>(
    `SELECT name, greatest(${newest("name")}, ${newest("($2 || name)")}, 0)::float8 AS id FROM unnest($1::text[]) AS name`,
    [names, DECIDING],
  );
  return new Map(rows.map(({ name, id }) => [name, id]));
}

/** Writes a record unless another process has since `revision`, and says whether it did. A new one has no revision. */
export async function writeRecord(sql: Sql, record: TableRecord, revision: string | undefined): Promise<boolean> {
  const { name, listName, place, layout, seen, eras } = record;
  const { rowCount } = await sql.query(
    `INSERT INTO facet.recorded_table AS noted (name, list_name, place, layout, seen, eras, home)
     VALUES ($1, $2, $3, $4, $5, $6, ${HOME})
     ON CONFLICT (name) DO UPDATE SET (list_name, place, layout, seen, eras, home) = ($2, $3, $4, $5, $6, ${HOME})
     WHERE noted.xmin::text = $7`,
    [name, listName, place, JSON.stringify(layout), seen, JSON.stringify(eras), revision ?? null],
  );
  return rowCount === 1;
}
