import { StartupError, type Description } from "@facet/model";
import { deployAdopted, missingColumnsAt, type Project, withDatabase } from "@facet/server";
import { describeFailure } from "../describeFailure.js";

/** Adds Facet's own tables to the team's database, if one is named and ready for them, and says what is left to do. */
export async function prepareDatabase(project: Project, description: Description): Promise<void> {
  const { urlVariable = "DATABASE_URL" } = project.adoption ?? {};
  if (project.settings.databaseUrl === undefined) {
    return console.log(`\nNo database is named by ${urlVariable}, so Facet will build one of its own, in .facet/.`);
  }
  if (urlVariable !== "DATABASE_URL" && process.env.DATABASE_URL) {
    console.error(`\nDATABASE_URL is set, so Facet uses that, and not your datasource's ${urlVariable}.`);
  }
  try {
    await withDatabase(project, async (database) => {
      const missing = await missingColumnsAt(database.directUrl, description);
      if ([...description.stored.values()].every(({ prismaName }) => missing.includes(prismaName))) {
        throw new StartupError("It has none of the schema's tables. Create them with your Prisma first.");
      }
      await deployAdopted(project, database, description);
    });
    console.log(
      "\nAdded Facet's own tables to your database, in the schema `facet`. Your tables and migrations are as they were.",
    );
  } catch (error) {
    console.error(
      `\nFacet's own tables were not added to your database. ${describeFailure(error)}\n` +
        "When it is ready, add them with: npx facet migrate deploy",
    );
  }
}
