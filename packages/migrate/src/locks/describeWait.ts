import type { Blocker, LockWait } from "./LockWatcher.js";

/** As in: a lock on "Post", behind pid 812 (psql, in a transaction for 40 s, idle in transaction) */
export function describeWait(wait: LockWait | undefined): string {
  if (!wait) return "a lock that another transaction holds";
  const what = wait.table === null ? "another transaction to end" : `a lock on ${wait.table}`;
  return `${what}, behind ${wait.blockers.map(describeBlocker).join(" and ")}`;
}

function describeBlocker({ pid, application, seconds, state, isAutovacuum }: Blocker): string {
  if (pid === 0) return "a prepared transaction (see pg_prepared_xacts)";
  const name = isAutovacuum ? "autovacuum" : (application ?? "no application name");
  const details = [name, seconds !== null && `in a transaction for ${seconds} s`, state];
  return `pid ${pid} (${details.filter(Boolean).join(", ")})`;
}
