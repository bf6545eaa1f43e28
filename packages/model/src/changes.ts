import type { ModelDescription, Row } from "./description.js";

export type ChangeKind = "CREATED" | "UPDATED" | "DELETED";

/** One committed change. `IMPORTED` stands for any number of rows that were not recorded one by one. */
export interface Change {
  /** Its place in the feed. Positions follow the order in which changes became visible, and have no gaps. */
  readonly position: number;
  readonly model: ModelDescription;
  readonly kind: ChangeKind | "IMPORTED";
  /** The recorded columns after the change, or before it for a deletion. */
  readonly row: Row;
}

export interface ChangeBatch {
  readonly changes: readonly Change[];
  /** The position to read on from. */
  readonly end: number;
}

/** The change log as a sequence that each subscriber reads at its own pace. */
export interface ChangeFeed {
  /** The position to start from: the present, or `after` once it is known to be within retention. */
  start(after: number | undefined): Promise<number>;
  /** The next changes, as soon as there are any. Readers at one position get the same batch. */
  read(after: number, signal: AbortSignal): Promise<ChangeBatch>;
  /** What a deleted row held last, by its key. */
  lastState(model: ModelDescription, key: Row): Promise<Row | undefined>;
}
