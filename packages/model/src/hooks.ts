import type { Context } from "./context.js";

/**
 * Hooks run for each row, inside the write's transaction, on every path: single, bulk, nested and imported.
 * A hook that throws rolls the transaction back. `data` holds columns only, and a `before` hook may change it.
 */
export interface Hooks<T = Record<string, unknown>> {
  /** Exposed columns that a row must have and that `beforeCreate` gives, so that callers need not. */
  readonly fills?: readonly (keyof T & string)[];
  beforeCreate?(event: { data: Partial<T> }, context: Context): unknown;
  afterCreate?(event: { row: T }, context: Context): unknown;
  beforeUpdate?(event: { row: T; data: Partial<T> }, context: Context): unknown;
  afterUpdate?(event: { before: T; row: T }, context: Context): unknown;
  beforeDelete?(event: { row: T }, context: Context): unknown;
  afterDelete?(event: { row: T }, context: Context): unknown;
}
