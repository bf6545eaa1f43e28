import {
  type DeployOptions,
  deployFacetTables,
  deploySearchIndexes,
  existingTables,
  migrationStatus,
  searchIndexes,
} from "@facet/migrate";
import { StartupError, type Description } from "@facet/model";
import type { Project } from "../project/findProject.js";
import { buildTables } from "./buildTables.js";
import type { DatabaseAccess } from "./DatabaseAccess.js";
import { missingColumnsAt } from "./missingColumnsAt.js";
import { checkDatabase } from "./outsideDatabase.js";
import { pendingFacetTables } from "./pendingFacetTables.js";

/** Makes sure that an adopted project's database can be served. Only the embedded one is ever changed. */
export async function readyAdoptedDatabase(
  project: Project,
  database: DatabaseAccess,
  description: Description,
  migrate: boolean,
): Promise<void> {
  const { directUrl: url, embedded } = database;
  // A passing query must not apply a draft that someone is still editing.
  if (!embedded || (!migrate && (await migrationStatus(url, project.migrationsDir)).applied.length > 0)) {
    await refuseLedger(project, database);
  }
  const isBehind = async (): Promise<boolean> =>
    (await pendingFacetTables(url, description)).length + (await missingColumnsAt(url, description)).length > 0;
  if (embedded && (migrate || (await isBehind()))) await deployAdopted(project, database, description);
  await checkDatabase(database, description, true);
}

/** Installs Facet's own tables, triggers and indexes. The team's migrations are applied only to the embedded database. */
export async function deployAdopted(
  project: Project,
  database: DatabaseAccess,
  description: Description,
  options: DeployOptions = { limits: project.settings.migrationLocks },
): Promise<string[]> {
  const { directUrl: url, embedded } = database;
  const indexes = searchIndexes(description);
  if (embedded) {
    const applied = await buildTables(project, url).catch((cause: Error) => {
      throw new StartupError(`${cause.message}\n\n${embeddedRemedy(project, cause)}`, { cause });
    });
    if (applied.length > 0) console.error(`Applied ${applied.length} migration(s) to the embedded database.`);
  } else await refuseLedger(project, database);
  const deployed = await deployFacetTables(url, description, options);
  await deploySearchIndexes(url, indexes, options);
  return deployed;
}

/** What must be done to the team's migrations first. An edited or a missing one is for their Prisma to judge. */
export async function ledgerProblems(project: Project, database: DatabaseAccess): Promise<string[]> {
  const { directUrl: url, embedded } = database;
  const { applied, pending, ...status } = await migrationStatus(url, project.migrationsDir);
  const failed = status.failed.filter(({ isForeign }) => !isForeign);
  const tool = embedded ? "facet" : "prisma";
  if (failed.length > 0) {
    return failed.map(({ name }) => `Migration ${name} failed. Mend it with: ${tool} migrate resolve`);
  }
  // Tables with no ledger were pushed, or restored without it.
  if (pending.length === 0 || (applied.length === 0 && (await existingTables(url)).length > 0)) return [];
  const names = pending.length > 3 ? `${pending.length} migrations, from ${pending[0]}` : pending.join(", ");
  const commands = embedded ? "facet migrate deploy" : "prisma migrate deploy && facet migrate deploy";
  return [`The database is behind this project. Pending: ${names}.\nRun: ${commands}`];
}

async function refuseLedger(project: Project, database: DatabaseAccess): Promise<void> {
  const problems = await ledgerProblems(project, database);
  if (problems.length > 0) throw new StartupError(problems.join("\n"));
}

function embeddedRemedy({ dataDir }: Project, { message }: Error): string {
  return /extension ".*" is not available/.test(message)
    ? "The embedded database lacks that extension. Set DATABASE_URL to a database that has it."
    : `This is the embedded database. To build it again, without its rows, delete ${dataDir}.`;
}
