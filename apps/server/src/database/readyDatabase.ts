import {
  deployFacetTables,
  deployMigrations,
  historyProblems,
  migrationStatus,
  prepareForMigrations,
} from "@facet/migrate";
import { StartupError, type Description } from "@facet/model";
import type { Project } from "../project/findProject.js";
import type { DatabaseAccess, DatabaseToServe } from "./DatabaseAccess.js";
import { checkDatabase, databaseIsBehind } from "./outsideDatabase.js";
import { pendingFacetTables } from "./pendingFacetTables.js";
import { readyAdoptedDatabase } from "./readyAdoptedDatabase.js";
import { holdDatabase } from "./withDatabase.js";

/** The project's database, to be held to the project's migrations. */
export async function projectDatabase(project: Project, migrate: boolean): Promise<DatabaseToServe> {
  const database = await holdDatabase(project);
  const ready = project.adoption ? readyAdoptedDatabase : readyDatabase;
  return { ...database, ready: (description) => ready(project, database, description, migrate) };
}

/**
 * Makes sure that the database is migrated. An outside one is never changed. The embedded one is migrated when it is
 * new or when `migrate` is set: a passing query must not apply a draft that someone is still editing.
 */
async function readyDatabase(
  { migrationsDir, settings: { migrationLocks: limits } }: Project,
  database: DatabaseAccess,
  description: Description,
  migrate: boolean,
): Promise<void> {
  const { directUrl: url, embedded } = database;
  let status = await migrationStatus(url, migrationsDir);
  if (embedded && (migrate || status.applied.length === 0 || status.failed.length > 0)) {
    if (status.pending.length > 0) await prepareForMigrations(url, description, limits);
    for (const name of await deployMigrations(url, migrationsDir, { limits }))
      console.error(`Applied migration ${name}`);
    status = await migrationStatus(url, migrationsDir);
  }
  if (status.failed.some(({ isForeign }) => !isForeign)) throw new StartupError(historyProblems(status).join("\n\n"));
  if (status.pending.length > 0) throw databaseIsBehind(status.pending);

  // A migration may have given a table a policy or a child, which its triggers must follow.
  if (embedded && (migrate || (await pendingFacetTables(url, description)).length > 0)) {
    await deployFacetTables(url, description, { limits });
  }
  await checkDatabase(database, description);
}
