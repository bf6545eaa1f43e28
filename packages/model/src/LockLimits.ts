/** How a migration waits for locks. */
export interface LockLimits {
  /** How long one attempt may wait, and so keep traffic waiting. */
  readonly lockMs: number;
  /** For how long it is tried again. */
  readonly retryMs: number;
}

export const DEFAULT_LOCK_LIMITS: LockLimits = { lockMs: 1_000, retryMs: 120_000 };
