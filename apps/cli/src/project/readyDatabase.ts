import {
  deployFacetTables,
  deployMigrations,
  historyProblems,
  migrationStatus,
  missingColumns,
  pendingFacetTables,
} from "@facet/db";
import { StartupError, type Description } from "@facet/model";
import type { Project } from "./findProject.js";
import type { DatabaseAccess } from "./withDatabase.js";

/**
 * Makes sure that the database is migrated. An outside one is never changed. The embedded one is migrated when it is
 * new or when `migrate` is set: a passing query must not apply a draft that someone is still editing.
 */
export async function readyDatabase(
  { migrationsDir }: Project,
  { directUrl: url, embedded }: DatabaseAccess,
  description: Description,
  migrate: boolean,
): Promise<void> {
  let status = await migrationStatus(url, migrationsDir);
  if (embedded && (migrate || status.applied.length === 0 || status.failed.length > 0)) {
    for (const name of await deployMigrations(url, migrationsDir)) console.error(`Applied migration ${name}`);
    status = await migrationStatus(url, migrationsDir);
  }
  if (status.failed.length > 0) throw new StartupError(historyProblems(status).join("\n\n"));

  const pending = status.pending.length > 0 ? status.pending : await pendingFacetTables(url, description);
  if (pending.length > 0 && (!embedded || status.pending.length > 0)) {
    const list = pending.map((name) => `  - ${name}\n`).join("");
    throw new StartupError(`The database is behind this project. Pending:\n${list}Run: facet migrate deploy`);
  }
  // A migration may have given a table a policy or a child, which its triggers must follow.
  if (embedded && (migrate || pending.length > 0)) await deployFacetTables(url, description);

  // Only a warning: the other models work, and an older release must be able to start on a newer database.
  const missing = await missingColumns(url, description);
  if (missing.length === 0) return;
  console.error(
    `The database lacks ${missing.join(", ")}, so operations that use ${missing.length > 1 ? "them" : "it"} will fail.\n` +
      "If you changed the Prisma schema, run: facet migrate dev --name <name>\n" +
      "If another tool changed the database, run: facet pull",
  );
}
