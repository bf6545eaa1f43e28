import type { Facet } from "../Facet.js";
import type { Metrics } from "../http/Metrics.js";
import type { HttpRoute } from "../http/Router.js";

export function healthRoutes(facet: Facet, metrics: Metrics, isDraining: () => boolean): HttpRoute[] {
  const get = (path: string, handle: HttpRoute["handle"]): HttpRoute => ({ method: "GET", path, open: true, handle });
  return [
    get("/healthz", (exchange) => exchange.sendJson(200, { status: "alive" })),
    get("/readyz", async (exchange) => {
      const reached = (): Promise<string> =>
        facet.database.pool.query("SELECT 1").then(
          () => "ready",
          () => "no database",
        );
      const status = isDraining() ? "stopping" : await reached();
      exchange.sendJson(status === "ready" ? 200 : 503, { status });
    }),
    get("/metrics", async (exchange) => exchange.send(200, metrics.registry.contentType, await metrics.text())),
  ];
}
