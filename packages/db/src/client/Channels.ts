import type { PrismaHandle } from "@facet/model";
import type { Route, Run } from "./createAdapter.js";
import type { StandIns } from "./StandIns.js";

export interface TransactionalClient {
  $transaction<T>(work: (prisma: PrismaHandle) => Promise<T>, options: object): Promise<T>;
}

/** A face of Prisma Client whose statements go to `run`. To Prisma it is an open transaction. */
export interface Channel {
  readonly prisma: PrismaHandle;
  readonly openedAt: number;
  run: Run;
  close(): void;
}

/** Facet's own limits end a transaction, so Prisma's timers are set as far off as a timer goes. */
const NO_PRISMA_TIMEOUTS = { maxWait: 2 ** 31 - 1, timeout: 2 ** 31 - 1 };
const LONGEST_KEPT_MS = 3_600_000;
const MOST_KEPT = 64;

/** Lets Prisma take part in transactions that Facet begins and ends. */
export class Channels {
  private readonly idle: Channel[] = [];
  private offered: { route: Route; taken: () => void } | undefined;
  private lastOffer: Promise<void> = Promise.resolve();

  async borrow(client: TransactionalClient, run: Run): Promise<Channel> {
    for (let channel = this.idle.pop(); channel; channel = this.idle.pop()) {
      if (Date.now() - channel.openedAt < LONGEST_KEPT_MS) return Object.assign(channel, { run });
      channel.close();
    }
    return this.open(client, run);
  }

  /** Opening one costs as much as an INSERT. It is kept only when no project code can still be holding it. */
  giveBack(channel: Channel, unshared: boolean): void {
    if (unshared && this.idle.length < MOST_KEPT) this.idle.push(channel);
    else channel.close();
  }

  /** The adapter calls this when Prisma starts a transaction. */
  takeOffer(): Route {
    const { offered } = this;
    if (offered === undefined) throw new Error("Prisma began a transaction that Facet did not open.");
    this.offered = undefined;
    offered.taken();
    return offered.route;
  }

  close(): void {
    for (const channel of this.idle.splice(0)) channel.close();
  }

  /** Nothing can be passed from `$transaction` to the adapter, so one is on offer at a time, for a few microtasks. */
  async open(client: TransactionalClient, run: Run, standIns?: StandIns): Promise<Channel> {
    const previous = this.lastOffer;
    let taken = (): void => undefined;
    this.lastOffer = new Promise((resolve) => (taken = resolve));
    await previous;
    const channel = { run, openedAt: Date.now() };
    const route: Route = { run: (config) => channel.run(config), standIns };
    const offer = (this.offered = { route, taken });
    return new Promise((opened, failed) => {
      const stayOpen = (prisma: PrismaHandle): Promise<void> =>
        new Promise((close) => opened(Object.assign(channel, { prisma, close })));
      client.$transaction(stayOpen, NO_PRISMA_TIMEOUTS).catch((error: Error) => {
        if (this.offered === offer) this.takeOffer();
        failed(error);
      });
    });
  }
}
