import type { Description, Limits, PrismaHandle, Transaction, TransactionOptions } from "@facet/model";
import { StartupError } from "@facet/model";
import { Channels, type Channel, type TransactionalClient } from "./Channels.js";
import type { ConnectionOptions } from "./Connection.js";
import { createAdapter, type Run } from "./createAdapter.js";
import { statementMender } from "./statementMender.js";
import { filterMender } from "./filterMender.js";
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

interface Client extends TransactionalClient {
  readonly _previewFeatures?: readonly string[];
  $disconnect(): Promise<void>;
}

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
  private readonly channels = new Channels();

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
    const menders = { mendRead: statementMender(description), mendFilters: filterMender(description) };
    const createClient = (run: Run): Client => {
      const adapter = createAdapter({ schema, ...menders, run, takeTransaction: () => this.channels.takeOffer() });
      return new options.client({ adapter, errorFormat: "minimal" } as never) as Client;
    };

    this.pool = new Pool(url, poolOptions);
    this.reader = this.primary = this.client = createClient((config) => this.pool.read(config));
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
    const open = new OpenTransaction(this.pool, options, actor.replaceAll("\0", ""));
    const withClient: Transaction["withClient"] = (use) =>
      open.withClient(use).catch((error: unknown) => {
        throw error instanceof Error && "severity" in error ? this.translate(error, "COPY") : error;
      });
    let channel: Channel | undefined;
    try {
      channel = await this.channels.borrow(this.client, (config) => open.run(config, true));
      const result = await work({
        prisma: channel.prisma,
        sql: open,
        withClient,
      });
      await open.commit();
      return result;
    } catch (error) {
      await open.rollBack();
      throw error;
    } finally {
      if (channel) this.channels.giveBack(channel, false);
      open.release();
    }
  }

  async close(): Promise<void> {
    this.channels.close();
    await Promise.all([...new Set([this.client, this.reader as Client])].map((client) => client.$disconnect()));
    await Promise.all([this.pool.close(), this.replicas?.close()]);
  }
}
