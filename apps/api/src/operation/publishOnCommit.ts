import { AsyncLocalStorage } from "node:async_hooks";
import type { Logger } from "pino";

interface Held {
  /** Undefined once the transaction has ended, since a timer that was set in it may still publish. */
  publications: (() => unknown)[] | undefined;
}

// A project calls its own pubSub, with no context, so nothing else tells which transaction a call belongs to.
// Async context slows a process from its first use, which a project without a pubSub never makes.
const current = new AsyncLocalStorage<Held>();
const wrapped = new WeakSet<object>();

/** Runs a transaction, and then sends what it published, unless it failed or was a dry run. */
export async function publishOnCommit<T>(
  pubSub: object,
  { dryRun, log }: { readonly dryRun?: boolean; readonly log: Logger },
  transact: () => Promise<T>,
): Promise<T> {
  wrapPublish(pubSub);
  const publications: (() => unknown)[] = [];
  const held: Held = { publications };
  const result = await current.run(held, transact).finally(() => (held.publications = undefined));
  for (const publish of dryRun ? [] : publications) {
    // The write is committed by now, and must not look lost.
    new Promise((resolve) => resolve(publish())).catch((err: unknown) => log.error({ err }, "pubSub.publish failed"));
  }
  return result;
}

function wrapPublish(pubSub: { publish?: (...given: unknown[]) => unknown }): void {
  const { publish } = pubSub;
  if (publish === undefined || wrapped.has(pubSub)) return;
  wrapped.add(pubSub);
  Reflect.set(pubSub, "publish", (...given: unknown[]): unknown => {
    const publications = current.getStore()?.publications;
    if (publications === undefined) return publish.apply(pubSub, given);
    publications.push(() => publish.apply(pubSub, given));
    // Some kinds of pubSub return a promise, which their callers chain to.
    return Promise.resolve();
  });
}
