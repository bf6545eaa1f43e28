import type { Runtime } from "@facet/crud";
import type { Database, Requester } from "@facet/db";
import type { Feed, UndoRuntime } from "@facet/history";
import type { JobsRuntime, Queue } from "@facet/jobs";
import { callerLabel } from "@facet/model";
import type { Caller, Description, Limits, Reads, Sql, Transaction, TransactionOptions } from "@facet/model";
import type { FacetConfig } from "@facet/public";
import type { UsageRecorder, UsageRuntime } from "@facet/usage";
import type { Logger } from "pino";
import type { Settings } from "../settings/settings.js";
import { publishOnCommit } from "./publishOnCommit.js";

interface Shared {
  readonly config: FacetConfig;
  readonly log: Logger;
  readonly description: Description;
  readonly limits: Limits;
  readonly database: Database;
  readonly feed: Feed;
  readonly queue: Queue;
  readonly usage: UsageRecorder | undefined;
  readonly settings: Settings;
}

/** The server's runtime as one request sees it: what it sends is sent on that request's behalf. */
export class RequestRuntime implements Runtime, JobsRuntime, UndoRuntime, UsageRuntime {
  readonly reader: Reads;

  constructor(
    private readonly shared: Shared,
    private readonly requester: Requester,
  ) {
    this.reader = shared.database.readerFor(requester);
  }

  get description(): Description {
    return this.shared.description;
  }

  get limits(): Limits {
    return this.shared.limits;
  }

  get feed(): Feed {
    return this.shared.feed;
  }

  get queue(): Queue {
    return this.shared.queue;
  }

  get usage(): UsageRecorder | undefined {
    return this.shared.usage;
  }

  get settings(): Settings {
    return this.shared.settings;
  }

  get joinsRelations(): boolean {
    return this.shared.database.joinsRelations;
  }

  /** Subscribers share the statements that are sent here, so those are nobody's own. */
  get primary(): Reads {
    return this.shared.database.primary;
  }

  get sql(): Sql {
    return { query: (text, values) => this.shared.database.pool.query(text, values, this.requester) };
  }

  transaction<T>(caller: Caller, options: TransactionOptions, work: (tx: Transaction) => Promise<T>): Promise<T> {
    const { config, database, log } = this.shared;
    const transact = (): Promise<T> => database.transaction(callerLabel(caller), options, work, this.requester);
    return config.pubSub ? publishOnCommit(config.pubSub, { dryRun: options.dryRun, log }, transact) : transact();
  }
}
