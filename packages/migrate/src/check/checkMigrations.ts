import fs from "node:fs";
import path from "node:path";
import { SYSTEM_COLUMNS } from "@facet/catalogue";
import { quoteName, type Sql } from "@facet/model";
import type { SchemaFile } from "@facet/prisma";
import { readServing, type NeededTable, type Serving } from "@facet/role";
import { diffDatabase } from "../migrate/diffSchemas.js";
import { existingTables } from "../migrate/existingTables.js";
import { historyProblems } from "../migrate/historyProblems.js";
import { migrationStatus, type MigrationStatus } from "../migrate/migrationStatus.js";
import { readMigrations, type Migration } from "../migrate/readMigrations.js";
import { findLosses } from "../observe/findLosses.js";
import type { ObservedStep } from "../observe/observeScript.js";
import { byName, sqlName, type Shape } from "../observe/Shape.js";
import { useScriptPath, withSchemaClient } from "../withSchemaClient.js";
import { failureHazards } from "./failureHazards.js";
import { countOf, type Hazard } from "./Hazard.js";
import { LiveDatabase } from "./LiveDatabase.js";
import { lockHazards } from "./lockHazards.js";
import { lossHazard } from "./lossHazards.js";
import { observePending, type Observed } from "./observePending.js";
import { needingAll, releaseBreaks } from "./releaseBreaks.js";

export interface Checkout {
  readonly files: SchemaFile[];
  readonly migrationsDir: string;
  /** The tables that its models need. */
  readonly needs: readonly NeededTable[];
  /** An adopted project may keep its database in step with `prisma db push`. */
  readonly mayPush?: boolean;
}

export interface MigrationCheck {
  readonly pending: readonly string[];
  readonly hazards: readonly Hazard[];
  readonly serving: readonly Serving[];
}

/** Stands for the migration of a project that has none, and pushes its schema instead. */
const PUSH = "db push";
const ACCEPTABLE = ["lock", "loss", "release"];

/** What deploying a checkout would do to the database at `url`, which is only read. */
export async function checkMigrations(
  url: string,
  checkout: Checkout,
  scratchServer?: string,
): Promise<MigrationCheck> {
  const status = await migrationStatus(url, checkout.migrationsDir);
  const pending = await pendingScripts(url, checkout, status);
  const observed = await observePending(url, checkout.files, pending, scratchServer);
  return withSchemaClient(url, async (client, home) => {
    await useScriptPath(client, home);
    const serving = await readServing(client as Sql);
    const found = await stepHazards(new LiveDatabase(client), observed, serving);
    const hazards = found.map((hazard) => withAcceptance(hazard, checkout.migrationsDir));
    return {
      pending: pending.map(({ name }) => name),
      hazards: [...ledgerHazards(status), ...hazards, ...unmetNeeds(checkout.needs, observed)],
      serving,
    };
  });
}

async function pendingScripts(
  url: string,
  { files, migrationsDir, mayPush }: Checkout,
  status: MigrationStatus,
): Promise<Migration[]> {
  const all = readMigrations(migrationsDir);
  const isUnrecorded = status.pending.length === all.length && status.missing.length === 0;
  if (isUnrecorded && (all.length === 0 || (mayPush && (await existingTables(url)).length > 0)))
    return [{ name: PUSH, sql: await diffDatabase(url, files) }].filter(({ sql }) => sql !== "");
  const again = status.failed.filter(({ mayRunAgain }) => mayRunAgain).map(({ name }) => name);
  return all.filter(({ name }) => status.pending.includes(name) || again.includes(name));
}

/** What would stop a deploy before its first statement. */
function ledgerHazards(status: MigrationStatus): Hazard[] {
  const failed = status.failed.filter(({ mayRunAgain, isForeign }) => !mayRunAgain && !isForeign);
  return historyProblems({ ...status, failed, missing: [] }).map((problem) => {
    const [message = "", remedy = ""] = problem.split(/\n(?!DETAIL)([^]*)|(?<=applied\.) ([^]*)/).filter(Boolean);
    return { kind: "failure", harm: true, message, remedy };
  });
}

async function stepHazards(
  live: LiveDatabase,
  { start, migrations }: Observed,
  serving: readonly Serving[],
): Promise<Hazard[]> {
  const releases =
    serving.length > 0
      ? serving.map((one) => ({ who: describeRelease(one), ...one }))
      : [{ who: "The running release, as far as can be told,", needs: needingAll(start) }];
  const hazards: Hazard[] = [];
  const steps: ObservedStep[] = [];
  const told = new Set<string>();
  const isNews = ({ what }: { what: string }): boolean => told.size < told.add(what).size;
  for (const migration of migrations) {
    const found = [
      ...(await failureHazards(live, start, migration, steps)),
      ...(await lockHazards(live, start, migration)),
    ];
    found.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    steps.push(...migration.steps);
    for (const loss of findLosses(start, steps).filter(isNews)) found.push(await lossHazard(live, start, loss));
    for (const { who, needs } of releases)
      for (const { what, ...rest } of releaseBreaks(needs, start, steps.at(-1)?.after ?? start).filter(isNews))
        found.push({ kind: "release", message: `${who} ${what}.`, ...rest });
    hazards.push(...found.map((hazard) => ({ ...hazard, migration: migration.name })));
  }
  return hazards;
}

function describeRelease({ processes, seenAt }: Serving): string {
  if (processes > 0) return `The release that is running in ${countOf(processes, "process")}`;
  return `The release that last ran, at ${seenAt.toISOString().slice(0, 16)}Z,`;
}

/** It is said by a file, because a script that has been applied anywhere cannot be edited. */
function withAcceptance(hazard: Hazard, migrationsDir: string): Hazard {
  const { harm, kind, migration = PUSH, remedy } = hazard;
  if (!harm || !ACCEPTABLE.includes(kind) || migration === PUSH) return hazard;
  const file = path.join(migrationsDir, migration, `accept-${kind}`);
  if (fs.existsSync(file)) return { ...hazard, harm: false, remedy: "The migration accepts this." };
  return { ...hazard, remedy: `${remedy} To accept it, commit an empty file: ${path.relative(process.cwd(), file)}` };
}

/** What the checkout's own models would not find. */
function unmetNeeds(needs: readonly NeededTable[], { start, migrations }: Observed): Hazard[] {
  if (migrations.some(({ failure }) => failure)) return [];
  const end: Shape = migrations.flatMap(({ steps }) => steps).at(-1)?.after ?? start;
  const lacking = needs.flatMap((needed) => {
    const table = byName([...end.tables, ...end.views], needed);
    if (table === undefined) return sqlName(end, needed);
    const isThere = (name: string): boolean =>
      SYSTEM_COLUMNS.includes(name) || table.columns.some((one) => one.name === name);
    return Object.keys(needed.columns).flatMap((name) =>
      isThere(name) ? [] : `${sqlName(end, needed)}.${quoteName(name)}`,
    );
  });
  if (lacking.length === 0) return [];
  const message = `This checkout reads ${lacking.join(", ")}, which the database would lack.`;
  return [{ kind: "failure", harm: true, message, remedy: "Write a migration for the change to the Prisma schema." }];
}
