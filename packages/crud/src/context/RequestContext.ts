import { Access, type Caller, type ChangeFeed, type Context, type Description, type Limits } from "@facet/model";
import type { PrismaHandle, Sql, Transaction, TransactionOptions } from "@facet/model";
import { ReadScope } from "@facet/select";
import { RowWriter } from "../write/RowWriter.js";
import { RuledWriter } from "../write/RuledWriter.js";
import { createRuledDb } from "./ruledDb.js";
import { createUnrestrictedDb } from "./unrestrictedDb.js";

/** What every request of one server shares. */
export interface Runtime {
  readonly description: Description;
  readonly limits: Limits;
  readonly primary: PrismaHandle;
  /** For queries. It may be a replica. */
  readonly reader: PrismaHandle;
  /** On the primary, outside any transaction. */
  readonly sql: Sql;
  readonly feed: ChangeFeed;
  transaction<T>(caller: Caller, options: TransactionOptions, work: (tx: Transaction) => Promise<T>): Promise<T>;
}

export type RequestOrigin = Pick<Context, "caller" | "requestId" | "headers">;

/** The `Context` of one request, or of one transaction within it. Its parts are made when first used. */
export class RequestContext implements Context {
  readonly caller: Caller;
  private currentScope: ReadScope | undefined;
  private ruledWriter: RuledWriter | undefined;
  private ruledDb: unknown;
  private rawDb: unknown;

  constructor(
    readonly runtime: Runtime,
    private readonly origin: RequestOrigin,
    readonly transaction?: Transaction,
  ) {
    this.caller = origin.caller;
  }

  get requestId(): string {
    return this.origin.requestId;
  }

  get headers(): Headers {
    return this.origin.headers;
  }

  get db(): unknown {
    return (this.ruledDb ??= createRuledDb(this));
  }

  get unrestrictedDb(): unknown {
    return (this.rawDb ??= createUnrestrictedDb(this));
  }

  get scope(): ReadScope {
    return (this.currentScope ??= this.newScope(this.transaction?.prisma ?? this.runtime.reader));
  }

  get writer(): RuledWriter {
    if (this.transaction === undefined) throw new Error("A write needs a transaction.");
    return (this.ruledWriter ??= new RuledWriter(
      new RowWriter(this.transaction, this.scope.access, this.runtime.limits, this),
    ));
  }

  /** Takes on what a server's plugins have added to their own context. Facet's names win. */
  with(extras: object | undefined): this {
    if (extras === undefined) return this;
    return Object.assign(this, Object.fromEntries(Object.entries(extras).filter(([name]) => !(name in this))));
  }

  /** Each event of a subscription is a response of its own, and is read where the change is sure to have arrived. */
  beginEvent(): void {
    this.currentScope = this.newScope(this.runtime.primary);
  }

  /** Runs `work` in this context's transaction, or in a new one when it has none. */
  inTransaction<T>(work: (context: RequestContext) => Promise<T>, options: TransactionOptions = {}): Promise<T> {
    if (this.transaction) return work(this);
    return this.runtime.transaction(this.caller, options, (tx) =>
      work(new RequestContext(this.runtime, this.origin, tx)),
    );
  }

  private newScope(prisma: PrismaHandle): ReadScope {
    return new ReadScope(prisma, Access.of(this.caller), this.runtime.limits, this.transaction === undefined);
  }
}
