import type { Description, Limits, PrismaHandle, Transaction, TransactionOptions } from "@facet/model";
import { StartupError } from "@facet/model";
import type { ConnectionOptions } from "./Connection.js";
import { createAdapter, type Run } from "./createAdapter.js";
import { statementMender } from "./statementMender.js";
import { OpenTransaction } from "./OpenTransaction.js";
import { Pool } from "./Pool.js";
import { Replicas } from "./Replicas.js";
import { errorTranslator } from "./translateError.js";
import { useDefaultSchema } from "./useDefaultSchema.js";

/** The generated `PrismaClient`. */
export type PrismaClientClass = new (options: never) => object;

export interface DatabaseOptions {
  readonly url: string;
  readonly replicaUrls: readonly string[];
  readonly client: PrismaClientClass;
  readonly description: Description;
  readonly limits: Limits;
  readonly poolSize: number;
  readonly poolWaitMs: number;
  readonly onStatement?: ConnectionOptions["onStatement"];
  readonly onReplicaFailure: (index: number, error: unknown) => void;
}

interface Client {
  readonly _previewFeatures?: readonly string[];
  $transaction<T>(work: (prisma: PrismaHandle) => Promise<T>, options: object): Promise<T>;
  $disconnect(): Promise<void>;
}

/** Facet's own limits end a transaction, so Prisma's timers are set as far off as a timer goes. */
const NO_PRISMA_TIMEOUTS = { maxWait: 2 ** 31 - 1, timeout: 2 ** 31 - 1 };

/** Prisma Client over the primary and its replicas. */
export class Database {
  readonly pool: Pool;
  /** Reads on the primary. Writes go through `transaction`. */
  readonly primary: PrismaHandle;
  /** Reads on a replica where there is one, which may lag behind the primary. */
  readonly reader: PrismaHandle;
  private readonly client: Client;
  private readonly replicas: Replicas | undefined;
  private readonly translate: ConnectionOptions["translate"];
  private offered: { run: Run; taken: () => void } | undefined;
  private lastOffer: Promise<void> = Promise.resolve();

  constructor(options: DatabaseOptions) {
    const { url, description, limits, onStatement } = options;
    const schema = useDefaultSchema(description, url);
    this.translate = errorTranslator(description, limits);
    const poolOptions = {
      limits,
      onStatement,
      translate: this.translate,
      size: options.poolSize,
      waitMs: options.poolWaitMs,
    };
    const mend = statementMender(description);
    const createClient = (run: Run): Client => {
      const adapter = createAdapter({ schema, mend, run, takeTransaction: () => this.takeOffer() });
      return new options.client({ adapter, errorFormat: "minimal" } as never) as Client;
    };

    this.pool = new Pool(url, poolOptions);
    this.reader = this.primary = this.client = createClient((config) => this.pool.run(config, true));
    if (this.client._previewFeatures?.includes("relationJoins") === false) {
      throw new StartupError('Add previewFeatures = ["relationJoins"] to the generator block of the Prisma schema.');
    }
    if (options.replicaUrls.length === 0) return;
    const pools = options.replicaUrls.map((replicaUrl) => new Pool(replicaUrl, poolOptions));
    const replicas = (this.replicas = new Replicas(pools, this.pool, options.onReplicaFailure));
    this.reader = createClient((config) => replicas.run(config));
  }

  /** Commits when `work` resolves, and rolls back when it rejects. `actor` is who history says made the changes. */
  async transaction<T>(actor: string, options: TransactionOptions, work: (tx: Transaction) => Promise<T>): Promise<T> {
    const connection = await this.pool.acquire();
    const open = new OpenTransaction(connection, options, actor.replaceAll("\0", ""));
    const withClient: Transaction["withClient"] = (use) =>
      open.withClient(use).catch((error: unknown) => {
        throw error instanceof Error && "severity" in error ? this.translate(error, "COPY") : error;
      });
    try {
      const result = await this.join(open, (prisma) =>
        work({ prisma, sql: open, withClient, endWithInsert: () => open.endWithInsert() }),
      );
      await open.commit();
      return result;
    } catch (error) {
      await open.rollBack();
      throw error;
    } finally {
      this.pool.release(connection);
    }
  }

  async close(): Promise<void> {
    await Promise.all([...new Set([this.client, this.reader as Client])].map((client) => client.$disconnect()));
    await Promise.all([this.pool.close(), this.replicas?.close()]);
  }

  /**
   * Gives Prisma a transaction that is already open. Nothing can be passed from `$transaction` to the adapter, so
   * one is on offer at a time, for the few microtasks until the adapter asks.
   */
  private async join<T>(open: OpenTransaction, work: (prisma: PrismaHandle) => Promise<T>): Promise<T> {
    const previous = this.lastOffer;
    let taken = (): void => undefined;
    this.lastOffer = new Promise((resolve) => (taken = resolve));
    await previous;
    const offer = (this.offered = { run: (config: Parameters<Run>[0]) => open.run(config, true), taken });
    try {
      return await this.client.$transaction(work, NO_PRISMA_TIMEOUTS);
    } finally {
      if (this.offered === offer) this.takeOffer();
    }
  }

  private takeOffer(): Run {
    const { offered } = this;
    if (offered === undefined) throw new Error("Prisma began a transaction that Facet did not open.");
    this.offered = undefined;
    offered.taken();
    return offered.run;
  }
}
