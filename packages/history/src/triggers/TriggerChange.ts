/** A change to the triggers of one table. */
export interface TriggerChange {
  readonly summary: string;
  readonly table: string;
  readonly sql: string;
  /** Whether the project cannot be served without it. */
  readonly needed: boolean;
}
