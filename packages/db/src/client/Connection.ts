import type { Socket } from "node:net";
import { limitExceeded, type Limits } from "@facet/model";
import pg from "pg";
import { OWN_ARRAY_TYPES, parsingRight } from "./parsingRight.js";
import { submitQuery, submitRepeatedly } from "./submitQuery.js";
import { resultTooLarge, StalePlan, unavailable } from "./translateError.js";

export interface ConnectionOptions {
  readonly limits: Limits;
  readonly translate: (error: unknown, sql: string) => unknown;
  readonly onStatement: ((sql: string, values: readonly unknown[]) => void) | undefined;
}

/** What `pg` has but does not declare. */
interface ClientInternals {
  readonly processID: number;
  readonly secretKey: number;
  readonly connection: { readonly stream: Socket };
}
interface CancelConnection {
  connect(portOrPath: number | string, host?: string): void;
  cancel(processID: number, secretKey: number): void;
}

const PREPARED_STATEMENTS = 300;
const LONGEST_PREPARED = 20_000;
/** How long past the statement limit the server may take to say so, before it counts as gone. */
const GRACE_MS = 2_000;
const IDLE_IN_TRANSACTION_MS = 60_000;
/** The result's type differs, no operator fits a parameter, or a parameter no longer fits its column. */
const CHANGED_TYPES = new Set(["0A000", "42883", "42804"]);
const OUT_OF_RANGE = "22003";
const READ_ONLY = "25006";

/** One pooled connection, which holds each statement to the limits on time and size. */
export class Connection {
  /** It must not go back to the pool. */
  broken = false;
  /** It may finish its transaction, and then a fresh connection takes its place. */
  retired = false;
  /** Imports and exports lift the limits for their transaction. */
  unlimited = false;
  /** Behind PgBouncer the session changes between transactions, so nothing may be kept in it. */
  private pooled = false;
  private received = 0;
  private failure: Error | undefined;
  private preparedCount = 0;
  private ownArrays: ReadonlySet<number> = new Set();
  private readonly names = new Map<string, string>();
  private readonly internals: ClientInternals;

  /** `onSharedFault` is called for a fault that has most likely befallen the pool's other connections too. */
  constructor(
    readonly client: pg.PoolClient,
    private readonly options: ConnectionOptions,
    private readonly onSharedFault: () => void,
  ) {
    this.internals = client as unknown as ClientInternals;
    client.on("error", () => (this.broken = true));
    this.internals.connection.stream.on("data", (chunk: Buffer) => {
      this.received += chunk.length;
      if (this.received > options.limits.resultBytes && !this.unlimited) this.abandon(resultTooLarge(options.limits));
    });
  }

  /** Prisma's adapter reads and writes instants as if the session were in UTC. PgBouncer carries these two settings. */
  async setUp(): Promise<void> {
    const send = (text: string): Promise<pg.QueryResult<{ pid: number; arrays: string[] }>> =>
      this.send({ text }, false, () => this.client.query(text));
    const text = `SELECT pg_backend_pid() AS pid, ${OWN_ARRAY_TYPES} AS arrays,
      set_config('TimeZone', 'UTC', false), set_config('DateStyle', 'ISO', false)`;
    const { rows } = await send(text);
    this.ownArrays = new Set(rows[0]?.arrays.map(Number));
    this.pooled = rows[0]?.pid !== this.internals.processID;
    if (!this.pooled) await send(this.settings.map((setting) => `SET ${setting}`).join("; "));
  }

  /** What a transaction must set for itself, since a pooler's session keeps nothing. */
  get localSettings(): string[] {
    return this.pooled ? this.settings.map((setting) => `SET LOCAL ${setting}`) : [];
  }

  /** Closes the socket without waiting for the server's goodbye, which a silent one never sends. */
  drop(): void {
    this.internals.connection.stream.destroySoon();
  }

  /** The limits of nested lists make plans look costly, and compiling them would take longer than running them. */
  private get settings(): string[] {
    return [
      "jit = off",
      `statement_timeout = ${this.options.limits.statementMs}`,
      `idle_in_transaction_session_timeout = ${IDLE_IN_TRANSACTION_MS}`,
    ];
  }

  /** Runs one statement. The caller waits for it before sending the next. */
  async query<R extends pg.QueryResultRow>(config: pg.QueryConfig, prepare = false): Promise<pg.QueryResult<R>> {
    this.options.onStatement?.(config.text, config.values ?? []);
    const result = await this.send(config, prepare, () => submitQuery<R>(this.client, config));
    this.countObjects(config.text, result);
    return result;
  }

  /** Runs a read once for each list of values, in one round trip. If that outlasts `patienceMs`, it is given up. */
  async repeat(config: pg.QueryConfig, runs: readonly unknown[][], patienceMs: number): Promise<pg.QueryResult[]> {
    for (const values of runs) this.options.onStatement?.(config.text, values);
    let lastChance: NodeJS.Immediate | undefined;
    // Timers run before the sockets are read, so the answer may be waiting already.
    const giveUp = (): void =>
      void (lastChance = setImmediate(() => this.abandon(new Error("A shared trip dragged."))));
    const timer = setTimeout(giveUp, patienceMs);
    try {
      const results = await this.send(config, true, () => submitRepeatedly(this.client, config, runs));
      for (const result of results) this.countObjects(config.text, result);
      return results;
    } finally {
      clearTimeout(timer);
      clearImmediate(lastChance);
    }
  }

  private async send<T>(config: pg.QueryConfig, prepare: boolean, submit: () => Promise<T>): Promise<T> {
    const known = prepare ? this.names.get(config.text) : undefined;
    const name = (config.name = known ?? (prepare ? this.newName(config.text) : undefined));
    // Only Prisma's statements bring parsers.
    config.types &&= parsingRight(config.types, this.ownArrays);
    this.received = 0;
    let timer: NodeJS.Timeout | undefined;
    const overdue = (): void => {
      if (this.pooled) this.cancel();
      timer = setTimeout(() => {
        this.onSharedFault();
        this.abandon(unavailable(new Error("No answer in time.")));
      }, GRACE_MS);
    };
    if (!this.unlimited) timer = setTimeout(overdue, this.options.limits.statementMs);
    try {
      const result = await submit();
      if (known === undefined && name !== undefined) this.names.set(config.text, name);
      return result;
    } catch (error) {
      throw this.failure ?? this.diagnose(error, config.text, known !== undefined);
    } finally {
      clearTimeout(timer);
    }
  }

  /** `proven` says that the statement is a prepared one, and has run on this connection before. */
  private diagnose(error: unknown, sql: string, proven: boolean): unknown {
    const refusal = error instanceof pg.DatabaseError ? error : undefined;
    const code = refusal?.code ?? "";
    if (refusal === undefined || refusal.severity === "FATAL") this.broken = true;
    // After a failover the old primary may live on as a replica, while its address leads to the new one.
    if (code === READ_ONLY) this.onSharedFault();
    if (proven && CHANGED_TYPES.has(code)) {
      this.onSharedFault();
      return unavailable(new StalePlan("A migration has changed a prepared statement's types.", { cause: error }));
    }
    // A parameter keeps the type that it was prepared with, and so refuses what a widened column would take.
    if (proven && code === OUT_OF_RANGE) this.names.delete(sql);
    return this.options.translate(error, sql);
  }

  /** A prepared statement lives as long as its connection, so each connection prepares only so many. */
  private newName(sql: string): string | undefined {
    if (this.pooled || this.retired || sql.length > LONGEST_PREPARED) return undefined;
    this.retired = ++this.preparedCount >= PREPARED_STATEMENTS;
    return `facet_${this.preparedCount}`;
  }

  /** Nested rows arrive as JSON text, and parsing millions of them would exhaust the heap before they were counted. */
  private countObjects(sql: string, { rows }: pg.QueryResult): void {
    if (this.received <= 1e6 || this.unlimited || !/JSONB?_AGG\(/.test(sql)) return;
    const { limits } = this.options;
    // JSON columns hold objects too, hence the margin.
    let left = limits.responseRows * 5;
    for (const cell of rows.flatMap((row: object) => Object.values(row) as unknown[])) {
      if (typeof cell !== "string") continue;
      for (let at = cell.indexOf('{"'); at >= 0 && left >= 0; at = cell.indexOf('{"', at + 2)) left--;
    }
    if (left >= 0) return;
    throw limitExceeded(limits, "responseRows", "The response has too many rows", "Give the lists a smaller take.");
  }

  /** Drops the connection, and asks the server to stop the statement, which it would otherwise finish for nobody. */
  private abandon(failure: Error): void {
    if (this.failure) return;
    this.failure = failure;
    this.broken = true;
    const { stream } = this.internals.connection;
    // A pooler finds the statement by its client, which must therefore outlive the request to cancel.
    stream.pause();
    this.cancel().on("end", () => stream.destroy());
    setTimeout(() => stream.destroy(), 200);
  }

  /** Asks the server, on a connection of its own, to stop the statement under way. */
  private cancel(): pg.Connection {
    // The request could arrive late, and stop another caller's statement.
    this.retired = true;
    const { host, port } = this.client as unknown as pg.Client;
    const { processID, secretKey } = this.internals;
    const side = new pg.Connection() as pg.Connection & CancelConnection;
    side.on("error", () => undefined).on("connect", () => side.cancel(processID, secretKey));
    if (host.startsWith("/")) side.connect(`${host}/.s.PGSQL.${port}`);
    else side.connect(port, host);
    setTimeout(() => side.stream.destroy(), GRACE_MS).unref();
    return side;
  }
}
