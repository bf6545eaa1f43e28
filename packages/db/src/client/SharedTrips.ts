import { hasCode } from "@facet/model";
import { LRUCache } from "lru-cache";
import type pg from "pg";
import type { Pool } from "./Pool.js";
import { isWorthRetrying } from "./translateError.js";

interface Read {
  readonly config: pg.QueryConfig;
  resolve(result: pg.QueryResult | Promise<pg.QueryResult>): void;
  reject(error: unknown): void;
}

interface Statement {
  /** What one run has lately taken at the least. More than that is mostly time spent waiting for the event loop. */
  ms: number;
  waiting: Read[];
}

/** Reads on one trip run one after another, so only as many share it as should take this long together. */
const TRIP_MS = 8;
const MOST_READS = 6;
/** After this long, one of them has proved slow, and must not hold up the rest. */
const PATIENCE_MS = 250;

/**
 * Sends reads outside any transaction. On a busy server, waking PostgreSQL costs more than a quick read does, so those
 * of one statement that arrive in one turn of the event loop share a round trip. Each keeps its own values and its
 * own result, whoever its caller is. If the trip fails or drags, each is sent again by itself.
 */
export class SharedTrips {
  private underWay = 0;
  private readonly statements = new LRUCache<string, Statement>({
    max: 1_000,
    maxSize: 4e6,
    sizeCalculation: (_, text) => text.length,
    memoMethod: () => ({ ms: Infinity, waiting: [] }),
  });

  constructor(private readonly pool: Pool) {}

  read(config: pg.QueryConfig): Promise<pg.QueryResult> {
    const statement = this.statements.memo(config.text);
    if (this.underWay === 0 || seatsFor(statement) < 2) return this.alone(statement, config);
    return new Promise((resolve, reject) => {
      if (statement.waiting.push({ config, resolve, reject }) === 1) setImmediate(() => this.leave(statement));
      else if (statement.waiting.length >= seatsFor(statement)) this.leave(statement);
    });
  }

  private leave(statement: Statement): void {
    const reads = statement.waiting.splice(0);
    const eachAlone = (): void => reads.forEach((read) => read.resolve(this.alone(statement, read.config)));
    if (reads.length < 2) return eachAlone();
    this.timed(statement, reads.length, this.together(reads)).then(
      (results) => reads.forEach((read, index) => read.resolve(results[index] as pg.QueryResult)),
      (error: unknown) => {
        if (hasCode(error, "UNAVAILABLE") && !isWorthRetrying(error)) reads.forEach((read) => read.reject(error));
        else eachAlone();
      },
    );
  }

  private alone(statement: Statement, config: pg.QueryConfig): Promise<pg.QueryResult> {
    return this.timed(statement, 1, this.pool.run(config, true));
  }

  private async together(reads: readonly Read[]): Promise<pg.QueryResult[]> {
    const connection = await this.pool.acquire();
    try {
      const runs = reads.map(({ config }): unknown[] => config.values ?? []);
      return await connection.repeat((reads[0] as Read).config, runs, PATIENCE_MS);
    } finally {
      this.pool.release(connection);
    }
  }

  private async timed<T>(statement: Statement, runs: number, trip: Promise<T>): Promise<T> {
    const started = performance.now();
    this.underWay++;
    try {
      const result = await trip;
      statement.ms = Math.min((performance.now() - started) / runs, statement.ms * 2);
      return result;
    } catch (error) {
      statement.ms = Infinity;
      throw error;
    } finally {
      this.underWay--;
    }
  }
}

function seatsFor({ ms }: Statement): number {
  return Math.min(MOST_READS, Math.floor(TRIP_MS / ms));
}
