import { setTimeout as sleep } from "node:timers/promises";
import type { Client } from "@facet/db";
import { DEFAULT_LOCK_LIMITS, type LockLimits, StartupError } from "@facet/model";
import type pg from "pg";
import { describeWait } from "./describeWait.js";
import { type LockWait, LockWatcher } from "./LockWatcher.js";

const LOCK_NOT_AVAILABLE = "55P03";
const DEADLOCK = "40P01";
const CANCELLED = "57014";
/** An autovacuum gives way only to a wait that outlasts `deadlock_timeout`, which by default is a second too. */
const AUTOVACUUM_GRACE_MS = 200;
const REPORT_EVERY_MS = 10_000;

export class LockUnavailable extends StartupError {
  constructor(readonly reason: string) {
    super(`${reason} When that has ended, run: facet migrate deploy`);
  }
}

export interface LockedStep {
  /** What is being applied, in words. */
  readonly summary: string;
  readonly limits?: LockLimits;
  /** SQL that opens a transaction for the work, which is then committed. Without it, the work sees to its own. */
  readonly begin?: string;
  /** The work may fail with a part of it committed, so it is not tried again. */
  readonly once?: boolean;
}

/**
 * Runs work that a failure undoes whole. While it waits for a lock, a table's traffic waits behind it, and behind the
 * locks that it has already. So its waits for tables share one allowance, after which it gives way and tries again.
 */
export async function withBriefLocks(client: pg.Client, step: LockedStep, work: () => Promise<unknown>): Promise<void> {
  const { summary, limits: { lockMs, retryMs } = DEFAULT_LOCK_LIMITS } = step;
  const report = waitReporter(summary);
  let deadline: number | undefined;
  let wait: LockWait | undefined;
  for (;;) {
    const grace = wait?.blockers.some(({ isAutovacuum }) => isAutovacuum) ? AUTOVACUUM_GRACE_MS : 0;
    const blocked = await attempt(client, step, lockMs + grace, work);
    if (!blocked) return;
    wait = blocked.wait ?? wait;
    deadline ??= Date.now() + retryMs;
    if (step.once || Date.now() >= deadline) break;
    report(wait);
    // Those who queued behind the attempt get as long to go through.
    await sleep(Math.min(lockMs, deadline - Date.now()));
  }
  throw new LockUnavailable(`Gave up on ${summary}, which waited for ${describeWait(wait)}.`);
}

/** Runs work whose waits hold up no traffic, such as a concurrent index build, and says for whom it waits. */
export async function withPatientLocks(
  client: pg.Client,
  { summary, limits: { lockMs } = DEFAULT_LOCK_LIMITS }: LockedStep,
  work: () => Promise<unknown>,
): Promise<void> {
  const report = waitReporter(summary);
  const watcher = new LockWatcher(client as Client, await backendPid(client), (wait) => {
    if (wait.ms >= lockMs) report(wait);
    return false;
  });
  await work().finally(() => watcher.stop());
}

/** Returns what was in the way, or nothing once the work is done. */
async function attempt(
  client: pg.Client,
  { begin }: LockedStep,
  allowanceMs: number,
  work: () => Promise<unknown>,
): Promise<{ wait: LockWait | undefined } | undefined> {
  if (begin) await client.query(begin);
  const pid = await backendPid(client);
  // Outside a transaction, a pooler would hand the setting to somebody else, and the pid would be another's.
  const ownsSession = !begin && !(client as Client).sharesSessions(pid);
  const isLimited = ownsSession || begin !== undefined;
  if (isLimited) await client.query(`SET ${begin ? "LOCAL" : ""} lock_timeout = ${allowanceMs}`);
  const isSpent = ({ ms, table, tableWaitsMs }: LockWait): boolean => (table ? tableWaitsMs : ms) > allowanceMs;
  const watcher = isLimited ? new LockWatcher(client as Client, pid, isSpent) : undefined;
  try {
    await work().finally(() => watcher?.stop());
    if (begin) await client.query("COMMIT");
    return undefined;
  } catch (error) {
    await client.query("ROLLBACK").catch(() => undefined);
    const { code } = error as pg.DatabaseError;
    if (code !== LOCK_NOT_AVAILABLE && code !== DEADLOCK && !(code === CANCELLED && watcher?.hasCancelled)) throw error;
    return { wait: watcher?.last };
  } finally {
    if (ownsSession) await client.query("RESET lock_timeout").catch(() => undefined);
  }
}

export async function backendPid(client: pg.Client): Promise<number> {
  const { rows } = await client.query<{ pid: number }>("SELECT pg_catalog.pg_backend_pid() AS pid");
  return rows[0]?.pid as number;
}

function waitReporter(summary: string): (wait: LockWait | undefined) => void {
  let reportedAt = -Infinity;
  return (wait) => {
    if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = Date.now();
    console.error(`To apply ${summary}, waiting for ${describeWait(wait)}.`);
  };
}
