import { hasCode } from "@facet/model";
import type pg from "pg";
import type { Connection } from "./Connection.js";

interface Insert {
  readonly connection: Connection;
  readonly config: pg.QueryConfig;
  resolve(result: pg.QueryResult | Promise<pg.QueryResult>): void;
  reject(error: unknown): void;
}

const PARTS = /^(INSERT INTO .*?\) VALUES )(\(.*\))( RETURNING .*)$/s;
const MOST_PARAMETERS = 2_000;

/**
 * Sends INSERTs that are each a whole transaction. Those of one shape and actor that arrive in one turn of the event
 * loop go as one statement, and so share a round trip and a flush to disk. If PostgreSQL refuses it, none was
 * written, and each is sent by itself for its own answer.
 */
export class LoneInserts {
  private readonly waiting = new Map<string, Insert[]>();

  send(connection: Connection, config: pg.QueryConfig, actor: string): Promise<pg.QueryResult> {
    const key = `${actor}\0${config.text}`;
    return new Promise((resolve, reject) => {
      const insert = { connection, config, resolve, reject };
      const batch = this.waiting.get(key);
      if (batch) return void batch.push(insert);
      const inserts: [Insert, ...Insert[]] = [insert];
      this.waiting.set(key, inserts);
      setImmediate(() => {
        this.waiting.delete(key);
        void sendAll(inserts, actor);
      });
    });
  }
}

async function sendAll(inserts: readonly [Insert, ...Insert[]], actor: string): Promise<void> {
  const [{ connection, config }] = inserts;
  const width = config.values?.length ?? 0;
  const parts = inserts.length > 1 && inserts.length * width <= MOST_PARAMETERS ? PARTS.exec(config.text) : null;
  if (parts) {
    const [, head, tuple = "", tail] = parts;
    const tuples = inserts.map((_, row) => tuple.replace(/\$(\d+)/g, (__, n: string) => `$${Number(n) + row * width}`));
    const values = inserts.flatMap((insert): unknown[] => insert.config.values ?? []);
    try {
      const result = await connection.query(
        byActor({ ...config, text: head + tuples.join() + tail, values }, actor),
        true,
      );
      // PostgreSQL returns the rows in the order of the list, unless a trigger of the project's has dropped one.
      if (result.rows.length !== inserts.length) throw new Error("An INSERT returned fewer rows than it was given.");
      return inserts.forEach((insert, row) => insert.resolve({ ...result, rowCount: 1, rows: [result.rows[row]] }));
    } catch (error) {
      const refused = !connection.broken && hasCode(error, "BAD_USER_INPUT", "CONFLICT", "LIMIT_EXCEEDED");
      if (!refused) return inserts.forEach((insert) => insert.reject(error));
    }
  }
  for (const insert of inserts) insert.resolve(insert.connection.query(byActor(insert.config, actor), true));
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
