import { hasCode } from "@facet/model";
import pg from "pg";
import type { Pool } from "./Pool.js";

interface Insert {
  readonly config: pg.QueryConfig;
  resolve(result: pg.QueryResult | undefined): void;
  reject(error: unknown): void;
}

type Batch = [Insert, ...Insert[]];

const PARTS = /^(INSERT INTO .*?\) VALUES )(\(.*\))( RETURNING .*)$/s;
/** A full batch leaves at once, so that PostgreSQL writes it while the next is being validated. */
const MOST_ROWS = 8;

/**
 * Sends INSERTs that are each a whole transaction. Those of one shape and actor that arrive in one turn of the event
 * loop go as one statement, and so share a round trip and a flush to disk. If PostgreSQL refuses it, none was
 * written, and the answer is undefined: each must then be sent in a transaction of its own, for its own answer.
 */
export class LoneInserts {
  private readonly waiting = new Map<string, Batch>();

  constructor(private readonly pool: Pool) {}

  send(config: pg.QueryConfig, actor: string): Promise<pg.QueryResult | undefined> {
    const key = `${actor}\0${config.text}`;
    return new Promise((resolve, reject) => {
      const insert = { config, resolve, reject };
      const open = this.waiting.get(key);
      if (open === undefined) {
        this.waiting.set(key, [insert]);
        setImmediate(() => this.flush(key, actor));
      } else if (open.push(insert) >= MOST_ROWS) this.flush(key, actor);
    });
  }

  private flush(key: string, actor: string): void {
    const batch = this.waiting.get(key);
    if (batch === undefined) return;
    this.waiting.delete(key);
    this.sendAll(batch, actor).catch((error: unknown) => batch.forEach((insert) => insert.reject(error)));
  }

  private async sendAll(batch: Batch, actor: string): Promise<void> {
    const merged = batch.length > 1 ? merge(batch) : batch[0].config;
    const result = merged && (await this.unlessRefused(allOrNone(byActor(merged, actor), batch.length), batch.length));
    batch.forEach((insert, at) => insert.resolve(result && { ...result, rowCount: 1, rows: [result.rows[at]] }));
  }

  /** Only an answer from PostgreSQL shows that nothing was written. After any other fault, a second try could write twice. */
  private async unlessRefused(config: pg.QueryConfig, rows: number): Promise<pg.QueryResult | undefined> {
    const connection = await this.pool.acquire();
    try {
      return await connection.query(config, true);
    } catch (error) {
      const heldUp = rows > 1 && hasCode(error, "LIMIT_EXCEEDED");
      const answered = heldUp || (error as Error).cause instanceof pg.DatabaseError;
      if (answered && !connection.broken) return undefined;
      throw error;
    } finally {
      this.pool.release(connection);
    }
  }
}

function merge(batch: Batch): pg.QueryConfig | undefined {
  const [{ config }] = batch;
  const [, head, tuple, tail] = PARTS.exec(config.text) ?? [];
  if (tuple === undefined) return undefined;
  const width = config.values?.length ?? 0;
  const tuples = batch.map((_, row) => tuple.replace(/\$(\d+)/g, (__, n: string) => `$${Number(n) + row * width}`));
  const values = batch.flatMap((insert): unknown[] => insert.config.values ?? []);
  return { ...config, text: `${head}${tuples.join()}${tail}`, values };
}

/**
 * Rows come back in the order of the list, unless a trigger of the project's drops or diverts some. Their callers must
 * then fail, with nothing written, so the statement is made to fail too, by a division by zero.
 */
function allOrNone(config: pg.QueryConfig, count: number): pg.QueryConfig {
  const whole = `(SELECT 1 / (count(*) = ${count})::int FROM written) = 1`;
  return { ...config, text: `WITH written AS (${config.text}) SELECT * FROM written WHERE ${whole}` };
}

/** History's trigger fires after the statement has made its result, so it finds the actor set. */
function byActor(config: pg.QueryConfig, actor: string): pg.QueryConfig {
  const { text, values = [] } = config;
  return {
    ...config,
    text: `${text}, set_config('facet.actor', $${values.length + 1}, true) AS "$actor"`,
    values: [...values, actor],
  };
}
