import { useDefaultSchema, withClient } from "@facet/db";
import { noteColumnShapes, triggerChanges } from "@facet/history";
import { hasQueue, workChanges } from "@facet/jobs";
import { type Description, type Sql, StartupError } from "@facet/model";
import { appliedVersion, FACET_TABLES_VERSION, mayMaintain, MissingGrant, readRole } from "@facet/role";
import { MIGRATIONS } from "./migrations.js";
import { withBriefLocks } from "./withBriefLocks.js";

const OWN_TABLES = { summary: "Facet's own tables" };

async function migrate(sql: Sql): Promise<void> {
  // Even with IF NOT EXISTS, CREATE SCHEMA needs a right that a schema made in advance should spare.
  const schema = await sql.query("SELECT FROM pg_namespace WHERE nspname = 'facet'");
  if (schema.rowCount === 0) await sql.query("CREATE SCHEMA facet");
  await sql.query(
    "CREATE TABLE IF NOT EXISTS facet.migration (version integer PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())",
  );
  for (let version = await appliedVersion(sql); version < FACET_TABLES_VERSION; version++) {
    await sql.query(MIGRATIONS[version] as string);
    await sql.query("INSERT INTO facet.migration (version) VALUES ($1)", [version + 1]);
  }
}

/** Returns whether they were behind. It also notes the columns' shapes. */
async function updateOwnTables(sql: Sql, description: Description): Promise<boolean> {
  const { name, readOnlySession, grantToDeploy } = await readRole(sql);
  const isBehind = (await appliedVersion(sql)) < FACET_TABLES_VERSION;
  if (isBehind) {
    if (readOnlySession) throw new StartupError("The connection is read-only, so Facet's own tables cannot be made.");
    if (grantToDeploy) throw new MissingGrant(`The role ${name} may not make Facet's own tables.`, [grantToDeploy]);
    await withBriefLocks(sql, OWN_TABLES, () => migrate(sql));
  }
  if ((await mayMaintain(sql)).history) await noteColumnShapes(sql, description);
  return isBehind;
}

/** Where there may be history already, notes the columns as they are before a project's migrations change them. */
export function prepareForMigrations(url: string, description: Description): Promise<string[]> {
  useDefaultSchema(description, url);
  return withClient(url, async (client) => {
    const sql = client as Sql;
    return (await appliedVersion(sql)) > 0 && (await updateOwnTables(sql, description)) ? [OWN_TABLES.summary] : [];
  });
}

/**
 * Brings the schema `facet` up to date in one transaction, and then the history triggers in one for each table, so
 * that no table stays locked while another is waited for. It returns what it applied, in words.
 */
export function deployFacetTables(url: string, description: Description): Promise<string[]> {
  useDefaultSchema(description, url);
  return withClient(url, async (client) => {
    const sql = client as Sql;
    const applied = new Set<string>();
    const { name } = await readRole(sql);
    if (await updateOwnTables(sql, description)) applied.add(OWN_TABLES.summary);
    for (const change of await triggerChanges(sql, description)) {
      await withBriefLocks(sql, change, () => sql.query(change.sql)).catch((error: Error) => {
        if (!/^permission denied for table/.test(error.message)) throw error;
        throw new MissingGrant(`The role ${name} may not apply ${change.summary}.`, [
          `GRANT TRIGGER ON ${change.table} TO ${name};`,
        ]);
      });
      applied.add(change.summary);
    }
    return [...applied, ...(await deployWork(sql, description, name))];
  });
}

/** The queue's script has a transaction of its own, so here deploys take turns by a lock of the session. */
async function deployWork(sql: Sql, description: Description, role: string): Promise<string[]> {
  if ((await workChanges(sql, description)).length === 0) return [];
  await sql.query("SELECT pg_advisory_lock(hashtext('facet.queue'))");
  const { rows } = await sql.query<{ name: string }>(
    "SELECT quote_ident(current_database()) AS name WHERE NOT has_database_privilege(current_database(), 'CREATE')",
  );
  // The script says CREATE SCHEMA IF NOT EXISTS.
  if (rows[0] && !(await hasQueue(sql)))
    throw new MissingGrant(`The role ${role} may not make the queue's tables.`, [
      `GRANT CREATE ON DATABASE ${rows[0].name} TO ${role};`,
    ]);
  const changes = await workChanges(sql, description);
  for (const change of changes) {
    await change.apply();
    if (!change.needed) console.error(`Applied ${change.summary}, which the project no longer has.`);
  }
  await sql.query("SELECT pg_advisory_unlock(hashtext('facet.queue'))");
  return changes.filter(({ needed }) => needed).map(({ summary }) => summary);
}
