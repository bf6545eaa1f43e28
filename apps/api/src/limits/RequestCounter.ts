import type { Sql } from "@facet/model";
import { mayWriteOwn } from "@facet/role";
import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import { RateLimiterMemory, RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";

interface Limiters {
  readonly shared: RateLimiterPostgres;
  readonly local: RateLimiterMemory;
}

const WINDOW_SECONDS = 60;
const REVIEW_MS = 60_000;
const RETRY_MS = 5_000;

/** Counts requests a minute in PostgreSQL, for all processes. While it cannot write there, it counts for its own. */
export class RequestCounter {
  /** A limiter has one rate. */
  private readonly limiters = new LRUCache<number, Limiters>({ max: 1_000, memoMethod: (rate) => this.create(rate) });
  private sharing = Promise.resolve(true);
  private reviewAt = 0;

  constructor(
    private readonly sql: Sql,
    private readonly log: Logger,
  ) {}

  /** Gives the milliseconds to wait when these requests go beyond the rate, and otherwise nothing. */
  async add(name: string, rate: number, requests: number): Promise<number | undefined> {
    const { shared, local } = this.limiters.memo(rate);
    if (Date.now() >= this.reviewAt) this.review();
    if (await this.sharing) {
      try {
        return await waitFor(shared.consume(name, requests));
      } catch (error) {
        this.giveUp(error);
      }
    }
    return waitFor(local.consume(name, requests));
  }

  private create(points: number): Limiters {
    const options = { points, duration: WINDOW_SECONDS, keyPrefix: "" };
    const shared = new RateLimiterPostgres({
      ...options,
      // The library names its statements, which would not work through PgBouncer.
      storeClient: { query: ({ text, values }: { text: string; values: unknown[] }) => this.sql.query(text, values) },
      storeType: "client",
      schemaName: "facet",
      tableName: "rate_limit",
      tableCreated: true,
      clearExpiredByTimeout: false,
      // A caller that has spent its minute is refused without asking the database.
      inMemoryBlockOnConsumed: points,
    });
    return { shared, local: new RateLimiterMemory(options) };
  }

  /** Asks whether the role may write the counts, which a GRANT or a failover can change, and drops the old ones. */
  private review(): void {
    this.reviewAt = Date.now() + REVIEW_MS;
    this.sharing = mayWriteOwn(this.sql, "rate_limit")
      .then(async (may) => {
        if (may) await this.sql.query("DELETE FROM facet.rate_limit WHERE expire < $1", [Date.now()]);
        else this.log.warn("The role may not write facet.rate_limit, so each process counts requests by itself");
        return may;
      })
      .catch((error: unknown) => (this.giveUp(error), false));
  }

  private giveUp(err: unknown): void {
    this.log.warn({ err }, "Requests cannot be counted in the database, so for now each process counts by itself");
    this.sharing = Promise.resolve(false);
    this.reviewAt = Date.now() + RETRY_MS;
  }
}

async function waitFor(consuming: Promise<unknown>): Promise<number | undefined> {
  try {
    await consuming;
    return undefined;
  } catch (refusal) {
    if (refusal instanceof RateLimiterRes) return refusal.msBeforeNext;
    throw refusal;
  }
}
