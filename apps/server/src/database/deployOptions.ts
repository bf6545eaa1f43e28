import { withClient } from "@facet/db";
import { type DeployOptions, migrationStatus, readMigrations } from "@facet/migrate";
import type { Description, Sql } from "@facet/model";
import { isSuperseded } from "@facet/role";
import type { Project } from "../project/findProject.js";

/**
 * How this checkout is to be deployed. It is an older release if the ledger has gone past its folder, or if it has
 * been deployed before and another since.
 */
export async function deployOptions(project: Project, url: string, description: Description): Promise<DeployOptions> {
  const { migrationsDir, settings } = project;
  const migration = readMigrations(migrationsDir).at(-1)?.name ?? "";
  const { isAhead, pending } = await migrationStatus(url, migrationsDir);
  const wasReplaced = await withClient(url, (client) => isSuperseded(client as Sql, description, migration));
  const isOlder = pending.length === 0 && (isAhead || wasReplaced);
  return { limits: settings.migrationLocks, migration, isOlder };
}
