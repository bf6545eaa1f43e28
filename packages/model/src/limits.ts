import { FacetError } from "./errors.js";

/** Each limit's setting and default. */
export const LIMITS = {
  bodyBytes: { setting: "FACET_MAX_BODY_BYTES", fallback: 4 * 1024 * 1024 },
  batchOperations: { setting: "FACET_MAX_BATCH_OPERATIONS", fallback: 100 },
  tokens: { setting: "FACET_MAX_TOKENS", fallback: 50_000 },
  depth: { setting: "FACET_MAX_DEPTH", fallback: 12 },
  inputDepth: { setting: "FACET_MAX_INPUT_DEPTH", fallback: 20 },
  aliases: { setting: "FACET_MAX_ALIASES", fallback: 200 },
  fields: { setting: "FACET_MAX_FIELDS", fallback: 5_000 },
  conditions: { setting: "FACET_MAX_CONDITIONS", fallback: 2_000 },
  cost: { setting: "FACET_MAX_COST", fallback: 1_000_000 },
  listRows: { setting: "FACET_MAX_LIST_ROWS", fallback: 10_000 },
  responseRows: { setting: "FACET_MAX_RESPONSE_ROWS", fallback: 100_000 },
  resultBytes: { setting: "FACET_MAX_RESULT_BYTES", fallback: 64 * 1024 * 1024 },
  writeBytes: { setting: "FACET_MAX_WRITE_BYTES", fallback: 256 * 1024 * 1024 },
  statementMs: { setting: "FACET_MAX_STATEMENT_MS", fallback: 10_000 },
  subscriptions: { setting: "FACET_MAX_SUBSCRIPTIONS", fallback: 100 },
  subscriberStallMs: { setting: "FACET_MAX_SUBSCRIBER_STALL_MS", fallback: 10_000 },
  anonymousRequests: { setting: "FACET_MAX_ANONYMOUS_REQUESTS", fallback: 1_200 },
  importBytes: { setting: "FACET_MAX_IMPORT_BYTES", fallback: 1024 * 1024 * 1024 },
  importUnpackedBytes: { setting: "FACET_MAX_IMPORT_UNPACKED_BYTES", fallback: 8 * 1024 * 1024 * 1024 },
  importRecordBytes: { setting: "FACET_MAX_IMPORT_RECORD_BYTES", fallback: 16 * 1024 * 1024 },
} as const;

export type LimitName = keyof typeof LIMITS;
export type Limits = Readonly<Record<LimitName, number>>;

/** A refusal that names the limit's setting and value. `what` says what was too much, `advice` the way round. */
export function limitExceeded(limits: Limits, name: LimitName, what: string, advice: string): FacetError {
  const [limit, value] = [LIMITS[name].setting, limits[name]];
  return new FacetError("LIMIT_EXCEEDED", `${what} (${limit} is ${value}). ${advice}`, { limit, value });
}
