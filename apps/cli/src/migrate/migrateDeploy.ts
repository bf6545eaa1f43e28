import { deployFacetTables } from "@facet/migrate";
import type { Description } from "@facet/model";
import { type DatabaseAccess, deployAdopted, deployOptions, type Project, warnOfMissingColumns } from "@facet/server";
import { applyPending } from "./applyPending.js";

const OLDER =
  "A newer release has been deployed, so its triggers, indexes, handlers and schedules were left in place. " +
  "If this release replaces it for good, run: facet migrate deploy --newest";

/** Applies the pending migrations, and then gives the release what it needs of Facet's own. */
export async function migrateDeploy(
  project: Project,
  database: DatabaseAccess,
  description: Description,
  isNewest = false,
): Promise<void> {
  const { directUrl } = database;
  if (!project.adoption) await applyPending(project, directUrl, description);
  const options = { ...(await deployOptions(project, directUrl, description)), ...(isNewest && { isOlder: false }) };
  const applied = project.adoption
    ? await deployAdopted(project, database, description, options)
    : await deployFacetTables(directUrl, description, options);
  for (const summary of applied) console.log(`Applied ${summary}.`);
  if (options.isOlder) console.error(OLDER);
  const lacksColumns = await warnOfMissingColumns(directUrl, description, project.adoption !== undefined);
  console.log(lacksColumns ? "No migration is pending." : "The database is up to date.");
}
