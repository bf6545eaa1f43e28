import type { RequestContext } from "@facet/crud";
import type { Caller, Description, Limits, Sql, Transaction, TransactionOptions } from "@facet/model";
import type { Queue } from "../queue/Queue.js";

/** What a worker needs of the process that runs it. */
export interface WorkerHost {
  readonly description: Description;
  readonly limits: Limits;
  readonly queue: Queue;
  readonly feed: { catchUp(): Promise<unknown> };
  readonly log: Record<"warn" | "error", (details: object, message: string) => void>;
  readonly database: {
    readonly pool: Sql;
    ready(): Promise<void> | undefined;
    transaction<T>(actor: string, options: TransactionOptions, work: (tx: Transaction) => Promise<T>): Promise<T>;
  };
  contextFor(caller: Caller, requestId: string): RequestContext;
}
