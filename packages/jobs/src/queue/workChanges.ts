import { historyName } from "@facet/model";
import type { Description, Sql } from "@facet/model";
import { nextRun } from "./nextRun.js";
import { Queue } from "./Queue.js";
import { renamedHandlers, renameHandlers } from "./renamedHandlers.js";
import { scheduleOf } from "./schedules.js";

/** A step that brings the queue into line with the project's jobs and handlers. */
export interface WorkChange {
  readonly summary: string;
  /** Whether the project cannot be served without it. */
  readonly needed: boolean;
  apply(): Promise<unknown>;
}

export async function hasQueue(sql: Sql): Promise<boolean> {
  return (await sql.query("SELECT WHERE to_regclass('facet.job') IS NOT NULL")).rowCount === 1;
}

/** Facet's own tables must be up to date. An older release only adds what is not there. */
export async function workChanges(sql: Sql, description: Description, isOlder = false): Promise<WorkChange[]> {
  const { work } = description;
  const installed = await hasQueue(sql);
  if (!installed && work.length === 0) return [];
  const stored = async (text: string): Promise<Map<string, string>> =>
    new Map((await sql.query<{ name: string; value: string }>(text)).rows.map(({ name, value }) => [name, value]));
  const queues = installed ? await stored("SELECT name, '' AS value FROM facet.queue") : new Map();
  const handlers = await stored("SELECT name, model AS value FROM facet.handler");
  const schedules = await stored("SELECT name, schedule AS value FROM facet.cron");
  const changes: WorkChange[] = [];
  const add = (summary: string, needed: boolean, apply: WorkChange["apply"]): number =>
    changes.push({ summary, needed, apply });
  const isDue = (present: string | undefined, wanted: string): boolean =>
    isOlder ? present === undefined : present !== wanted;

  const missing = work.map(({ name }) => name).filter((name) => !queues.has(name));
  if (missing.length > 0)
    add(`the queue of ${missing.join(", ")}`, true, () => new Queue(sql, description).install(missing));
  const renamed = renamedHandlers(work, handlers);
  if (renamed.size > 0 && !isOlder) {
    const pairs = [...renamed].map(([name, former]) => `${former} to ${name}`);
    add(`the renaming of the handler ${pairs.join(", and of ")}`, true, () => renameHandlers(sql, renamed));
  }
  for (const former of renamed.values()) handlers.delete(former);
  for (const one of work) {
    const { name } = one;
    if (one.handler && !renamed.has(name) && isDue(handlers.get(name), historyName(one.model)))
      add(`the handler ${name}`, true, () => startHandler(sql, name, historyName(one.model)));
    const schedule = one.job && scheduleOf(one.job);
    if (schedule && isDue(schedules.get(name), schedule)) {
      const values = [name, schedule, await nextRun(name, schedule, new Date())];
      const text =
        "INSERT INTO facet.cron VALUES ($1, $2, $3) ON CONFLICT (name) DO UPDATE SET schedule = $2, next_at = $3";
      add(`the schedule of ${name}`, true, () => sql.query(text, values));
    }
    if (one.handler) handlers.delete(name);
    if (schedule) schedules.delete(name);
  }
  if (isOlder) return changes;
  // Jobs that are already in the queue stay there, for an admin to see.
  for (const name of handlers.keys())
    add(`the removal of the handler ${name}`, false, () =>
      sql.query("DELETE FROM facet.handler WHERE name = $1", [name]),
    );
  for (const name of schedules.keys())
    add(`the removal of the schedule of ${name}`, false, () =>
      sql.query("DELETE FROM facet.cron WHERE name = $1", [name]),
    );
  return changes;
}

/** It starts after every change that has been committed by now. */
async function startHandler(sql: Sql, name: string, model: string): Promise<void> {
  const most = 5_000;
  while (
    (await sql.query<{ given: number }>("SELECT given FROM facet.advance_feed($1)", [most])).rows[0]?.given === most
  );
  await sql.query(
    "INSERT INTO facet.handler SELECT $1, $2, head FROM facet.feed ON CONFLICT (name) DO UPDATE SET model = $2",
    [name, model],
  );
}
