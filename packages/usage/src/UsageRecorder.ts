import type { Sql } from "@facet/model";
import { mayWriteOwn } from "@facet/role";
import type { GraphQLSchema } from "graphql";
import { Tally } from "./count/Tally.js";
import { pruneUsage } from "./store/pruneUsage.js";
import { writeUsage } from "./store/writeUsage.js";

const WRITE_EVERY_MS = 10_000;
const PRUNE_EVERY_MS = 3_600_000;

interface Log {
  warn(message: string): void;
}

/** Moves a process's counts to the table, in the background. Counts that cannot be written wait for the next time. */
export class UsageRecorder {
  readonly tally: Tally;
  private writing: Promise<void> = Promise.resolve();
  private next: Promise<void> | undefined;
  private mayWrite = false;
  private hasWarned = false;
  private prunedAt = -Infinity;

  constructor(
    schema: GraphQLSchema,
    private readonly sql: Sql,
    /** How long a row is kept after its last use. */
    readonly days: number,
    private readonly log: Log,
  ) {
    this.tally = new Tally(schema);
  }

  /** Writes from time to time, and once more when it is stopped. */
  start(): { stop(): Promise<void> } {
    const timer = setInterval(() => void this.flush(), WRITE_EVERY_MS).unref();
    return {
      stop: () => {
        clearInterval(timer);
        return this.flush();
      },
    };
  }

  /** Writes what has been counted so far, after the write that is under way. It never fails. */
  flush(): Promise<void> {
    this.next ??= this.writing.then(() => {
      this.next = undefined;
      this.writing = this.write().catch((error: unknown) => this.warn((error as Error).message));
      return this.writing;
    });
    return this.next;
  }

  private async write(): Promise<void> {
    if (this.tally.isEmpty) return;
    this.tally.spread();
    // Asking first keeps a refusal out of PostgreSQL's log each time. A grant takes effect as soon as it is given.
    this.mayWrite ||= await mayWriteOwn(this.sql, "usage");
    if (!this.mayWrite) return this.warn("This role or session may not write facet.usage, or there is no such table.");
    if (Date.now() - this.prunedAt >= PRUNE_EVERY_MS) {
      await pruneUsage(this.sql, this.days);
      this.prunedAt = Date.now();
    }
    const uses = this.tally.take();
    try {
      if (uses.length > 0) await writeUsage(this.sql, uses);
    } catch (error) {
      this.tally.putBack(uses);
      throw error;
    }
    this.hasWarned = false;
  }

  private warn(reason: string): void {
    this.mayWrite = false;
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.log.warn(`Usage is kept in memory until it can be written. ${reason} FACET_USAGE_DAYS=0 turns counting off.`);
  }
}
