import type { Description, Sql } from "@facet/model";
import { useDefaultSchema } from "../client/useDefaultSchema.js";
import { withClient } from "../withClient.js";
import { triggerChanges } from "./historyTriggers.js";
import { MIGRATIONS } from "./migrations.js";
import { withBriefLocks } from "./withBriefLocks.js";

const OWN_TABLES = { summary: "Facet's own tables" };

async function appliedVersion(sql: Sql): Promise<number> {
  const ledger = await sql.query<{ found: boolean }>("SELECT to_regclass('facet.migration') IS NOT NULL AS found");
  if (!ledger.rows[0]?.found) return 0;
  const { rows } = await sql.query<{ version: number | null }>("SELECT max(version) AS version FROM facet.migration");
  return rows[0]?.version ?? 0;
}

async function isBehind(sql: Sql): Promise<boolean> {
  return (await appliedVersion(sql)) < MIGRATIONS.length;
}

async function migrate(sql: Sql): Promise<void> {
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
}

/** What `deployFacetTables` must do before the project is served. This changes nothing. */
export function pendingFacetTables(url: string, description: Description): Promise<string[]> {
  useDefaultSchema(description, url);
  return withClient(url, async (client) => {
    const sql = client as Sql;
    const triggers = (await triggerChanges(sql, description)).filter(({ needed }) => needed);
    return [...((await isBehind(sql)) ? [OWN_TABLES] : []), ...triggers].map(({ summary }) => summary);
  });
}

/**
 * Brings the schema `facet` up to date in one transaction, and then the history triggers in one for each table, so
 * that no table stays locked while another is waited for.
 */
export function deployFacetTables(url: string, description: Description): Promise<void> {
  useDefaultSchema(description, url);
  return withClient(url, async (client) => {
    const sql = client as Sql;
    if (await isBehind(sql)) await withBriefLocks(sql, OWN_TABLES, () => migrate(sql));
    for (const change of await triggerChanges(sql, description)) {
      await withBriefLocks(sql, change, () => sql.query(change.sql));
    }
  });
}
