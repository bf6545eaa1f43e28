import { deployMigrations } from "@facet/db";
import { installation } from "../installation.js";
import type { Project } from "../project/findProject.js";
import { refuseForeignLedger } from "../project/refuseForeignDatabase.js";

/** Applies the project's pending migrations, and names each. */
export async function applyPending(project: Project, url: string): Promise<void> {
  if (project.root === installation.root) await refuseForeignLedger(project, url);
  for (const name of await deployMigrations(url, project.migrationsDir)) console.log(`Applied migration ${name}`);
}
