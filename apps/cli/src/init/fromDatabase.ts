import path from "node:path";
import { withClient } from "@facet/db";
import {
  baselineScript,
  deployFacetTables,
  introspectDatabase,
  migrationStatus,
  nextMigrationName,
  resolveMigration,
  writeMigration,
} from "@facet/migrate";
import { type Description, type Sql, StartupError } from "@facet/model";
import type { SchemaFile } from "@facet/prisma";
import { MissingGrant, readRole, roleNotices } from "@facet/role";
import { buildProjectApi, type Project } from "@facet/server";
import { describeFailure } from "../describeFailure.js";
import { DEFAULT_MODULE } from "../scaffold/scaffold.js";

/** The database that `facet init --from-database` was given. */
export interface DatabaseSource {
  url: string;
  /** Without them, all of the team's are read. */
  schemas?: string[];
}

interface FoundDatabase {
  url: string;
  files: SchemaFile[];
  baseline: string;
  /** How many migrations its ledger has. */
  recorded: number;
}

/** Reads the Prisma schema and the baseline migration from the database, and writes nothing. */
export async function readDatabase(
  project: Project,
  { url, schemas }: DatabaseSource,
  templates: SchemaFile[],
): Promise<FoundDatabase> {
  const settings = templates.filter(([file]) => file.endsWith(".prisma"));
  const { files, notices } = await introspectDatabase(
    url,
    settings,
    path.join(project.schemaDir, `${DEFAULT_MODULE}.prisma`),
    schemas,
  );
  const baseline = await baselineScript(url, files);
  const { applied } = await migrationStatus(url, project.migrationsDir);
  for (const notice of notices) console.error(notice);
  return { url, files, baseline, recorded: applied.length };
}

/** Marks the database as being at the baseline, and adds Facet's own tables. The team's tables are not touched. */
export async function recordBaseline(project: Project, { url, baseline: sql, recorded }: FoundDatabase): Promise<void> {
  const { migrationsDir } = project;
  const name = recorded === 0 ? "0_init" : nextMigrationName(migrationsDir, "baseline");
  console.log(`Wrote ${path.relative(project.root, writeMigration(migrationsDir, { name, sql }))}`);
  if (recorded > 0) {
    console.error(`The database already records ${recorded} Prisma migration(s). The baseline stands in for them.`);
  }
  const { description } = await buildProjectApi(project);
  const shortfall = await prepareDatabase(url, migrationsDir, name, description).catch((cause: unknown) => {
    throw new StartupError(
      `The project is written, but the database is not ready. ${describeFailure(cause).split("\n")[0]}\n` +
        "Once that is mended, run: facet migrate deploy",
      { cause },
    );
  });
  for (const notice of [...(await roleNotices(url, description)), ...shortfall]) console.error(notice);
}

/** Does as much as the role may, and returns a notice of what that was. The project can be served without it. */
async function prepareDatabase(
  url: string,
  migrationsDir: string,
  baseline: string,
  description: Description,
): Promise<string[]> {
  const loss = "The project works without that, but for API keys, history and migrations. To have those,";
  const { name, readOnlySession } = await withClient(url, (client) => readRole(client as Sql));
  if (readOnlySession) {
    return [`Nothing was added to the database. ${loss} run \`facet migrate deploy\` with a URL that may write.`];
  }
  const grants: string[] = [];
  const note = (error: unknown): void => {
    if (!(error instanceof MissingGrant)) throw error;
    grants.push(...error.grants);
  };
  await resolveMigration(url, migrationsDir, baseline, "applied").catch(note);
  await deployFacetTables(url, description).catch(note);
  if (grants.length === 0)
    return ["Added the schema `facet` to the database, and recorded the baseline in `_prisma_migrations`."];
  return [
    `The role ${name} may not set up the ledger and Facet's own tables. ${loss} run \`facet migrate deploy\` ` +
      `as the database's owner, or as this role after:${grants.map((grant) => `\n  ${grant}`).join("")}`,
  ];
}
