import { deployMigrations, prepareForMigrations } from "@facet/migrate";
import type { Description } from "@facet/model";
import { installation, type Project, refuseForeignLedger } from "@facet/server";

/** Applies the project's pending migrations, and names each. */
export async function applyPending(project: Project, url: string, description?: Description): Promise<void> {
  if (project.root === installation.root) await refuseForeignLedger(project, url);
  const limits = project.settings.migrationLocks;
  for (const summary of description ? await prepareForMigrations(url, description, limits) : [])
    console.log(`Applied ${summary}.`);
  for (const name of await deployMigrations(url, project.migrationsDir, { limits }))
    console.log(`Applied migration ${name}`);
}
