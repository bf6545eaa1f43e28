import type { Sql } from "@facet/model";
import pg from "pg";
import { Connection, type ConnectionOptions } from "./Connection.js";
import { isWorthRetrying, unavailable } from "./translateError.js";

export interface PoolOptions extends ConnectionOptions {
  readonly size: number;
  /** How long a statement waits for a connection before the database counts as unavailable. */
  readonly waitMs: number;
}

/** The connections to one server. */
export class Pool implements Sql {
  private readonly pool: pg.Pool;
  private readonly connections = new WeakMap<pg.PoolClient, Connection>();

  constructor(
    url: string,
    private readonly options: PoolOptions,
  ) {
    this.pool = new pg.Pool({
      connectionString: url,
      application_name: "facet",
      max: options.size,
      connectionTimeoutMillis: options.waitMs,
      idleTimeoutMillis: 60_000,
      keepAlive: true,
    });
    // An idle connection that drops is simply replaced.
    this.pool.on("error", () => undefined);
  }

  get usage(): { open: number; idle: number; waiting: number } {
    return { open: this.pool.totalCount, idle: this.pool.idleCount, waiting: this.pool.waitingCount };
  }

  async acquire(): Promise<Connection> {
    let client: pg.PoolClient;
    try {
      client = await this.pool.connect();
    } catch (error) {
      throw unavailable(error);
    }
    let connection = this.connections.get(client);
    if (connection === undefined) {
      this.connections.set(client, (connection = new Connection(client, this.options)));
      try {
        await connection.setUp();
      } catch (error) {
        client.release(true);
        throw error;
      }
    }
    return connection;
  }

  release(connection: Connection): void {
    connection.unlimited = false;
    connection.client.release(connection.broken || connection.worn);
  }

  /** Runs one statement outside any transaction. */
  async run<R extends pg.QueryResultRow>(config: pg.QueryConfig, prepare: boolean): Promise<pg.QueryResult<R>> {
    const connection = await this.acquire();
    try {
      return await connection.query<R>(config, prepare);
    } catch (error) {
      if (!isWorthRetrying(error) || connection.broken) throw error;
      return await connection.query<R>(config, prepare);
    } finally {
      this.release(connection);
    }
  }

  query<R>(text: string, values?: readonly unknown[]): Promise<{ rows: R[]; rowCount: number | null }> {
    return this.run<R & pg.QueryResultRow>({ text, values: values && [...values] }, false);
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}
