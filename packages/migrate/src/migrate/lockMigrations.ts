import { setTimeout as sleep } from "node:timers/promises";
import type { Client } from "@facet/db";
import { StartupError } from "@facet/model";
import type pg from "pg";
import { backendPid } from "../locks/withBriefLocks.js";

/** The key that the stock `prisma migrate` locks, so that the two tools also exclude each other. */
const PRISMA_LOCK = 72707369;

/**
 * Waits until this connection is the only one migrating. It polls because a statement that blocks on the lock holds
 * a snapshot, and would deadlock with the holder's CREATE INDEX CONCURRENTLY.
 */
export async function lockMigrations(client: pg.Client): Promise<void> {
  await refusePooler(client);
  while ((await client.query("SELECT 1 WHERE pg_try_advisory_lock($1)", [PRISMA_LOCK])).rowCount === 0) {
    await sleep(100);
  }
}

/** Whether another session has that lock, as Facet and the stock Prisma do for as long as they migrate. */
export async function isAnotherMigrating(client: pg.Client): Promise<boolean> {
  const { rowCount } = await client.query(
    `SELECT FROM pg_locks JOIN pg_database ON pg_database.oid = database
     WHERE datname = current_database() AND locktype = 'advisory' AND (classid, objid, objsubid) = (0, $1, 1)
       AND granted AND pid <> pg_backend_pid()`,
    [PRISMA_LOCK],
  );
  return Boolean(rowCount);
}

export async function refusePooler(client: pg.Client): Promise<void> {
  if ((client as Client).sharesSessions(await backendPid(client))) {
    throw new StartupError(
      "This connection goes through a pooler, which would keep the migration's lock and hand it to others, so nothing " +
        "was changed. Set DATABASE_DIRECT_URL to PostgreSQL's own address. " +
        "If the pooler gives each client a whole session, add pgbouncer=false to the URL instead.",
    );
  }
}
