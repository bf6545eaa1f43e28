import { context, propagation, ROOT_CONTEXT, SpanKind, SpanStatusCode, trace, type Tracer } from "@opentelemetry/api";
import { statementSpans } from "../trace/statementSpans.js";
import type { Exchange } from "./Exchange.js";
import type { HttpRoute } from "./Router.js";

const METHODS = new Set(["CONNECT", "DELETE", "GET", "HEAD", "OPTIONS", "PATCH", "POST", "PUT", "TRACE"]);

/** Handles a request inside a span, which lasts until the response has ended. */
export function traceRequest<T>(tracer: Tracer, exchange: Exchange, route: HttpRoute, handle: () => T): T {
  const { request, response, path, wholePath } = exchange;
  const { method = "" } = request;
  const remote = propagation.extract(ROOT_CONTEXT, request.headers);
  const [sent, active] = [trace.getSpanContext(remote), trace.getSpanContext(context.active())];
  // A host's span is the parent, unless the client's trace is another one.
  const hosted = active !== undefined && (sent === undefined || sent.traceId === active.traceId);
  const parent = hosted ? context.active() : remote;

  // The path is told only where it has no parameters, which are values.
  const isFixed = path === route.path;
  const pattern = wholePath.endsWith(path) ? wholePath.slice(0, -path.length) + route.path : route.path;
  const attributes = {
    "http.request.method": METHODS.has(method) ? method : "_OTHER",
    "http.route": pattern,
    "url.scheme": "encrypted" in request.socket ? "https" : "http",
    ...(isFixed && { "url.path": wholePath }),
    "facet.request.id": exchange.requestId,
  };
  const name = `${METHODS.has(method) ? method : "HTTP"} ${pattern}`;
  const span = tracer.startSpan(name, { kind: hosted ? SpanKind.INTERNAL : SpanKind.SERVER, attributes }, parent);
  const end = (): void => {
    const { status } = exchange;
    span.setAttribute("http.response.status_code", status);
    if (status >= 500) span.setAttribute("error.type", String(status)).setStatus({ code: SpanStatusCode.ERROR });
    span.end();
  };
  if (response.closed) end();
  else response.on("close", end);

  exchange.traceContext = trace.setSpan(parent, span);
  if (span.isRecording()) exchange.observer = statementSpans(tracer, exchange.traceContext);
  return context.with(exchange.traceContext, handle);
}
