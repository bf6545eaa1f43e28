import { createHash, randomUUID } from "node:crypto";
import { once } from "node:events";
import { inspect } from "node:util";
import { readContents, type LoggedChange } from "@facet/history";
import { BackoffError, hasCode, type ChangeKind, type JobContext, type Work } from "@facet/model";
import type { JobTenant } from "../queue/jobTenant.js";
import type { Outcome, Taken } from "../queue/Queue.js";
import type { Subject } from "./readSubjects.js";
import { workCaller } from "./workCaller.js";
import type { WorkerHost } from "./WorkerHost.js";

const LONGEST_ERROR = 2_000;

/** The reason with which a worker that has to stop aborts its attempts. */
export class WorkerStopped extends Error {
  constructor() {
    super("The server stopped before it had finished.");
  }
}

/** Runs a job or a handler once, within its time. It never rejects. */
export async function attempt(
  host: WorkerHost,
  work: Work,
  job: Taken,
  reading: Promise<Subject>,
  controller: AbortController,
): Promise<Outcome> {
  const { signal } = controller;
  const line = { job: work.name, jobId: job.id, attempt: job.attempt, requestId: randomUUID() };
  let tenant: JobTenant;
  async function start(): Promise<unknown> {
    const subject = await reading;
    signal.throwIfAborted();
    tenant = subject.tenant;
    const context = host.contextFor(workCaller(work, tenant, host.description.tenancy), line.requestId);
    // A replica may not have the change yet.
    context.beginEvent();
    return run(host, work, job, subject.change, Object.assign(context, { signal, attempt: job.attempt }));
  }

  const timer = setTimeout(
    () => controller.abort(new Error(`It ran for longer than its ${job.timeoutMs} ms.`)),
    job.timeoutMs,
  );
  try {
    await Promise.race([once(signal, "abort"), start()]);
    signal.throwIfAborted();
    return { job };
  } catch (thrown) {
    const err: unknown = signal.aborted ? signal.reason : thrown;
    if (err instanceof WorkerStopped) {
      host.log.warn(line, "A job was stopped with its worker, and will be run again");
      return { job, interrupted: true };
    }
    const backoff = err instanceof BackoffError ? err.backoff : undefined;
    const advice = reachAdvice(err, tenant);
    const last = job.attempt >= work.attempts || backoff?.pauseMs === Infinity;
    host.log[last ? "error" : "warn"](
      { err, ...line, advice },
      last ? "A job has failed for the last time" : "A job failed, and will be tried again",
    );
    const text = messageOf(err).slice(0, LONGEST_ERROR) + (advice ? `\n${advice}` : "");
    // jsonb holds neither NUL nor half a surrogate pair.
    return { job, backoff, error: Buffer.from(text.replaceAll("\0", "\ufffd")).toString() };
  } finally {
    clearTimeout(timer);
  }
}

/** A row of another tenant looks like one that is missing, so the error alone would not lead to the cause. */
function reachAdvice(error: unknown, tenant: JobTenant): string | undefined {
  const mayBeTheCause = tenant === null || hasCode(error, "NOT_FOUND") || hasCode(error, "FORBIDDEN");
  if (tenant === undefined || !mayBeTheCause) return undefined;
  const reach = tenant === null ? "no tenant" : `only the tenant ${JSON.stringify(tenant)}`;
  return `Its \`db\` reaches ${reach}. If it is meant to reach all, give it the option allTenants: true.`;
}

async function run(
  { database }: WorkerHost,
  work: Work,
  { data }: Taken,
  change: LoggedChange | undefined,
  context: JobContext,
): Promise<unknown> {
  if (work.job) return work.job.run(data.payload === undefined ? undefined : JSON.parse(data.payload), context);
  const contents = change && (await readContents(database.pool, change, true));
  if (!change || !contents) throw new Error("The change is no longer in the log.");
  const { at, actor } = change;
  // The time keeps the ids of two databases apart.
  const id = createHash("sha256").update(`${change.id} ${at.getTime()} ${work.name}`).digest("hex").slice(0, 32);
  return work.handler.run({ id, kind: change.kind as ChangeKind, at, actor, ...contents }, context, work.model);
}

/** With its causes, as "fetch failed" says little by itself. */
function messageOf(thrown: unknown, depth = 0): string {
  const { message, cause } = (thrown ?? {}) as Partial<Error>;
  const own =
    typeof message === "string" && message !== "" ? message : typeof thrown === "string" ? thrown : inspect(thrown);
  return cause === undefined || depth > 2 ? own : `${own}: ${messageOf(cause, depth + 1)}`;
}
