import type { ModelDescription, Row } from "./description.js";

export type ChangeKind = "CREATED" | "UPDATED" | "DELETED";

/** One committed change. `IMPORTED` stands for any number of rows that were not recorded one by one. */
export interface Change {
  /** Its id in the log, which is also its id in history. */
  readonly id: string;
  /** Its place in the feed. Positions follow the order in which changes became visible, and have no gaps. */
  readonly position: number;
  readonly model: ModelDescription;
  readonly kind: ChangeKind | "IMPORTED";
  readonly key: Row;
  /** Undefined for a large change, whose contents are read by themselves. */
  readonly contents: ChangeContents | undefined;
}

export interface ChangeContents {
  /** The recorded columns after the change, or before it for a deletion. */
  readonly row: Row;
  /** For an update, the recorded columns as they were. It is read only for handlers. */
  readonly before: Row | undefined;
}

export interface ChangeBatch {
  readonly changes: readonly Change[];
  /** The position to read on from. */
  readonly end: number;
}

/** The change log as a sequence that each subscriber reads at its own pace. */
export interface ChangeFeed {
  /** The position to start from: the present, or the cursor's once it is known to be this feed's and within retention. */
  start(after: string | undefined): Promise<number>;
  /** The cursor after every change that was committed before this call. */
  present(): Promise<string>;
  /** The cursor that `start` turns back into this position. Nobody else can make it. */
  cursorAt(position: number): string;
  /** The next changes, as soon as there are any. Readers at one position get the same batch. */
  read(after: number, signal: AbortSignal): Promise<ChangeBatch>;
  /** The row of a change. Readers of a large one share the read. */
  rowOf(change: Change): Row | Promise<Row>;
}
