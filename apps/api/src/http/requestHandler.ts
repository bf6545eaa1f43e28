import type { IncomingMessage, ServerResponse } from "node:http";
import { callerLabel, isAnonymous } from "@facet/model";
import type { Gate } from "../auth/Gate.js";
import type { Facet } from "../Facet.js";
import { applyCors } from "./cors.js";
import { Exchange } from "./Exchange.js";
import type { Metrics } from "./Metrics.js";
import type { Router } from "./Router.js";
import { sendError } from "./sendError.js";

/** What Yoga throws when the client leaves. That is no fault of the server's. */
function isAbort(error: unknown): boolean {
  return (error as Error | undefined)?.name === "AbortError";
}

/** The way of every request: CORS, its route, its caller, and a line in the log. */
export function requestHandler(
  facet: Facet,
  router: Router,
  gate: Gate,
  metrics: Metrics,
): (request: IncomingMessage, response: ServerResponse) => void {
  const { settings, log } = facet;

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const started = performance.now();
    const exchange = new Exchange(request, response, settings.basePath);
    const { route, params } = router.match(request.method, exchange.path);
    response.setHeader("x-request-id", exchange.requestId);
    response.setHeader("x-content-type-options", "nosniff");
    response.on("close", () => {
      const ms = performance.now() - started;
      // 499 is the usual number for a client that left before its answer.
      const status = response.headersSent ? response.statusCode : 499;
      metrics.observe(route.path, status, ms);
      // The route stands in for the URL, whose path and query can hold anything, secrets included.
      const { requestId, operationName: operation, caller } = exchange;
      const line = {
        requestId,
        method: request.method,
        route: route.path,
        status,
        ms: Math.round(ms * 10) / 10,
        operation,
        caller: isAnonymous(caller) ? undefined : callerLabel(caller),
      };
      log[route.open ? "debug" : "info"](line, "Request");
    });

    try {
      if (applyCors(exchange, settings.corsOrigins)) return;
      if (!route.open) {
        const caller = gate.admit(request, exchange);
        exchange.caller = caller instanceof Promise ? await caller : caller;
      }
      await route.handle(exchange, params);
    } catch (error) {
      if (!(response.destroyed && isAbort(error))) sendError(facet, exchange, error);
    }
  }

  return (request, response) => void handle(request, response).catch(() => response.destroy());
}
