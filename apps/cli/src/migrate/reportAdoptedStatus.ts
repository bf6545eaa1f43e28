import { migrationStatus, missingSearchIndexes, searchIndexes } from "@facet/migrate";
import { StartupError } from "@facet/model";
import {
  buildProjectApi,
  ledgerProblems,
  missingColumnsAt,
  pendingFacetTables,
  type DatabaseAccess,
  type Project,
} from "@facet/server";
import { listMigrations } from "./reportStatus.js";

/**
 * Fails unless the database has all that Facet needs. Whether the migrations arrive at the schema is for the team's
 * Prisma to say, since the answer differs between its versions.
 */
export async function reportAdoptedStatus(project: Project, database: DatabaseAccess): Promise<void> {
  const url = database.directUrl;
  listMigrations(await migrationStatus(url, project.migrationsDir));
  const problems = await ledgerProblems(project, database);
  if (problems.length > 0) throw new StartupError(problems.join("\n\n"));

  const { description } = await buildProjectApi(project);
  const indexes = await missingSearchIndexes(url, searchIndexes(description));
  const own = [
    ...(await pendingFacetTables(url, description)),
    ...indexes.map(({ table }) => `the search index of ${table}`),
  ];
  const missing = await missingColumnsAt(url, description);
  if (missing.length > 0) problems.push(`The database lacks ${missing.join(", ")}, which the Prisma schema has.`);
  if (own.length > 0) problems.push(`The database lacks ${own.join(", ")}. Run: facet migrate deploy`);
  if (problems.length > 0) throw new StartupError(problems.join("\n\n"));
  console.log("The database has the Prisma schema's tables and columns, and Facet's own.");
}
