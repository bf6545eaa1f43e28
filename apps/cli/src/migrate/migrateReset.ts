import { Client } from "@facet/db";
import { resetDatabase } from "@facet/migrate";
import { StartupError } from "@facet/model";
import { buildProjectApi, type Project, projectSchema, withDatabase } from "@facet/server";
import { confirm } from "../confirm.js";
import { seedDatabase } from "../project/seedDatabase.js";
import { withFacet } from "../project/withFacet.js";
import { forgetFirstKey } from "../serve/firstStart.js";
import { migrateDeploy } from "./migrateDeploy.js";

/** Rebuilds a development database from the migrations, and seeds it. */
export async function migrateReset(project: Project, force = false): Promise<void> {
  if (project.env.NODE_ENV === "production")
    throw new StartupError("NODE_ENV is production, so nothing was changed. Only a development database is reset.");
  if (project.adoption && project.settings.databaseUrl !== undefined) {
    throw new StartupError(
      "In this project your own Prisma rebuilds the database, so nothing was changed. Run `prisma migrate reset`, " +
        "then DROP SCHEMA facet CASCADE to forget the old rows' history, and then: facet migrate deploy",
    );
  }
  // Classes that disagree with the schema stop the reset while the rows are still there.
  const { description } = await buildProjectApi(project);
  await withDatabase(project, async (database) => {
    const { directUrl, embedded } = database;
    const place = embedded ? "the embedded database" : `the database at ${placeOf(directUrl)}`;
    const loss = `This deletes every row of ${place}, with its history, jobs and API keys.`;
    if (!force && !(await confirm(`${loss} Reset it?`)))
      throw new StartupError(`${loss} Nothing was changed. To go ahead, add --force.`);
    await resetDatabase(directUrl, project.migrationsDir, projectSchema(project), project.settings.migrationLocks);
    if (embedded) forgetFirstKey(project);
    await migrateDeploy(project, database, description);
    await withFacet(seedDatabase, { project });
  });
}

function placeOf(url: string): string {
  return new Client({ connectionString: url }).place;
}
