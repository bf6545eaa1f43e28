import { FacetError, isAdmin, isAnonymous, isConfined, type Caller } from "@facet/model";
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
    {
      method: "GET",
      path: "/metrics",
      async handle(exchange) {
        assertMayScrape(exchange.caller, facet);
        exchange.send(200, metrics.registry.contentType, await metrics.text(), { "cache-control": "no-store" });
      },
    },
  ];
}

/** The figures are those of all tenants together. */
function assertMayScrape(caller: Caller, { description: { tenancy } }: Facet): void {
  if (isAdmin(caller) && !isConfined(caller, tenancy)) return;
  throw new FacetError(
    isAnonymous(caller) ? "UNAUTHENTICATED" : "FORBIDDEN",
    `The metrics are for an admin${tenancy ? " of all tenants" : ""}. Send such a key as "Authorization: Bearer <key>", ` +
      "or set FACET_METRICS_PORT=9464 to serve them on a port of their own, without a credential.",
  );
}
