import type { Column, ModelDescription } from "./description.js";

/** Rows that wait in a temporary table to be written. All SQL here is over that table, as `p`, and has no parameters. */
export interface StagedRows {
  readonly model: ModelDescription;
  readonly table: string;
  /** Picks the rows. */
  readonly where: string;
  /** The columns that some of them may write. Their values have been validated. */
  readonly columns: ReadonlyMap<Column, StagedColumn>;
}

export interface StagedColumn {
  readonly value: string;
  /** Whether the row writes it. It is `true` where all do. */
  readonly written: string;
}

export interface StagedUpdates extends StagedRows {
  /** The key of the stored row, part by part. */
  readonly key: readonly string[];
}

export interface StagedCreates extends StagedRows {
  /** The order to insert them in. Its last part is a number that is different for each. */
  readonly order: readonly string[];
}

export interface StagedWrite {
  readonly updates?: StagedUpdates;
  readonly creates?: StagedCreates;
  /** Is told what share of the new rows has been written, and may throw to stop the write. */
  readonly advance: (share: number) => void;
}

/** A temporary table of the keys of `count` stored rows, as `k0`, `k1`... Its column `place` numbers them from 1. */
export interface StagedKeys {
  readonly model: ModelDescription;
  readonly table: string;
  readonly count: number;
}
