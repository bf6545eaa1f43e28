import { historyProblems, migrationStatus, missingSearchIndexes, nextScript } from "@facet/migrate";
import { invalidIndexProblems, searchIndexes, type SearchIndex } from "@facet/migrate";
import { StartupError } from "@facet/model";
import { readSchemaFiles } from "@facet/prisma";
import { buildProjectApi, pendingFacetTables, type Project } from "@facet/server";
import { describeFailure } from "../describeFailure.js";

/** Lists every way in which the Prisma schema, the migrations and the database disagree, and fails if there is one. */
export async function reportStatus(project: Project, url: string): Promise<void> {
  const status = await migrationStatus(url, project.migrationsDir);
  listMigrations(status);

  const problems = historyProblems(status);
  if (status.pending.length > 0) problems.push("Migrations are pending. Run: facet migrate deploy");
  problems.push(...(await invalidIndexProblems(url)));
  let indexes: SearchIndex[] | undefined;
  try {
    const { description } = await buildProjectApi(project);
    indexes = searchIndexes(description);
    const own = problems.length > 0 ? [] : await pendingFacetTables(url, description);
    if (own.length > 0) problems.push(`Facet's own tables are behind (${own.join(", ")}). Run: facet migrate deploy`);
  } catch (error) {
    problems.push(describeFailure(error));
  }
  if (status.failed.length === 0) {
    try {
      const { schemaSql, sql } = await nextScript(url, project.migrationsDir, {
        files: readSchemaFiles(project.schemaDir),
        indexes,
      });
      if (sql) {
        const what = schemaSql ? "The Prisma schema has changes" : "The models' `search` needs changes of indexes";
        problems.push(`${what} that no migration makes:\n\n${sql}\nRun: facet migrate dev --name <name>`);
      } else if (status.pending.length === 0) {
        for (const index of await missingSearchIndexes(url, indexes ?? []))
          problems.push(
            `The database has lost the search index of ${index.table}. To build it again, run:\n\n${index.sql}`,
          );
      }
    } catch (error) {
      problems.push(describeFailure(error));
    }
  }
  if (problems.length > 0) throw new StartupError([...new Set(problems)].join("\n\n"));
  console.log("The Prisma schema, the migrations and the database agree.");
}

export function listMigrations(status: Awaited<ReturnType<typeof migrationStatus>>): void {
  for (const name of status.applied) console.log(`applied  ${name}`);
  for (const { name } of status.failed) console.log(`failed   ${name}`);
  for (const name of status.pending) console.log(`pending  ${name}`);
}
