import type { Socket } from "node:net";
import { limitExceeded, type FacetError, type Limits } from "@facet/model";
import pg from "pg";
import { isStalePlan, resultTooLarge, statementTooSlow, unavailable } from "./translateError.js";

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

/** One pooled connection, which holds each statement to the limits on time and size. */
export class Connection {
  /** It must not go back to the pool. */
  broken = false;
  /** Imports and exports lift the limits for their transaction. */
  unlimited = false;
  /** Behind PgBouncer the session changes between transactions, so nothing may be kept in it. */
  private pooled = false;
  private received = 0;
  private failure: FacetError | undefined;
  private preparedCount = 0;
  private readonly names = new Map<string, string>();
  private readonly internals: ClientInternals;

  constructor(
    readonly client: pg.PoolClient,
    private readonly options: ConnectionOptions,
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
    const text =
      "SELECT pg_backend_pid() AS pid, set_config('TimeZone', 'UTC', false), set_config('DateStyle', 'ISO', false)";
    const { rows } = await this.send<{ pid: number }>({ text });
    this.pooled = rows[0]?.pid !== this.internals.processID;
    if (this.pooled) return;
    // The limits of nested lists make plans look costly, and compiling them would take longer than running them.
    await this.send({
      text: `SET jit = off; SET statement_timeout = ${this.options.limits.statementMs};
             SET idle_in_transaction_session_timeout = ${IDLE_IN_TRANSACTION_MS}`,
    });
  }

  /** It has prepared all that it may, and a fresh connection should take its place. */
  get worn(): boolean {
    return this.preparedCount >= PREPARED_STATEMENTS;
  }

  /** Runs one statement. The caller waits for it before sending the next. */
  async query<R extends pg.QueryResultRow>(config: pg.QueryConfig, prepare = false): Promise<pg.QueryResult<R>> {
    this.options.onStatement?.(config.text, config.values ?? []);
    if (prepare) config.name = this.nameOf(config.text);
    const result = await this.send<R>(config);
    if (this.received > 1e6 && !this.unlimited && /JSONB?_AGG\(/.test(config.text)) this.countObjects(result);
    return result;
  }

  private async send<R extends pg.QueryResultRow>(config: pg.QueryConfig): Promise<pg.QueryResult<R>> {
    const { limits, translate } = this.options;
    this.received = 0;
    const timer = this.unlimited
      ? undefined
      : setTimeout(
          () => this.abandon(this.pooled ? statementTooSlow(limits) : unavailable(new Error("No answer in time."))),
          limits.statementMs + (this.pooled ? 0 : GRACE_MS),
        );
    try {
      return await this.client.query<R>(config);
    } catch (error) {
      if (!(error instanceof pg.DatabaseError) || error.severity === "FATAL") this.broken = true;
      if (isStalePlan(error)) this.names.clear();
      throw this.failure ?? translate(error, config.text);
    } finally {
      clearTimeout(timer);
    }
  }

  /** A prepared statement lives as long as its connection, so each connection prepares only so many. */
  private nameOf(sql: string): string | undefined {
    let name = this.names.get(sql);
    if (name !== undefined || this.pooled || sql.length > LONGEST_PREPARED) return name;
    if (!this.worn) this.names.set(sql, (name = `facet_${this.preparedCount++}`));
    return name;
  }

  /** Nested rows arrive as JSON text, and parsing millions of them would exhaust the heap before they were counted. */
  private countObjects({ rows }: pg.QueryResult): void {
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
  private abandon(failure: FacetError): void {
    if (this.failure) return;
    this.failure = failure;
    this.broken = true;
    const { host, port } = this.client as unknown as pg.Client;
    const { processID, secretKey, connection } = this.internals;
    const side = new pg.Connection() as pg.Connection & CancelConnection;
    side.on("error", () => undefined).on("connect", () => side.cancel(processID, secretKey));
    if (host.startsWith("/")) side.connect(`${host}/.s.PGSQL.${port}`);
    else side.connect(port, host);
    // A pooler finds the statement by its client, which must therefore outlive the request to cancel.
    connection.stream.pause();
    const drop = (): void => [connection, side].forEach(({ stream }) => stream.destroy());
    side.on("end", drop);
    setTimeout(drop, 200);
  }
}
