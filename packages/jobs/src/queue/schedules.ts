import type { Job, Sql, Work } from "@facet/model";
import { nextRun } from "./nextRun.js";
import type { Queue } from "./Queue.js";

/** A job's schedule as facet.cron keeps it: its time zone, a space and its cron expression. */
export function scheduleOf({ schedule, timeZone = "UTC" }: Job<unknown>): string | undefined {
  return schedule && `${timeZone} ${schedule.trim()}`;
}

/** Queues the job if its time has come, in the transaction of `sql`. However many runs were missed, it makes up for one. */
export async function fireSchedule(sql: Sql, queue: Queue, work: Work): Promise<void> {
  const {
    rows: [due],
  } = await sql.query<{ schedule: string; now: Date }>(
    "SELECT schedule, now() FROM facet.cron WHERE name = $1 AND next_at <= now() FOR UPDATE SKIP LOCKED",
    [work.name],
  );
  if (due === undefined) return;
  await sql.query("UPDATE facet.cron SET next_at = $2 WHERE name = $1", [
    work.name,
    await nextRun(work.name, due.schedule, due.now),
  ]);
  await queue.add(sql, work, [{}]);
}
