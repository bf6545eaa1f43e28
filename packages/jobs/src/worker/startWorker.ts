import { setTimeout as sleep } from "node:timers/promises";
import { StartupError } from "@facet/model";
import { EventFilter, eventSql } from "@facet/select";
import { dealChanges, type HandlerWork } from "../queue/deliveries.js";
import { fireSchedule } from "../queue/schedules.js";
import { whatIsDue } from "../queue/whatIsDue.js";
import { handlerFilter } from "./handlerFilter.js";
import { Lane } from "./Lane.js";
import type { WorkerHost } from "./WorkerHost.js";

export interface Worker {
  /** Starts no more jobs, and resolves when those that run have ended or `waitMs` has passed. */
  stop(waitMs: number): Promise<void>;
}

/** It polls, because a listener would have every write of the database send a notification, and commit alone. */
const POLL_MS = 250;
const REPEAT_FAULT_MS = 60_000;

/** Runs the project's jobs and handlers in this process. Any number of processes may do so at once. */
export function startWorker(host: WorkerHost): Worker | undefined {
  const { description, database, feed, queue, log } = host;
  const { work } = description;
  if (work.length === 0) return undefined;
  const problems = work.flatMap(({ name, handler }) =>
    (handler?.problems?.() ?? []).map((problem) => `${name}: ${problem}`),
  );
  if (problems.length > 0) throw new StartupError("Some handlers cannot run:", { problems });

  const logged = new Map<string, number>();
  function onFault(err: unknown, job?: string): void {
    const summary = `${job} ${String(err)}`;
    if (Date.now() < (logged.get(summary) ?? 0) + REPEAT_FAULT_MS) return;
    logged.set(summary, Date.now());
    log.warn({ err, job }, "The queue cannot be worked now, and will be tried again");
  }
  const lanes = work.map((one) => new Lane(host, one, (error) => onFault(error, one.name)));

  function deal(handler: HandlerWork): Promise<boolean> {
    return database.transaction(handler.name, {}, (transaction) =>
      dealChanges(transaction.sql, queue, handler, (ids) => {
        const test = eventSql(handler.model, { rule: true, where: handlerFilter(handler) });
        return new EventFilter(
          transaction,
          ids.map((id) => ({ id })),
        ).admitted(test);
      }),
    );
  }

  /** Says whether some handler is still behind. */
  async function round(): Promise<boolean> {
    const { waiting, behind, scheduled, expired } = await whatIsDue(
      database.pool,
      work.map(({ name }) => name),
    );
    for (const lane of lanes) lane.wake(waiting.includes(lane.work.name));
    if (expired) await queue.expire();
    if (behind.length > 0) await feed.catchUp();
    let more = false;
    for (const lane of lanes) {
      const { work: one } = lane;
      try {
        if (one.handler && behind.includes(one.name)) more = (await deal(one)) || more;
        else if (scheduled.includes(one.name))
          await database.transaction(one.name, {}, ({ sql }) => fireSchedule(sql, queue, one));
        else continue;
        lane.wake(true);
      } catch (error) {
        onFault(error, one.name);
      }
    }
    return more;
  }

  const stopping = new AbortController();
  const { signal } = stopping;
  const polling = (async (): Promise<void> => {
    while (!signal.aborted) {
      const more = await round().catch((error: unknown) => onFault(error));
      if (!more) await sleep(POLL_MS, undefined, { signal }).catch(() => undefined);
    }
  })();
  return {
    async stop(waitMs) {
      stopping.abort();
      await Promise.all([polling, ...lanes.map((lane) => lane.stop(waitMs))]);
    },
  };
}
