import { deployMigrations } from "@facet/db";
import type { Project } from "../project/findProject.js";

/** Applies the project's pending migrations, and names each. */
export async function applyPending({ migrationsDir }: Project, url: string): Promise<void> {
  for (const name of await deployMigrations(url, migrationsDir)) console.log(`Applied migration ${name}`);
}
