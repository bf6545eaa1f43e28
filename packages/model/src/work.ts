import type { Caller } from "./access/caller.js";
import type { ChangeKind } from "./changes.js";
import type { Context } from "./context.js";
import type { ModelClass, ModelDescription, Row } from "./description.js";
import type { Sql } from "./session.js";

/** What a job or a handler is handed. Its caller is an admin of its tenant, and each of its writes is a transaction of its own. */
export interface JobContext<Db = unknown> extends Context<Db> {
  /** Aborted when the time is up, or the server can wait no longer. */
  readonly signal: AbortSignal;
  /** From 1. */
  readonly attempt: number;
}

export interface WorkOptions {
  /** How often it is tried before it is left for an admin. */
  readonly attempts?: number;
  /** The time limit of one attempt. */
  readonly timeoutMs?: number;
  /** How many run at once in one process. */
  readonly concurrency?: number;
}

export interface Job<Payload = void, Db = unknown> extends WorkOptions {
  readonly name: string;
  /** A cron expression, such as `"0 3 * * *"`. A scheduled run has no payload. */
  readonly schedule?: string;
  /** The schedule's. It is UTC unless it is given. */
  readonly timeZone?: string;
  /** Its `db` reaches every tenant, as in a scheduled run, and not just that of the caller who queued it. */
  readonly allTenants?: boolean;
  run(payload: Payload, context: JobContext<Db>): unknown;
}

export interface EnqueueOptions {
  /** It does not start before this time. */
  readonly runAt?: Date;
}

export interface HandlerOptions extends WorkOptions {
  /** What its progress is kept under. Without it, that is made of the module's name and the model's. */
  readonly name?: string;
  readonly kinds?: readonly ChangeKind[];
  /** A Prisma filter, tested on the row as the change left it, or as it last was. */
  readonly where?: object;
  /** Its `db` reaches every tenant, and not just that of the changed row. */
  readonly allTenants?: boolean;
}

export interface HandlerEvent<T> {
  /** It stands for this change and this handler, and is the same on each attempt. */
  readonly id: string;
  readonly kind: ChangeKind;
  readonly at: Date;
  /** Who history says made the change. */
  readonly actor: string;
  /** The recorded columns as the change left them, or as they last were for a deletion. */
  readonly row: T;
  /** For an update, the same as they were. */
  readonly before: T | undefined;
}

export interface Handler {
  readonly target: ModelClass;
  /** The last part of its name, where it has none of its own. */
  readonly label: string;
  readonly options: HandlerOptions;
  /** What is wrong with its options for this model, and what start-up should tell. */
  check?(model: ModelDescription): { readonly problems?: string[]; readonly notices?: string[] };
  /** What is wrong with its settings. Only a process that runs it asks, so that others need none of its secrets. */
  problems?(): string[];
  run(event: HandlerEvent<Row>, context: JobContext, model: ModelDescription): unknown;
}

/** A job or a handler, with its defaults filled in. Each has a queue of its own, so that none holds up another. */
export type Work = Required<WorkOptions> & { readonly name: string } & (
    | { readonly job: Job<unknown>; readonly handler?: undefined }
    | { readonly handler: Handler; readonly model: ModelDescription; readonly job?: undefined }
  );

export interface JobQueue {
  enqueue(sql: Sql, caller: Caller, job: Pick<Job, "name">, payload: unknown, options?: EnqueueOptions): Promise<void>;
}

/** What a receiver has asked for beyond the usual wait between attempts. */
export interface Backoff {
  /** The least time before this change is tried again. */
  readonly waitMs: number;
  /** For this long the handler gets no change at all. Infinity lasts until an admin steps in. */
  readonly pauseMs: number;
}

export class BackoffError extends Error {
  constructor(
    message: string,
    readonly backoff: Backoff,
  ) {
    super(message);
  }
}

export function defineJob<Payload = void, Db = unknown>(job: Job<Payload, Db>): Job<Payload> {
  return job;
}

type Handle<T, Db> = (event: HandlerEvent<T>, context: JobContext<Db>) => unknown;

/** Calls `handle` with each committed change to the model, at least once, and in order for any one row. */
export function onChange<T extends object, Db = unknown>(target: new () => T, handle: Handle<T, Db>): Handler;
export function onChange<T extends object, Db = unknown>(
  target: new () => T,
  options: HandlerOptions,
  handle: Handle<T, Db>,
): Handler;
export function onChange(
  target: ModelClass,
  ...rest: [Handle<never, never>] | [HandlerOptions, Handle<never, never>]
): Handler {
  const [options, handle] = rest.length === 1 ? [{}, rest[0]] : rest;
  if (typeof handle !== "function") throw new TypeError("onChange takes a model, its options and a function.");
  return { target, label: "onChange", options, run: (event, context) => handle(event as never, context as never) };
}
