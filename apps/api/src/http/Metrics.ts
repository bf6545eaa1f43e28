import { AggregatorRegistry, collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Facet } from "../Facet.js";
import { addQueueMetrics } from "./queueMetrics.js";

const CODES = new Set(
  `BAD_USER_INPUT UNAUTHENTICATED FORBIDDEN NOT_FOUND CONFLICT LIMIT_EXCEEDED UPSTREAM_ERROR UNAVAILABLE BAD_REQUEST
   INTERNAL_SERVER_ERROR GRAPHQL_PARSE_FAILED GRAPHQL_VALIDATION_FAILED OPERATION_RESOLUTION_FAILURE
   PERSISTED_QUERY_NOT_FOUND`.split(/\s+/),
);

/** One process's metrics, in a form that can be sent to another. */
export type MetricsReport = Awaited<ReturnType<Registry["getMetricsAsJSON"]>>;

/** Gives the report of each worker that shares this server's port, by its number. */
export type GatherMetrics = () => Promise<Readonly<Record<string, MetricsReport>>>;

/** Prometheus metrics. No label takes its value from a caller, so the number of series is bounded. */
export class Metrics {
  readonly registry = new Registry();
  private readonly requests: Histogram<"route" | "status">;

  constructor(
    facet: Facet,
    streams: { readonly count: number } = { count: 0 },
    private readonly gather?: GatherMetrics,
  ) {
    const registers = [this.registry];
    collectDefaultMetrics({ register: this.registry });
    this.requests = new Histogram({
      name: "facet_http_request_duration_seconds",
      help: "How long requests took, by route and status.",
      labelNames: ["route", "status"],
      buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
      registers,
    });
    const errors = new Counter({
      name: "facet_errors_total",
      help: "Errors sent to callers, by code.",
      labelNames: ["code"],
      registers,
    });
    facet.presenter.onError = (code) => errors.inc({ code: CODES.has(code) ? code : "OTHER" });
    addQueueMetrics(facet, this.registry);
    new Gauge({
      name: "facet_subscriptions",
      help: "Open subscriptions.",
      registers,
      collect() {
        this.set(streams.count);
      },
    });
    new Gauge({
      name: "facet_database_connections",
      help: "Connections to the primary that are open and idle, and statements waiting for one.",
      labelNames: ["state"],
      registers,
      collect() {
        for (const [state, count] of Object.entries(facet.database.pool.usage)) this.set({ state }, count);
      },
    });
  }

  /** Workers are told apart by a label. A sum would fall when one is replaced, which Prometheus takes for a reset of all. */
  async text(): Promise<string> {
    if (this.gather === undefined) return this.registry.metrics();
    const reports = Object.entries(await this.gather()).map(([worker, report]) =>
      report.map((metric) => ({
        ...metric,
        values: metric.values.map((value) => ({ ...value, labels: { ...value.labels, worker } })),
      })),
    );
    return AggregatorRegistry.aggregate(reports).metrics();
  }

  observe(route: string, status: number, ms: number): void {
    this.requests.observe({ route, status }, ms / 1000);
  }
}
