import { useDefaultSchema, withClient } from "@facet/db";
import { noteSchema, triggerChanges } from "@facet/history";
import { hasQueue, workChanges } from "@facet/jobs";
import { type Description, type LockLimits, type Sql, StartupError } from "@facet/model";
import { appliedVersion, FACET_TABLES_VERSION, mayMaintain, MissingGrant, noteRelease, readRole } from "@facet/role";
import type pg from "pg";
import { withBriefLocks } from "../locks/withBriefLocks.js";
import { MIGRATIONS } from "./migrations.js";

const OWN_TABLES = { summary: "Facet's own tables" };
/** Deploys take turns. That wait holds up no traffic, and has no limit. */
const BEGIN = "BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(hashtext('facet.migration'))";

export interface DeployOptions {
  readonly limits?: LockLimits;
  /** A newer release has been deployed, from which nothing may be taken away. */
  readonly isOlder?: boolean;
  /** The last in the release's folder. */
  readonly migration?: string;
}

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

/** Returns whether they were behind. It also notes the project's tables as they are. */
async function updateOwnTables(client: pg.Client, description: Description, limits?: LockLimits): Promise<boolean> {
  const sql = client as Sql;
  const { name, readOnlySession, grantToDeploy } = await readRole(sql);
  const isBehind = (await appliedVersion(sql)) < FACET_TABLES_VERSION;
  if (isBehind) {
    if (readOnlySession) throw new StartupError("The connection is read-only, so Facet's own tables cannot be made.");
    if (grantToDeploy) throw new MissingGrant(`The role ${name} may not make Facet's own tables.`, [grantToDeploy]);
    await withBriefLocks(client, { ...OWN_TABLES, limits, begin: BEGIN }, () => migrate(sql));
  }
  if ((await mayMaintain(sql)).history) await noteSchema(sql, description, { deploying: true });
  return isBehind;
}

/** Where there may be history already, notes the columns as they are before a project's migrations change them. */
export function prepareForMigrations(url: string, description: Description, limits?: LockLimits): Promise<string[]> {
  useDefaultSchema(description, url);
  return withClient(url, async (client) => {
    const sql = client as Sql;
    return (await appliedVersion(sql)) > 0 && (await updateOwnTables(client, description, limits))
      ? [OWN_TABLES.summary]
      : [];
  });
}

/**
 * Brings the schema `facet` up to date in one transaction, and then the history triggers in one for each table, so
 * that no table stays locked while another is waited for. It returns what it applied, in words.
 */
export function deployFacetTables(
  url: string,
  description: Description,
  options: DeployOptions = {},
): Promise<string[]> {
  const { limits, isOlder = false, migration = "" } = options;
  useDefaultSchema(description, url);
  return withClient(url, async (client) => {
    const sql = client as Sql;
    const applied = new Set<string>();
    const { name } = await readRole(sql);
    if (await updateOwnTables(client, description, limits)) applied.add(OWN_TABLES.summary);
    // First, so that the release before can still start while its triggers go.
    await noteRelease(sql, description, migration, isOlder);
    for (const change of await triggerChanges(sql, description, isOlder)) {
      const step = { summary: change.summary, limits, begin: BEGIN };
      await withBriefLocks(client, step, () => sql.query(change.sql)).catch((error: Error) => {
        if (!/^permission denied for table/.test(error.message)) throw error;
        throw new MissingGrant(`The role ${name} may not apply ${change.summary}.`, [
          `GRANT TRIGGER ON ${change.table} TO ${name};`,
        ]);
      });
      applied.add(change.summary);
    }
    if ((await workChanges(sql, description, isOlder)).length === 0) return [...applied];
    // The queue's script has a transaction of its own, and a pooler would keep a session's lock. So the turn is held aside.
    return withClient(url, async (turn) => {
      await turn.query("BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(hashtext('facet.queue'))");
      return [...applied, ...(await deployWork(client, description, name, options))];
    });
  });
}

async function deployWork(
  client: pg.Client,
  description: Description,
  role: string,
  { limits, isOlder }: DeployOptions,
): Promise<string[]> {
  const sql = client as Sql;
  const { rows } = await sql.query<{ name: string }>(
    "SELECT quote_ident(current_database()) AS name WHERE NOT has_database_privilege(current_database(), 'CREATE')",
  );
  // The script says CREATE SCHEMA IF NOT EXISTS.
  if (rows[0] && !(await hasQueue(sql)))
    throw new MissingGrant(`The role ${role} may not make the queue's tables.`, [
      `GRANT CREATE ON DATABASE ${rows[0].name} TO ${role};`,
    ]);
  const changes = await workChanges(sql, description, isOlder);
  for (const change of changes) {
    await withBriefLocks(client, { summary: change.summary, limits }, () => change.apply());
    if (!change.needed) console.error(`Applied ${change.summary}, which the project no longer has.`);
  }
  return changes.filter(({ needed }) => needed).map(({ summary }) => summary);
}
