import type { Backoff, Caller, Description, EnqueueOptions, Job, JobQueue, Sql, Work } from "@facet/model";
import type PgBoss from "pg-boss";
import { tenantOfCaller, type JobTenant } from "./jobTenant.js";
import { isDisabled, isPaused, pauseHandler } from "./pauses.js";
import { payloadText } from "./payloadText.js";

/** A job's payload as JSON text, which holds what jsonb cannot; or the position of the change that a handler is to get. */
export interface JobData {
  readonly payload?: string;
  readonly position?: number;
  /** A scheduled run has none, and nor has a job that 0.2.0 queued: both reach all tenants. */
  readonly tenant?: JobTenant;
}

/** A job that this process has taken from the queue. */
export interface Taken {
  readonly id: string;
  readonly data: JobData;
  /** From 1. */
  readonly attempt: number;
  /** How long it may run before another process might take it. */
  readonly timeoutMs: number;
}

export interface Outcome {
  readonly job: Taken;
  readonly error?: string;
  readonly backoff?: Backoff;
  /** Its worker had to stop, so the attempt does not count. */
  readonly interrupted?: boolean;
}

/** How long after its time limit a job is taken to have died with its process. */
const GRACE_SECONDS = 5;

const through = (sql: Sql): { db: PgBoss.Db } => ({ db: { executeSql: (text, values) => sql.query(text, values) } });

/** Puts a job back as it was before it was taken. pg-boss counts a retry whenever it takes one that has `started_on`. */
async function release(sql: Sql, name: string, { id, attempt }: Taken): Promise<void> {
  const undo =
    attempt === 1 ? "state = 'created', started_on = NULL" : "state = 'retry', retry_count = retry_count - 1";
  await sql.query(`UPDATE facet.job SET ${undo} WHERE name = $1 AND id = $2`, [name, id]);
}

/**
 * pg-boss, on Facet's own connections and in its transactions. Its timers are never started: its maintenance would archive
 * the failed jobs and the long-waiting ones, and its workers would each poll.
 */
export class Queue implements JobQueue {
  private boss: Promise<PgBoss> | undefined;

  constructor(
    private readonly pool: Sql,
    private readonly description: Pick<Description, "work" | "tenancy">,
  ) {}

  async enqueue(
    sql: Sql,
    caller: Caller,
    { name }: Pick<Job, "name">,
    payload: unknown,
    { runAt }: EnqueueOptions = {},
  ): Promise<void> {
    const work = this.description.work.find((one) => one.job?.name === name);
    if (work === undefined) throw new Error(`The job ${name} is in no module's \`jobs\`, so nothing would run it.`);
    if (runAt !== undefined && !Number.isFinite(runAt?.getTime?.())) throw new TypeError("runAt must be a valid Date.");
    const tenant = tenantOfCaller(caller, this.description.tenancy);
    await this.add(sql, work, [{ payload: payloadText(payload), tenant }], runAt);
  }

  async add(sql: Sql, work: Work, items: readonly JobData[], runAt?: Date): Promise<void> {
    if (items.length === 0) return;
    const terms = {
      name: work.name,
      startAfter: runAt?.toISOString(),
      retryLimit: work.attempts - 1,
      retryDelay: 1,
      retryBackoff: true,
      expireInSeconds: Math.ceil(work.timeoutMs / 1000) + GRACE_SECONDS,
    };
    // pg-boss leaves out a job whose queue is missing, and does not say so.
    const db: PgBoss.Db = {
      async executeSql(text, values) {
        const result = await sql.query(text, values);
        if (result.rowCount === items.length) return result;
        throw new Error(`The queue of ${work.name} is missing. To add it: facet migrate deploy`);
      },
    };
    await (
      await this.open()
    ).insert(
      items.map((data) => ({ ...terms, data })),
      { db },
    );
  }

  /** The jobs that are due, the oldest first. */
  async take({ name, timeoutMs, handler }: Work, most: number): Promise<Taken[]> {
    if (handler && (await isPaused(this.pool, name))) return [];
    // pg-boss takes a failed fetch for an empty one.
    let failed: Promise<unknown> | undefined;
    const db: PgBoss.Db = { executeSql: (text, values) => (failed = this.pool.query(text, values)) };
    const jobs = await (
      await this.open()
    ).fetch<JobData>(name, { batchSize: most, priority: false, includeMetadata: true, db });
    await failed;
    return jobs.map(({ id, data, retryCount, expireInSeconds }) => ({
      id,
      data,
      attempt: retryCount + 1,
      timeoutMs: Math.min(timeoutMs, (Number(expireInSeconds) - GRACE_SECONDS) * 1000),
    }));
  }

  /** Records the outcomes, and returns the jobs that are done. An attempt that has been given up for dead has no say. */
  async settle(sql: Sql, { name }: Work, outcomes: readonly Outcome[]): Promise<Taken[]> {
    const boss = await this.open();
    const { rows } = await sql.query<{ id: string; attempt: number }>(
      "SELECT id, retry_count + 1 AS attempt FROM facet.job WHERE name = $1 AND id = ANY ($2) AND state = 'active' FOR UPDATE",
      [name, outcomes.map(({ job }) => job.id)],
    );
    const current = new Map(rows.map(({ id, attempt }) => [id, attempt]));
    const done: Taken[] = [];
    for (const outcome of outcomes.filter(({ job }) => current.get(job.id) === job.attempt)) {
      if (outcome.interrupted) await release(sql, name, outcome.job);
      else if (outcome.error === undefined) done.push(outcome.job);
      else await this.fail(sql, name, outcome);
    }
    if (done.length > 0)
      await boss.deleteJob(
        name,
        done.map(({ id }) => id),
        through(sql),
      );
    return done;
  }

  /** Fails the attempts whose process has not reported in time, so that they are tried again. */
  async expire(): Promise<void> {
    await (await this.open()).expire();
  }

  /** Makes the queue's tables where there are none, and then these queues. */
  async install(names: readonly string[]): Promise<void> {
    const boss = await this.open();
    if (!(await boss.isInstalled()))
      await this.pool.query((await import("pg-boss")).default.getConstructionPlans("facet"));
    // Without these, taking a few jobs would sort all that wait, and looking for dead ones would read them all.
    await this.pool
      .query(`CREATE INDEX IF NOT EXISTS job_oldest ON facet.job (name, created_on, id) WHERE state < 'active';
      CREATE INDEX IF NOT EXISTS job_active ON facet.job (started_on) WHERE state = 'active'`);
    for (const name of names) await boss.createQueue(name);
  }

  private async fail(sql: Sql, name: string, { job, error, backoff }: Outcome): Promise<void> {
    const disables = backoff?.pauseMs === Infinity;
    // One failed job tells an admin why the handler has stopped, and retrying that one sets all the others going.
    if (disables && (await isDisabled(sql, name))) return release(sql, name, job);
    await (await this.open()).fail(name, job.id, { message: error }, through(sql));
    if (backoff === undefined) return;
    await sql.query(
      `UPDATE facet.job SET start_after = greatest(start_after, now() + $3::float8 * interval '1 ms'),
         state = CASE WHEN $4 THEN 'failed' ELSE state END WHERE name = $1 AND id = $2 AND state = 'retry'`,
      [name, job.id, backoff.waitMs, disables],
    );
    if (backoff.pauseMs > 0) await pauseHandler(sql, name, backoff.pauseMs);
  }

  /** A project without jobs never loads the library. */
  private open(): Promise<PgBoss> {
    return (this.boss ??= import("pg-boss").then(
      ({ default: Boss }) => new Boss({ ...through(this.pool), schema: "facet" }),
    ));
  }
}
