import { readText, StartupError } from "@facet/model";
import { historyProblems } from "./historyProblems.js";
import { lockMigrations } from "./lockMigrations.js";
import { compareWithLedger, migrationStatus } from "./migrationStatus.js";
import { readMigrations, scriptFile, toMigrationList } from "./readMigrations.js";
import { requireLedger } from "./requireLedger.js";
import { NO_FILTERS, withEngine } from "./withEngine.js";

/**
 * Applies the pending migrations and returns their names. It refuses a history with a failed or edited migration.
 * One that is only missing from the folder is let be: that is how an older release sees a newer database.
 */
export async function deployMigrations(url: string, migrationsDir: string, filters = NO_FILTERS): Promise<string[]> {
  const { pending, failed, edited, unrecorded } = await migrationStatus(url, migrationsDir);
  if (pending.length + failed.length + edited.length === 0 && !unrecorded) return [];

  // Only a pending script is held to UTF-8, since saving an applied one again would count as an edit.
  for (const name of pending) readText(scriptFile(migrationsDir, name), "utf-8");
  const migrations = readMigrations(migrationsDir);
  return withEngine(url, undefined, async ({ engine, client, schema }) => {
    const problems = async (): Promise<string> =>
      historyProblems({ ...(await compareWithLedger(client, schema, migrations)), missing: [] }).join("\n\n");
    await requireLedger(client, schema, "write");
    // What looked failed may have been another deploy at work, so the history is judged under the lock.
    await lockMigrations(client);
    const known = await problems();
    if (known) throw new StartupError(known);
    const migrationsList = toMigrationList(migrations);
    const { unrecorded: baseline } = await compareWithLedger(client, schema, migrations);
    if (baseline) await engine.markMigrationApplied({ migrationName: baseline, migrationsList });
    try {
      const result = await engine.applyMigrations({ migrationsList, filters });
      return result.appliedMigrationNames;
    } catch (cause) {
      throw new StartupError((await problems()) || explain(cause as Error), { cause });
    }
  });
}

function explain({ message }: Error): string {
  if (!/schema is not empty/.test(message)) return `Prisma's engine could not apply the migrations: ${message}`;
  return (
    "The database has tables but no record of migrations, so nothing was applied. " +
    "Mark each migration that it already reflects: facet migrate resolve --applied <name>"
  );
}
