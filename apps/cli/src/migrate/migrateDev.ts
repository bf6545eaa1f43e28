import path from "node:path";
import {
  deployFacetTables,
  historyProblems,
  migrationStatus,
  nextMigrationName,
  planMigration,
  rehearseMigration,
  searchIndexes,
  writeMigration,
  type MigrationPlan,
} from "@facet/migrate";
import { StartupError, type Description } from "@facet/model";
import { buildProjectApi, type Project } from "@facet/server";
import { confirm } from "../confirm.js";
import { describeFailure } from "../describeFailure.js";
import { applyPending } from "./applyPending.js";

export interface DevOptions {
  name?: string;
  createOnly?: boolean;
  acceptDataLoss?: boolean;
  rename?: string[];
}

interface Classes {
  readonly description?: Description;
  /** Why there is no description. */
  readonly failure?: string;
}

const UNINDEXED =
  "Search indexes were left as they are, because the classes do not load. " +
  "If a model's `search` is new or has changed, mend them and run again: facet migrate dev --name <name>";

const DRIFT =
  "The database has been changed by other means than these migrations. " +
  "To take those changes into the project, run: facet pull";

/** Applies what is pending, then writes and applies a migration for the schema and the search indexes. It never resets. */
export async function migrateDev(project: Project, url: string, options: DevOptions): Promise<void> {
  const { schemaDir, migrationsDir } = project;
  const { rename = [] } = options;
  await applyPending(project, url);
  const status = await migrationStatus(url, migrationsDir);
  for (const problem of historyProblems(status)) console.error(problem);
  const classes = await loadClasses(project);
  const indexes = classes.description && searchIndexes(classes.description);
  const plan = (renames: readonly string[]): Promise<MigrationPlan> =>
    planMigration(url, schemaDir, migrationsDir, { indexes, renames });
  const asks = process.stdin.isTTY && options.name !== undefined && !options.acceptDataLoss;
  const { sql, parts, losses, blocking, likelyRenames, drifted, failure } = await (asks
    ? planWithAnswers(plan, rename)
    : plan(rename));
  // Another branch's migration is a change that this one must not take in.
  if (drifted && status.missing.length === 0) console.error(DRIFT);
  if (!sql && !options.createOnly) {
    console.log("The migrations already match the Prisma schema.");
    return updateFacetTables(project, url, classes);
  }
  if (!options.name) throw new StartupError("Name the migration: facet migrate dev --name <what-it-does>");

  if (losses.length > 0) console.error(["This migration can lose data:", ...losses].join("\n  - "));
  if (losses.length > 0 && likelyRenames.length > 0 && !asks)
    console.error(
      `If it is a rename, keep the data with: ${likelyRenames.map((one) => `--rename ${one}`).join(", or ")}`,
    );
  if (blocking.length > 0)
    console.error(["On a large table, this migration will hold up traffic:", ...blocking].join("\n  - "));
  if (options.createOnly && failure !== undefined)
    console.error(`As written, it fails even on empty tables, so it may do more harm than is listed: ${failure}.`);
  if (!options.createOnly) {
    if (losses.length > 0 && !options.acceptDataLoss) await confirmLoss();
    const objection = (await rehearseMigration(url, sql)) ?? (failure && `${failure}.`);
    if (objection) {
      throw new StartupError(
        `The migration would fail on this database: ${objection}\nNothing was changed. To edit the SQL yourself, add --create-only.`,
      );
    }
  }

  for (const part of parts.length > 0 ? parts : [{ suffix: "", sql: "-- Write this migration's SQL here.\n" }]) {
    const name = nextMigrationName(migrationsDir, `${options.name} ${part.suffix}`);
    console.log(`Wrote ${path.relative(process.cwd(), writeMigration(migrationsDir, { name, sql: part.sql }))}`);
  }
  if (options.createOnly) {
    if (indexes === undefined) console.error(UNINDEXED);
    return console.log("Edit it, then apply it with: facet migrate dev");
  }
  await applyPending(project, url);
  await updateFacetTables(project, url, classes);
  console.log("To add new models and fields to the API: facet scaffold");
}

type Planner = (renames: readonly string[]) => Promise<MigrationPlan>;

/** Asks about each likely rename. A yes can bring others to light, such as that of a renamed model's field. */
async function planWithAnswers(plan: Planner, given: readonly string[]): Promise<MigrationPlan> {
  const [renames, asked] = [[...given], new Set<string>()];
  for (;;) {
    const planned = await plan(renames);
    const known = renames.length;
    for (const rename of planned.likelyRenames.filter((one) => !asked.has(one))) {
      asked.add(rename);
      if (await confirm(`Did you rename ${rename.replace("=", " to ")}? That keeps its data.`)) renames.push(rename);
      if (renames.length > known) break;
    }
    if (renames.length === known) return planned;
  }
}

async function confirmLoss(): Promise<void> {
  if (await confirm("Apply it?")) return;
  throw new StartupError(
    "Nothing was changed. To go ahead, add --accept-data-loss. To edit the SQL first, add --create-only.",
  );
}

async function updateFacetTables({ settings }: Project, url: string, classes: Classes): Promise<void> {
  if (classes.description)
    return void (await deployFacetTables(url, classes.description, { limits: settings.migrationLocks }));
  console.error(`${classes.failure}\nWhen the classes are mended, run: facet migrate deploy\n${UNINDEXED}`);
}

/** The classes often trail the schema at this point, which is no reason to call the migration a failure. */
function loadClasses(project: Project): Promise<Classes> {
  return buildProjectApi(project).catch((error: unknown) => ({ failure: describeFailure(error) }));
}
