import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Facet } from "../Facet.js";
import type { Streams } from "../live/Streams.js";

const CODES = new Set(
  `BAD_USER_INPUT UNAUTHENTICATED FORBIDDEN NOT_FOUND CONFLICT LIMIT_EXCEEDED UPSTREAM_ERROR UNAVAILABLE BAD_REQUEST
   INTERNAL_SERVER_ERROR GRAPHQL_PARSE_FAILED GRAPHQL_VALIDATION_FAILED OPERATION_RESOLUTION_FAILURE`.split(/\s+/),
);

/** Prometheus metrics. No label takes its value from a caller, so the number of series is bounded. */
export class Metrics {
  readonly registry = new Registry();
  private readonly requests: Histogram<"route" | "status">;

  constructor(facet: Facet, streams: Streams) {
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

  observe(route: string, status: number, ms: number): void {
    this.requests.observe({ route, status }, ms / 1000);
  }
}
