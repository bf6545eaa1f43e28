import "reflect-metadata";
import { StartupError } from "@facet/model";
import { throwawayDatabase } from "./database/throwawayDatabase.js";
import { host } from "./host.js";
import { openFacet } from "./openFacet.js";
import { CONFIG_FILE, findNearestProject } from "./project/findProject.js";
import { sourcesFor } from "./project/sourcesFor.js";
import type { FacetOptions, TestFacet } from "./types.js";

/** A test must never reach the databases that the environment or the .env names. */
const NO_DATABASE = { DATABASE_URL: "", DATABASE_DIRECT_URL: "", DATABASE_REPLICA_URLS: "" };

export async function createTestFacet({ config, jobs, env: given = {} }: FacetOptions): Promise<TestFacet> {
  // Tests run side by side, and would fight over the deployment's port.
  const overrides = { FACET_METRICS_PORT: "", ...given, ...NO_DATABASE };
  const project = findNearestProject(overrides);
  if (!project) {
    throw new StartupError(
      `There is no ${CONFIG_FILE} in ${process.cwd()} or above, so no migrations to build a database from.`,
    );
  }
  const sources = await sourcesFor(project, config);
  const database = await throwawayDatabase(project);
  const env = { FACET_LOG_LEVEL: "warn", ...process.env, ...overrides };
  return { ...(await host(await openFacet(sources, env, database), jobs)), databaseUrl: database.url };
}
