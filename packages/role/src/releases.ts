import { createHash } from "node:crypto";
import { columnsNamedBy, type Description, type Sql } from "@facet/model";
import { appliedVersion, FACET_TABLES_VERSION } from "./appliedVersion.js";

/** Stands for all that a release of the project asks of triggers, search indexes and the queue. */
function fingerprintOf({ stored, work }: Description): string {
  const models = [...stored.values()].map((model) => [
    model.prismaName,
    model.table,
    model.history,
    model.softDelete?.dbName,
    columnsNamedBy(model, model.rules.read),
    model.key.map(({ dbName }) => dbName),
    model.search && [model.search.language, model.search.columns.map(({ dbName }) => dbName)],
    model.columns.map((column) => [column.dbName, column.exposed, model.deciding.has(column)]),
  ]);
  const tasks = work.map(({ name, job }) => [name, job?.schedule, job?.timeZone]);
  return createHash("sha256")
    .update(JSON.stringify([models, tasks]))
    .digest("hex");
}

/**
 * Whether this release has been deployed, and another one since. `migration` is the last in its folder, where that is
 * known.
 */
export async function isSuperseded(sql: Sql, description: Description, migration?: string): Promise<boolean> {
  if ((await appliedVersion(sql)) < FACET_TABLES_VERSION) return false;
  const { rowCount } = await sql.query(
    `SELECT FROM facet.release WHERE fingerprint = $1 AND migration = coalesce($2, migration)
       AND $1 <> (SELECT fingerprint FROM facet.release ORDER BY deployed_at DESC LIMIT 1) LIMIT 1`,
    [fingerprintOf(description), migration],
  );
  return rowCount === 1;
}

/** Notes that this release has been deployed, if the role may. */
export async function noteRelease(
  sql: Sql,
  description: Description,
  migration: string,
  isOlder: boolean,
): Promise<void> {
  const { rowCount } = await sql.query(
    "SELECT WHERE has_table_privilege('facet.release', 'INSERT') AND current_setting('transaction_read_only') = 'off'",
  );
  if (rowCount === 0) return;
  await sql.query(
    `INSERT INTO facet.release SELECT $1, $2, CASE WHEN $3 THEN '-infinity' ELSE clock_timestamp() END
     WHERE NOT EXISTS (
       SELECT FROM facet.release WHERE fingerprint = $1 AND migration = $2
         AND ($3 OR deployed_at = (SELECT max(deployed_at) FROM facet.release WHERE isfinite(deployed_at))))
     ON CONFLICT DO NOTHING`,
    [fingerprintOf(description), migration, isOlder],
  );
}
