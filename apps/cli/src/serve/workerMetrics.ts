import type { Worker } from "node:cluster";
import { randomUUID } from "node:crypto";
import type { GatherMetrics, MetricsReport, RunningServer } from "@facet/api";

/** Either end of the channel between the primary and a worker. */
interface Channel {
  send?(message: Message, done: () => void): unknown;
  on(event: "message", listener: (message: Message) => void): unknown;
  off(event: "message", listener: (message: Message) => void): unknown;
}

interface Message {
  readonly metricsQuestion?: string;
  readonly metricsAnswer?: string;
  readonly content?: unknown;
}

/** A worker that is starting or stuck is left out, rather than fail the whole scrape. */
const WORKER_WAIT_MS = 2_000;

/** In the primary: answers a worker that is being scraped with the reports of all. */
export function relayMetrics(asker: Worker, workers: ReadonlyMap<number, Worker>): void {
  answer(asker, async () => {
    const reports = [...workers].map(async ([number, worker]) => [number, await ask(worker, WORKER_WAIT_MS)] as const);
    return Object.fromEntries((await Promise.all(reports)).filter(([, report]) => report !== undefined));
  });
}

/** In a worker: gives the primary this process's report whenever it asks. */
export function reportMetrics(server: RunningServer): void {
  answer(process as Channel, () => server.metrics());
}

export const gatherMetrics: GatherMetrics = async () =>
  ((await ask(process as Channel, 2 * WORKER_WAIT_MS)) ?? {}) as Record<string, MetricsReport>;

function ask(channel: Channel, waitMs: number): Promise<unknown> {
  const id = randomUUID();
  return new Promise((resolve) => {
    const listener = ({ metricsAnswer, content }: Message): void => {
      if (metricsAnswer !== id) return;
      clearTimeout(timer);
      channel.off("message", listener);
      resolve(content);
    };
    const timer = setTimeout(listener, waitMs, { metricsAnswer: id });
    channel.on("message", listener);
    send(channel, { metricsQuestion: id });
  });
}

function answer(channel: Channel, produce: () => Promise<unknown>): void {
  channel.on("message", ({ metricsQuestion: id }) => {
    if (id === undefined) return;
    void produce()
      .catch(() => undefined)
      .then((content) => send(channel, { metricsAnswer: id, content }));
  });
}

/** Without a callback, sending to a process that has gone is an uncaught error. */
function send(channel: Channel, message: Message): void {
  channel.send?.(message, () => undefined);
}
