import { withClient } from "@facet/db";
import { type LockLimits, readText, StartupError } from "@facet/model";
import { historyProblems } from "./historyProblems.js";
import { lockMigrations, refusePooler } from "./lockMigrations.js";
import { compareWithLedger, type MigrationStatus, migrationStatus } from "./migrationStatus.js";
import { readMigrations, scriptFile, toMigrationList } from "./readMigrations.js";
import { requireLedger } from "./requireLedger.js";
import { type Filters, NO_FILTERS, withEngine } from "./withEngine.js";

/**
 * Applies the pending migrations and returns their names. It refuses a history with a failed or edited migration.
 * One that is not in the folder is let be, even if it failed: that is how an older release sees a newer database.
 */
export async function deployMigrations(
  url: string,
  migrationsDir: string,
  { filters = NO_FILTERS, limits }: { filters?: Filters; limits?: LockLimits } = {},
): Promise<string[]> {
  const { pending, failed, edited, unrecorded } = await migrationStatus(url, migrationsDir);
  const retried = failed.filter(({ isForeign }) => !isForeign).map(({ name }) => name);
  if (pending.length + retried.length + edited.length === 0 && !unrecorded) return [];

  // Before the engine sets a search path, which a pooler would hand on too.
  await withClient(url, refusePooler);
  // Only a pending script is held to UTF-8, since saving an applied one again would count as an edit.
  for (const name of pending) readText(scriptFile(migrationsDir, name), "utf-8");
  const migrations = readMigrations(migrationsDir);
  return withEngine(
    url,
    undefined,
    async ({ engine, client, schema }) => {
      /** Clears the failures that need no `resolve`, and returns the history as it was. */
      async function clearFailures(): Promise<MigrationStatus> {
        const status = await compareWithLedger(client, schema, migrations);
        for (const { name, mayRunAgain } of status.failed)
          if (mayRunAgain) await engine.markMigrationRolledBack({ migrationName: name });
        return status;
      }
      await requireLedger(client, schema, "write");
      // What looked failed may have been another deploy at work, so the history is judged under the lock.
      await lockMigrations(client);
      await clearFailures();
      const status = await compareWithLedger(client, schema, migrations);
      const known = problemsIn(status);
      if (known) throw new StartupError(known);
      const migrationsList = toMigrationList(migrations);
      const baseline = status.unrecorded;
      if (baseline) await engine.markMigrationApplied({ migrationName: baseline, migrationsList });
      try {
        const result = await engine.applyMigrations({ migrationsList, filters });
        return result.appliedMigrationNames;
      } catch (cause) {
        const after = await clearFailures();
        const done = after.applied
          .filter((name) => status.pending.includes(name))
          .map((name) => `Applied migration ${name}\n`);
        throw new StartupError(done.join("") + (problemsIn(after) || explain(cause as Error)), { cause });
      }
    },
    limits,
  );
}

function problemsIn(status: MigrationStatus): string {
  return historyProblems({ ...status, missing: [] }).join("\n\n");
}

function explain({ message }: Error): string {
  if (!/schema is not empty/.test(message)) return `Prisma's engine could not apply the migrations: ${message}`;
  return (
    "The database has tables but no record of migrations, so nothing was applied. " +
    "Mark each migration that it already reflects: facet migrate resolve --applied <name>"
  );
}
