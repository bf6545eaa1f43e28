import type { IncomingMessage, ServerResponse } from "node:http";
import { callerLabel, isAnonymous } from "@facet/model";
import type { Facet } from "../Facet.js";
import { activeTracer } from "../trace/activeTracer.js";
import { applyCors } from "./cors.js";
import { Exchange } from "./Exchange.js";
import type { Gate } from "./Gate.js";
import type { Metrics } from "./Metrics.js";
import { NOT_FOUND, type Match, type Router } from "./Router.js";
import { sendError } from "./sendError.js";
import { traceRequest } from "./traceRequest.js";
import type { Traffic } from "./Traffic.js";

/** With `next`, as Express and Connect give it, an address that is not Facet's is left to the host. */
export type RequestHandler = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;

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
  traffic: Traffic,
): RequestHandler {
  const { settings, log } = facet;

  async function handle(exchange: Exchange, { route, params }: Match): Promise<void> {
    const started = performance.now();
    const { request, response } = exchange;
    response.setHeader("x-request-id", exchange.requestId);
    response.setHeader("x-content-type-options", "nosniff");
    response.on("close", () => {
      const ms = performance.now() - started;
      const { status } = exchange;
      if (exchange.hasLeft) facet.database.cancelAbandoned();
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

    let entered = false;
    try {
      if (applyCors(exchange, settings.corsOrigins)) return;
      traffic.enter();
      entered = true;
      if (!route.open) {
        const caller = gate.admit(request, exchange);
        exchange.caller = caller instanceof Promise ? await caller : caller;
        const charging = gate.charge(exchange.caller);
        if (charging) await charging;
      }
      await route.handle(exchange, params);
    } catch (error) {
      if (!(response.destroyed && isAbort(error))) sendError(facet, exchange, error);
    } finally {
      if (entered) traffic.leave();
    }
  }

  return (request, response, next) => {
    const exchange = new Exchange(request, response, settings.basePath);
    const match = router.match(request.method, exchange.path);
    if (typeof next === "function" && isHosts(exchange, match, settings.basePath)) return next();
    const tracer = match.route.open ? undefined : activeTracer();
    const handled = tracer
      ? traceRequest(tracer, exchange, match.route, () => handle(exchange, match))
      : handle(exchange, match);
    handled.catch(() => response.destroy());
  };
}

/** The host keeps what Facet has no route for, what lies outside the base path, and its home page. */
function isHosts({ wholePath }: Exchange, { route }: Match, basePath: string): boolean {
  return route === NOT_FOUND || wholePath === "/" || !`${wholePath}/`.startsWith(`${basePath}/`);
}
