import { FacetError, type Sql, type TransactionOptions } from "@facet/model";
import pg from "pg";
import type { Connection } from "./Connection.js";

/** A transaction on one connection. Its statements take turns, and none can slip in after its end. */
export class OpenTransaction implements Sql {
  private last: Promise<unknown> = Promise.resolve();
  private ended = false;

  constructor(private readonly connection: Connection) {}

  /** `actor` is who history says made the changes. */
  async begin({ snapshot, unlimited }: TransactionOptions, actor: string): Promise<void> {
    const statements = [
      snapshot ? "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" : "BEGIN ISOLATION LEVEL READ COMMITTED",
    ];
    // One round trip for all of these rules out parameters.
    if (!snapshot) statements.push(`SET LOCAL facet.actor = ${pg.escapeLiteral(actor.replaceAll("\0", ""))}`);
    if (unlimited)
      statements.push("SET LOCAL statement_timeout = 0", "SET LOCAL idle_in_transaction_session_timeout = 0");
    await this.connection.query({ text: statements.join("; ") });
    this.connection.unlimited = unlimited ?? false;
  }

  run<R extends pg.QueryResultRow>(config: pg.QueryConfig, prepare: boolean): Promise<pg.QueryResult<R>> {
    return this.inTurn(() => this.connection.query<R>(config, prepare));
  }

  query<R>(text: string, values?: readonly unknown[]): Promise<{ rows: R[]; rowCount: number | null }> {
    return this.run<R & pg.QueryResultRow>({ text, values: values && [...values] }, false);
  }

  withClient<T>(use: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    return this.inTurn(() => use(this.connection.client));
  }

  async commit(): Promise<void> {
    const { command } = await this.end("COMMIT");
    // PostgreSQL answers COMMIT with ROLLBACK when a statement failed and the code carried on.
    if (command !== "COMMIT")
      throw new FacetError("CONFLICT", "A write in this transaction failed, so nothing was written.");
  }

  async rollBack(): Promise<void> {
    if (this.ended || this.connection.broken) this.ended = true;
    else await this.end("ROLLBACK").catch(() => (this.connection.broken = true));
  }

  private end(text: string): Promise<pg.QueryResult> {
    const result = this.run({ text }, false);
    this.ended = true;
    return result;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.ended) return Promise.reject(new Error("The transaction has ended. Await every call made in it."));
    const result = this.last.then(work, work);
    this.last = result;
    return result;
  }
}
