import { FacetError, type Sql, type TransactionOptions } from "@facet/model";
import pg from "pg";
import type { Connection } from "./Connection.js";
import type { Pool } from "./Pool.js";

/** An INSERT as Prisma writes it, up to its values. */
const INSERT_HEAD = /^INSERT INTO (?:"[^"]*"\.?)+ \((?:"[^"]*",?)+\)(?= VALUES )/;

/** A transaction on one connection. Its statements take turns, and none can slip in after its end. */
export class OpenTransaction implements Sql {
  private last: Promise<unknown> = Promise.resolve();
  private beginning: Promise<Connection> | undefined;
  private connection: Connection | undefined;
  private ended = false;

  /** `actor` is who history says made the changes. A connection is taken, and BEGIN sent, when the first statement needs it. */
  constructor(
    private readonly pool: Pool,
    private readonly options: TransactionOptions,
    private readonly actor: string,
  ) {}

  run<R extends pg.QueryResultRow>(config: pg.QueryConfig, prepare: boolean): Promise<pg.QueryResult<R>> {
    if (this.options.overridesIdentity) {
      config = { ...config, text: config.text.replace(INSERT_HEAD, "$& OVERRIDING SYSTEM VALUE") };
    }
    return this.inTurn((connection) => connection.query<R>(config, prepare));
  }

  query<R>(text: string, values?: readonly unknown[]): Promise<{ rows: R[]; rowCount: number | null }> {
    return this.run<R & pg.QueryResultRow>({ text, values: values && [...values] }, false);
  }

  withClient<T>(use: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    return this.inTurn(({ client }) => use(client));
  }

  async commit(): Promise<void> {
    if (!this.beginning) return void (this.ended = true);
    const { command } = await this.end("COMMIT");
    // PostgreSQL answers COMMIT with ROLLBACK when a statement failed and the code carried on.
    if (command !== "COMMIT")
      throw new FacetError("CONFLICT", "A write in this transaction failed, so nothing was written.");
  }

  async rollBack(): Promise<void> {
    const connection = this.beginning && (await this.beginning.catch(() => undefined));
    if (!connection || this.ended || connection.broken) this.ended = true;
    else await this.end("ROLLBACK").catch(() => (connection.broken = true));
  }

  /** Gives the connection back, once the transaction has ended. */
  release(): void {
    if (this.connection) this.pool.release(this.connection);
  }

  private end(text: string): Promise<pg.QueryResult> {
    const result = this.run({ text }, false);
    this.ended = true;
    return result;
  }

  private inTurn<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    if (this.ended) return Promise.reject(new Error("The transaction has ended. Await every call made in it."));
    const began = (this.beginning ??= this.begin());
    const inside = (): Promise<T> => began.then(work);
    const result = this.last.then(inside, inside);
    this.last = result;
    return result;
  }

  private async begin(): Promise<Connection> {
    const connection = (this.connection = await this.pool.acquire());
    const { snapshot, unlimited = false } = this.options;
    const statements = [`BEGIN ISOLATION LEVEL ${snapshot ? "REPEATABLE READ READ ONLY" : "READ COMMITTED"}`];
    statements.push(...connection.localSettings);
    // One round trip for all of these rules out parameters.
    if (!snapshot) statements.push(`SET LOCAL facet.actor = ${pg.escapeLiteral(this.actor)}`);
    if (unlimited)
      statements.push("SET LOCAL statement_timeout = 0", "SET LOCAL idle_in_transaction_session_timeout = 0");
    try {
      await connection.query({ text: statements.join("; ") });
    } catch (error) {
      // It may be half-way into the transaction, and nothing more will be sent on it.
      connection.broken = true;
      throw error;
    }
    connection.unlimited = unlimited;
    return connection;
  }
}
