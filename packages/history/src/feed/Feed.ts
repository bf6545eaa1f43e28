import { badInput, FacetError } from "@facet/model";
import type { Change, ChangeBatch, ChangeFeed, Description, Limits, Row, Sql } from "@facet/model";
import { LRUCache } from "lru-cache";
import { readChanges, readContents } from "../log/readChanges.js";
import { readCursor, signedCursor } from "./feedCursor.js";
import { Listener } from "./Listener.js";

const POSITIONS_AT_ONCE = 5_000;
const BATCH_SIZE = 200;
/** A notification only hastens a look at the log, so one that is lost delays changes by this much and loses none. */
const POLL_MS = 1_000;

interface Advance {
  readonly head: string;
  readonly pruned: string;
  readonly given: number;
  readonly secret: Buffer;
}

function pastRetention(): FacetError {
  return badInput({
    after:
      "The changes after this cursor are past the history's retention. Read the rows afresh, and subscribe without it.",
  });
}

function logReplaced(): FacetError {
  const advice = "Read the rows afresh, and subscribe without a cursor.";
  return new FacetError(
    "CONFLICT",
    `The database has lost or replaced its latest changes, as in a failover or a restore. ${advice}`,
  );
}

/** This process's view of the change log. It listens only once someone has subscribed. */
export class Feed implements ChangeFeed {
  private head = 0;
  private pruned = 0;
  private secret: Buffer = Buffer.alloc(0);
  /** A notification came while no reader was waiting. */
  private stale = false;
  private closed = false;
  private listener: Listener | undefined;
  private poll: NodeJS.Timeout | undefined;
  private catchingUp: Promise<void> | undefined;
  private queued: Promise<void> | undefined;
  private readonly sleepers = new Set<() => void>();
  private readonly batches = new LRUCache<number, Promise<ChangeBatch>>({ max: 16, ttl: 1_000, ttlAutopurge: true });
  private readonly cursors = new LRUCache<number, string>({ max: 1_000 });
  private readonly largeRows = new LRUCache<string, Promise<Row>>({ max: 8, ttl: 1_000, ttlAutopurge: true });

  constructor(
    private readonly sql: Sql,
    private readonly listenUrl: string,
    private readonly description: Description,
    private readonly limits: Limits,
  ) {}

  async start(after: string | undefined): Promise<number> {
    const wake = (): void => {
      this.stale = this.sleepers.size === 0;
      // A failure here is tried again at the next poll.
      if (!this.stale) this.catchUp().catch(() => undefined);
    };
    // A role that is refused here leaves nothing behind that would go on trying.
    await this.catchUp();
    if (!this.closed) {
      this.listener ??= new Listener(this.listenUrl, wake);
      this.poll ??= setInterval(wake, POLL_MS);
    }
    if (after === undefined) return this.head;
    const position = readCursor(this.secret, after);
    if (position === undefined || position > this.head)
      throw badInput({ after: "Is not a cursor of this database. Use the `cursor` of a change." });
    if (position < this.pruned) throw pastRetention();
    return position;
  }

  /** The cursor after every change that was committed before this call. */
  async present(): Promise<string> {
    await this.catchUp();
    return this.cursorAt(this.head);
  }

  cursorAt(position: number): string {
    let cursor = this.cursors.get(position);
    if (cursor === undefined) this.cursors.set(position, (cursor = signedCursor(this.secret, position)));
    return cursor;
  }

  rowOf(change: Change): Row | Promise<Row> {
    if (change.contents) return change.contents.row;
    let row = this.largeRows.get(change.id);
    if (row === undefined) {
      row = readContents(this.sql, change, false).then((contents) => contents?.row ?? Promise.reject(pastRetention()));
      this.largeRows.set(change.id, row);
      row.catch(() => this.largeRows.delete(change.id));
    }
    return row;
  }

  async read(after: number, signal: AbortSignal): Promise<ChangeBatch> {
    const { secret } = this;
    if (this.stale && this.head <= after) {
      this.stale = false;
      await this.catchUp();
    }
    while (this.head === after && this.secret === secret) await this.sleep(signal);
    if (this.head < after || this.secret !== secret) throw logReplaced();
    let batch = this.batches.get(after);
    if (batch === undefined) {
      this.batches.set(after, (batch = this.fetch(after, Math.min(this.head, after + BATCH_SIZE))));
      batch.catch(() => this.batches.delete(after));
    }
    return batch;
  }

  /** Gives a position to every change committed before this call. Calls that overlap share the next run. */
  catchUp(): Promise<void> {
    if (this.catchingUp === undefined) {
      return (this.catchingUp = this.givePositions().finally(() => (this.catchingUp = undefined)));
    }
    const next = (): Promise<void> => ((this.queued = undefined), this.catchUp());
    return (this.queued ??= this.catchingUp.then(next, next));
  }

  close(): void {
    this.closed = true;
    clearInterval(this.poll);
    this.batches.clear();
    this.largeRows.clear();
    this.listener?.close();
  }

  private async givePositions(): Promise<void> {
    for (let given = POSITIONS_AT_ONCE; given === POSITIONS_AT_ONCE;) {
      const { rows } = await this.sql.query<Advance>("SELECT * FROM facet.advance_feed($1)", [POSITIONS_AT_ONCE]);
      const feed = rows[0] as Advance;
      given = feed.given;
      this.pruned = Number(feed.pruned);
      if (!feed.secret.equals(this.secret)) {
        // Another secret means another log, such as a restored one, whose positions stand for other changes.
        this.secret = feed.secret;
        this.cursors.clear();
        this.batches.clear();
        this.largeRows.clear();
      } else if (Number(feed.head) === this.head) continue;
      this.head = Number(feed.head);
      for (const wake of [...this.sleepers]) wake();
    }
  }

  private sleep(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    return new Promise((resolve) => {
      const wake = (): void => {
        this.sleepers.delete(wake);
        signal.removeEventListener("abort", wake);
        resolve();
      };
      this.sleepers.add(wake);
      signal.addEventListener("abort", wake);
    });
  }

  private async fetch(after: number, end: number): Promise<ChangeBatch> {
    const { changes, found } = await readChanges(this.sql, this.description, this.limits, { after, end });
    // Positions have no gaps, so a missing one was pruned while this reader lagged.
    if (found < end - after) throw pastRetention();
    return { changes, end };
  }
}
