import type { Description, Sql } from "@facet/model";
import { useDefaultSchema } from "../client/useDefaultSchema.js";
import { withClient } from "../withClient.js";
import { descendantTriggerChanges, triggerChanges } from "./historyTriggers.js";
import { MIGRATIONS } from "./migrations.js";

async function appliedVersion(sql: Sql): Promise<number> {
  const ledger = await sql.query<{ found: boolean }>("SELECT to_regclass('facet.migration') IS NOT NULL AS found");
  if (!ledger.rows[0]?.found) return 0;
  const { rows } = await sql.query<{ version: number | null }>("SELECT max(version) AS version FROM facet.migration");
  return rows[0]?.version ?? 0;
}

async function pending(sql: Sql, description: Description): Promise<string[]> {
  const tables = (await appliedVersion(sql)) < MIGRATIONS.length ? ["Facet's own tables"] : [];
  return [...tables, ...(await triggerChanges(sql, description)).map(({ summary }) => summary)];
}

/**
 * What `deployFacetTables` must do before the project is served. This changes nothing. Partitions and child tables are
 * not counted: they are often made on a schedule, and a new one must not keep a server from starting.
 */
export function pendingFacetTables(url: string, description: Description): Promise<string[]> {
  useDefaultSchema(description, url);
  return withClient(url, (client) => pending(client as Sql, description));
}

/** Brings the schema `facet` and the history triggers up to date, in one transaction. Two at once take turns. */
export function deployFacetTables(url: string, description: Description): Promise<void> {
  useDefaultSchema(description, url);
  return withClient(url, async (client) => {
    const sql = client as Sql;
    const work = [...(await pending(sql, description)), ...(await descendantTriggerChanges(sql, description))];
    if (work.length === 0) return;
    await sql.query("BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(hashtext('facet.migration'))");
    // Even with IF NOT EXISTS, CREATE SCHEMA needs a right that a schema made in advance should spare.
    const schema = await sql.query("SELECT FROM pg_namespace WHERE nspname = 'facet'");
    if (schema.rowCount === 0) await sql.query("CREATE SCHEMA facet");
    await sql.query(
      "CREATE TABLE IF NOT EXISTS facet.migration (version integer PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())",
    );
    for (let version = await appliedVersion(sql); version < MIGRATIONS.length; version++) {
      await sql.query(MIGRATIONS[version] as string);
      await sql.query("INSERT INTO facet.migration (version) VALUES ($1)", [version + 1]);
    }
    for (const change of await triggerChanges(sql, description)) await sql.query(change.sql);
    for (const statement of await descendantTriggerChanges(sql, description)) await sql.query(statement);
    await sql.query("COMMIT");
  });
}
