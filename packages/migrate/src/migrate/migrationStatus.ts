import { createHash } from "node:crypto";
import { withClient } from "@facet/db";
import pg from "pg";
import { defaultSchema } from "../withSchemaClient.js";
import { isUntouched } from "./failureOutcome.js";
import { hasDirective } from "./hasDirective.js";
import { isAnotherMigrating } from "./lockMigrations.js";
import { presentBaseline } from "./presentBaseline.js";
import { type Migration, readMigrations } from "./readMigrations.js";
import { requireLedger } from "./requireLedger.js";

export interface FailedMigration {
  name: string;
  logs: string;
  /** The next deploy runs it again, with no `resolve`. */
  mayRunAgain: boolean;
  /** It is not in the folder, so it is another release's. */
  isForeign: boolean;
}

export interface MigrationStatus {
  applied: string[];
  /** With any that another process is applying right now. */
  pending: string[];
  /** Started, and neither finished nor marked as rolled back. */
  failed: FailedMigration[];
  /** Applied, and changed in the folder since. */
  edited: string[];
  /** Applied, but not in the folder. */
  missing: string[];
  /** The latest that was applied, or is being applied, came after the folder's own and is not among them. */
  isAhead: boolean;
  /** A baseline that counts as applied, though the ledger does not say so yet. */
  unrecorded?: string;
}

interface LedgerRow {
  name: string;
  checksum: string;
  finished: boolean;
  logs: string | null;
}

/** Compares a migrations folder with a database's ledger. It only reads, so a role without DDL rights can run it. */
export function migrationStatus(url: string, migrationsDir: string): Promise<MigrationStatus> {
  return withClient(url, (client) => compareWithLedger(client, defaultSchema(url), readMigrations(migrationsDir)));
}

export async function compareWithLedger(
  client: pg.Client,
  schema: string,
  migrations: Migration[],
): Promise<MigrationStatus> {
  // A deploy may begin or end while the ledger is read.
  const wasMigrating = await isAnotherMigrating(client);
  const rows = await readLedger(client, schema);
  const isOpen = ({ finished, logs }: LedgerRow): boolean => !finished && !logs;
  const isMigrating = rows.some(isOpen) && (wasMigrating || (await isAnotherMigrating(client)));
  const running = isMigrating ? rows.filter(isOpen) : [];
  const ledger = rows.filter((row) => !running.includes(row));
  const finished = ledger.filter((row) => row.finished);
  const scripts = new Map(migrations.map(({ name, sql }) => [name, sql]));
  const isEdited = ({ name, checksum }: LedgerRow): boolean => {
    const sql = scripts.get(name);
    return sql !== undefined && !checksums(sql).includes(checksum);
  };
  const pending = [...scripts.keys()].filter((name) => !ledger.some((row) => row.name === name));
  const unrecorded = await presentBaseline(client, schema, migrations, pending);
  const failure = ({ name, logs }: LedgerRow): FailedMigration => ({
    name,
    logs: logs ?? "",
    mayRunAgain: isUntouched(logs ?? "") || hasDirective(scripts.get(name) ?? "", "repeatable"),
    isForeign: !scripts.has(name),
  });
  const areKnown = [...finished, ...running].map(({ name }) => scripts.has(name));
  return {
    isAhead: areKnown.includes(true) && !areKnown.at(-1),
    applied: [...finished.map(({ name }) => name), ...(unrecorded ? [unrecorded] : [])],
    pending: pending.filter((name) => name !== unrecorded),
    ...(unrecorded && { unrecorded }),
    failed: ledger.filter((row) => !row.finished).map(failure),
    edited: finished.filter(isEdited).map(({ name }) => name),
    missing: finished.map(({ name }) => name).filter((name) => !scripts.has(name)),
  };
}

async function readLedger(client: pg.Client, schema: string): Promise<LedgerRow[]> {
  const found = await client.query("SELECT FROM pg_tables WHERE schemaname = $1 AND tablename = '_prisma_migrations'", [
    schema,
  ]);
  if (found.rowCount === 0) return [];
  await requireLedger(client, schema, "read");
  const { rows } = await client.query<LedgerRow>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished, logs
     FROM ${pg.escapeIdentifier(schema)}._prisma_migrations WHERE rolled_back_at IS NULL ORDER BY started_at`,
  );
  return rows;
}

/** As in Prisma, a script whose line endings Git has converted is still the same. Early versions wrote 0x0a as "a". */
function checksums(sql: string): string[] {
  const unix = sql.replaceAll("\r\n", "\n");
  return [sql, unix, unix.replaceAll("\n", "\r\n")].flatMap((text) => {
    const digest = createHash("sha256").update(text).digest();
    return [digest.toString("hex"), [...digest].map((byte) => byte.toString(16)).join("")];
  });
}
