import type { Access } from "./access/Access.js";
import type { Filter } from "./access/Condition.js";
import type { Context } from "./context.js";
import type { ModelDescription, Row } from "./description.js";
import type { Limits } from "./limits.js";
import type { ExactDate } from "./exact/ExactDate.js";

/** A Prisma Client, or its face inside a transaction. `callPrisma` in @facet/crud calls it. */
export type PrismaHandle = object;

/** Parameterised SQL. Database errors arrive as `FacetError`s where a caller could have caused them. */
export interface Sql {
  query<R = Row>(text: string, values?: readonly unknown[]): Promise<{ rows: R[]; rowCount: number | null }>;
}

/** A statement's rows, with each field as PostgreSQL's text. */
export type TextRows = readonly (readonly (string | null)[])[];

/** Runs the compiler's statements. */
export interface ReadSource {
  /** Pending until the description has what it needs from the catalogue, without which nothing can be compiled. */
  ready(): Promise<void> | undefined;
  /** `oneRow` says that it finds one row by a unique key, and reads no list. */
  read(text: string, values: readonly (string | null)[], oneRow?: boolean): Promise<TextRows>;
}

/** One server, or one transaction on it, for compiled statements and for Prisma Client. */
export interface Reads extends ReadSource {
  readonly prisma: PrismaHandle;
}

/** A Prisma Client for one call, in which microseconds survive. */
export interface ExactClient {
  readonly prisma: PrismaHandle;
  /** A date for Prisma's arguments, which reaches PostgreSQL as the instant. */
  readonly standIn: (instant: ExactDate) => Date;
  /** The instant that a date in Prisma's result stands for, if it has microseconds. */
  readonly standsFor: (date: Date) => ExactDate | undefined;
}

/** One open transaction. `prisma`, `sql` and `read` share its connection. */
export interface Transaction extends Reads {
  readonly sql: Sql;
  /** Lends the `pg` client, for COPY and cursors. Other statements wait until `use` has settled. */
  withClient<T>(use: (client: unknown) => Promise<T>): Promise<T>;
  /** Sends the statements of `check` in the round trip of the first one of `work`. An error of `check` wins. */
  readAhead<T>(check: (source: ReadSource) => Promise<void>, work: () => Promise<T>): Promise<T>;
  withExactClient<T>(use: (client: ExactClient) => Promise<T>): Promise<T>;
  /** Says that the project's code can reach the transaction, and so might still use it after its end. */
  expose(): void;
  /** Makes the commit fail, because something is written that must not last. `cause` is what went wrong. */
  spoil(cause: unknown): void;
  /** It is rolled back even when all has gone well. */
  readonly dryRun: boolean;
  /** Has `work` run once nothing but the commit is left. */
  beforeCommit(work: () => Promise<void>): void;
}

export interface TransactionOptions {
  /** A read-only transaction in which every statement sees the same data. */
  readonly snapshot?: boolean;
  /** Lifts the limits on a statement's time and result, and on idling, for imports and exports. */
  readonly unlimited?: boolean;
  /** It is rolled back even when all has gone well. */
  readonly dryRun?: boolean;
}

/**
 * Writes with validation, hooks and the caller's rules. `data` has Prisma's names, nested writes included, and
 * `path` is where errors say that it came from. The rows returned hold the model's key.
 */
export interface Writer {
  create(model: ModelDescription, data: Row, path: string): Promise<Row>;
  /** The path of each row is `path` and its index. */
  createMany(model: ModelDescription, rows: readonly Row[], path: string): Promise<number>;
  /** `target` matches one row at most. */
  update(model: ModelDescription, target: Filter, data: Row, path: string, guard?: Filter): Promise<Row>;
  updateMany(model: ModelDescription, filter: Filter, data: Row, path: string): Promise<number>;
  delete(model: ModelDescription, target: Filter, guard?: Filter): Promise<void>;
  deleteMany(model: ModelDescription, filter: Filter): Promise<number>;
}

/** A transaction on behalf of a caller. */
export interface Session extends Transaction {
  readonly context: Context;
  readonly access: Access;
  readonly limits: Limits;
  readonly writer: Writer;
  /** Stops recording rows in history for the rest of the transaction, and records one entry for each model. */
  summarizeHistory(models: readonly ModelDescription[], summary: string): Promise<void>;
}

/** Commits when `work` resolves and rolls back when it rejects. */
export type Transact = <T>(
  caller: Context["caller"],
  options: TransactionOptions,
  work: (session: Session) => Promise<T>,
) => Promise<T>;
