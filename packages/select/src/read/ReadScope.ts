import { limitExceeded, type Access, type Limits, type PrismaHandle, type Row } from "@facet/model";
import pLimit, { type LimitFunction } from "p-limit";
import type { Plan } from "../plan/Plan.js";
import type { Selection } from "../walk/Selection.js";

/** Sibling fields run side by side, but one request does not take the whole pool. */
const STATEMENTS_AT_ONCE = 5;

/** The reads of one request: on which client, for whom, and how much they have taken so far. */
export class ReadScope {
  private heldRows = 0;
  private sentRows = 0;
  private sentBytes = 0;
  private idle = true;
  private queue: LimitFunction | undefined;
  private ownRows: WeakMap<Row, Selection> | undefined;

  /** `shared` says that the client is outside any transaction, so that lookups may join other requests'. */
  constructor(
    readonly prisma: PrismaHandle,
    readonly access: Access,
    readonly limits: Limits,
    readonly shared = false,
  ) {}

  /** The rows that this scope read for hand-written code, and what it read of them. */
  get produced(): WeakMap<Row, Selection> {
    return (this.ownRows ??= new WeakMap());
  }

  /** Sends a statement, unless the request is already past its limit. */
  async run<T>(statement: () => Promise<T>): Promise<T> {
    if (!this.idle) {
      this.queue ??= pLimit(STATEMENTS_AT_ONCE - 1);
      return this.queue(() => (this.check(), statement()));
    }
    this.check();
    this.idle = false;
    try {
      return await statement();
    } finally {
      this.idle = true;
    }
  }

  /** Counts rows as they arrive, so that a request stops reading once it cannot be answered. */
  hold(rows: number): void {
    this.heldRows += rows;
    this.check();
  }

  /** Counts rows as the response will hold them: aliases repeat what was read once. */
  send(plan: Plan, rows: readonly Row[]): void {
    this.measure(plan, rows);
    this.check();
  }

  private measure({ selection, steps }: Plan, rows: readonly Row[]): void {
    let bytes = 0;
    for (const { property, type, list } of selection.columns) {
      if (type !== "String" && type !== "Bytes" && type !== "Json") continue;
      for (const row of rows) {
        const value = row[property] as string | Uint8Array | null | undefined;
        if (value) bytes += (type === "Json" || list ? JSON.stringify(value) : value).length;
      }
    }
    this.sentRows += selection.repeats * rows.length;
    this.sentBytes += selection.repeats * bytes;
    for (const { plan, slot, relation } of steps) {
      if (plan === undefined) continue;
      if (relation.list) for (const row of rows) this.measure(plan, row[slot] as Row[]);
      else
        this.measure(
          plan,
          rows.map((row) => row[slot] as Row | null).filter((row) => row !== null),
        );
    }
  }

  private check(): void {
    const { limits } = this;
    const advice = "Ask for less at once: give the lists a smaller take, or page through a connection.";
    if (Math.max(this.heldRows, this.sentRows) > limits.responseRows) {
      throw limitExceeded(limits, "responseRows", "The response has too many rows", advice);
    }
    if (this.sentBytes > limits.resultBytes)
      throw limitExceeded(limits, "resultBytes", "The response is too large", advice);
  }
}
