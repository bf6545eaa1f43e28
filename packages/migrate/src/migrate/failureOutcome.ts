const UNDONE = "PostgreSQL undid all of its statements.";
const UNTOUCHED =
  "Nothing of it was applied, so there is nothing to resolve. When the lock is free, run: facet migrate deploy";
const PARTLY = "It did not run as one transaction, so the statements before the one on line";
const UNKNOWN = "Some of its statements may have been applied. Check, and undo those by hand before it runs again.";

/** What a failed script has left behind, in words that are kept in the ledger's log. */
export function describeOutcome(undoneFrom: number | undefined, lackedLock = false): string {
  if (undoneFrom === undefined) return UNKNOWN;
  if (undoneFrom === 0) return lackedLock ? UNTOUCHED : UNDONE;
  return `${PARTLY} ${undoneFrom} stay applied. Undo those by hand, or make them safe to run again.`;
}

/** Whether the script only gave up waiting for a lock, before any of it was committed. */
export function isUntouched(logs: string): boolean {
  return logs.includes(UNTOUCHED);
}

/** A log without those words is from a process that was killed, or from another tool. */
export function outcomeIn(logs: string): string {
  if (isUntouched(logs)) return UNTOUCHED;
  const line = new RegExp(`${PARTLY} (\\d+)`).exec(logs)?.[1];
  if (line) return describeOutcome(Number(line));
  return logs.includes(UNDONE) ? UNDONE : UNKNOWN;
}
