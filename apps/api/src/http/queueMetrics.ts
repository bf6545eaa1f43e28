import { readDepths, type Depth } from "@facet/jobs";
import { Gauge, type Registry } from "prom-client";
import type { Facet } from "../Facet.js";

const STATES = ["WAITING", "RUNNING", "FAILED"] as const;
/** FACET_METRICS_PORT takes no credential, so however often it is asked, the database is asked this seldom. */
const KEPT_MS = 1_000;

/** The depth and age of each queue. They are left out while the database does not answer. */
export function addQueueMetrics({ description: { work }, database }: Facet, registry: Registry): void {
  if (work.length === 0) return;
  let reading: Promise<Depth[] | undefined> | undefined;
  const read = (): Promise<Depth[] | undefined> =>
    (reading ??= readDepths(database.pool)
      .catch(() => undefined)
      .finally(() => setTimeout(() => (reading = undefined), KEPT_MS).unref()));
  // The other metrics matter most when the database is away, and must not wait for it.
  const depths = (): Promise<Depth[] | undefined> =>
    Promise.race([read(), new Promise<undefined>((resolve) => setTimeout(resolve, KEPT_MS, undefined).unref())]);

  const gauge = (name: string, help: string, value: "count" | "seconds"): Gauge<"name" | "state"> =>
    new Gauge({
      name,
      help,
      labelNames: ["name", "state"],
      registers: [registry],
      async collect() {
        const found = await depths();
        this.reset();
        if (found === undefined) return;
        for (const { name } of work) for (const state of STATES) this.set({ name, state: state.toLowerCase() }, 0);
        for (const depth of found) this.set({ name: depth.name, state: depth.state.toLowerCase() }, depth[value]);
      },
    });
  gauge("facet_jobs", "Jobs, and changes for handlers, that are waiting, running or failed.", "count");
  gauge("facet_jobs_oldest_seconds", "How long the oldest of them has been due.", "seconds");
}
