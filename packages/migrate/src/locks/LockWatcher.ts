import { setTimeout as sleep } from "node:timers/promises";
import type { Client } from "@facet/db";
import type pg from "pg";

const POLL_MS = 50;

export interface Blocker {
  readonly pid: number;
  readonly application: string | null;
  /** The age of its transaction. This and the state are null where the role may not see them. */
  readonly seconds: number | null;
  readonly state: string | null;
  readonly isAutovacuum: boolean;
}

export interface LockWait {
  /** Null when it waits for a row, or for a transaction to end. */
  readonly table: string | null;
  /** Together with those before it. */
  readonly tableWaitsMs: number;
  readonly ms: number;
  readonly blockers: readonly Blocker[];
}

/** pg_locks is costly to read, so it is read only while the process waits. A prepared transaction has the pid 0. */
const WAIT = `
  SELECT relation::regclass::text AS table, waitstart::text AS since,
    date_part('epoch', clock_timestamp() - waitstart) * 1000 AS ms,
    (SELECT coalesce(json_agg(json_build_object(
       'pid', blocker, 'application', nullif(application_name, ''), 'state', state,
       'seconds', round(date_part('epoch', clock_timestamp() - xact_start)),
       'isAutovacuum', a.pid IS NOT NULL AND usesysid IS NULL) ORDER BY blocker), '[]')
     FROM (SELECT DISTINCT unnest(pg_blocking_pids($1))) AS found (blocker)
     LEFT JOIN pg_stat_activity a ON a.pid = blocker) AS blockers
  FROM pg_locks WHERE pid = $1 AND NOT granted AND waitstart IS NOT NULL
    AND EXISTS (SELECT FROM pg_stat_activity WHERE pid = $1 AND wait_event_type = 'Lock')`;

/** Sees what a session waits for, from a connection of its own, which is opened only if the work takes a while. */
export class LockWatcher {
  readonly #stopping = new AbortController();
  readonly #watching: Promise<void>;
  /** The latest wait that was seen. */
  last: LockWait | undefined;
  hasCancelled = false;

  /** `onWait` returns whether to cancel the session's statement. */
  constructor(client: Client, pid: number, onWait: (wait: LockWait) => boolean) {
    // With no connection to spare, the work goes on under `lock_timeout` alone.
    this.#watching = this.#watch(client, pid, onWait).catch(() => undefined);
  }

  /** Once this has returned, no later statement can be cancelled. */
  stop(): Promise<void> {
    this.#stopping.abort();
    return this.#watching;
  }

  async #watch(client: Client, pid: number, onWait: (wait: LockWait) => boolean): Promise<void> {
    const { signal } = this.#stopping;
    await sleep(POLL_MS, undefined, { signal });
    const side = client.sibling();
    try {
      await side.connect();
      const tableWaits = new Map<string, number>();
      for (;;) {
        const wait = await readWait(side, pid, tableWaits);
        if (wait?.blockers.length) this.last = wait;
        if (wait && onWait(wait) && !signal.aborted) {
          this.hasCancelled = true;
          await side.query("SELECT pg_cancel_backend($1)", [pid]);
        }
        await sleep(POLL_MS, undefined, { signal });
      }
    } finally {
      await side.end();
    }
  }
}

async function readWait(side: pg.Client, pid: number, tableWaits: Map<string, number>): Promise<LockWait | undefined> {
  const [wait] = (await side.query<Omit<LockWait, "tableWaitsMs"> & { since: string }>(WAIT, [pid])).rows;
  if (!wait) return undefined;
  // A wait that has ended went on for half an interval after it was last seen, on average.
  if (wait.table !== null) tableWaits.set(wait.since, wait.ms + POLL_MS / 2);
  return { ...wait, tableWaitsMs: [...tableWaits.values()].reduce((sum, ms) => sum + ms, 0) };
}
