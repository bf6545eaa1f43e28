import type { RequestContext } from "@facet/crud";
import { decimalText, type Transaction } from "@facet/model";
import type { Route } from "@facet/public";
import type { Facet } from "../Facet.js";
import type { Exchange } from "../http/Exchange.js";
import { readBody } from "../http/readBody.js";
import type { HttpRoute } from "../http/Router.js";
import { sendResponse } from "../http/sendResponse.js";
import { refuseDryRun } from "../operation/findDryRun.js";
import { JSON_TYPE } from "./answerDirectly.js";
import { answerOnce } from "./answerOnce.js";
import { findRouteDryRun, routeRequest } from "./routeRequest.js";

/** Spells big integers, decimals and bytes as the API does. JSON would refuse the first and mangle the others. */
function spell(this: Record<string, unknown>, key: string, converted: unknown): unknown {
  const value = this[key];
  if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
  return ((typeof value === "bigint" || typeof value === "object") && decimalText(value)) || converted;
}

/** The routes that the modules add. */
export function moduleRoutes(facet: Facet): HttpRoute[] {
  return facet.modules
    .flatMap(({ routes = [] }) => routes)
    .map((route) => ({
      method: route.method,
      path: route.path,
      handle: (exchange, params) => handle(facet, route, exchange, params),
    }));
}

async function handle(
  facet: Facet,
  route: Route,
  exchange: Exchange,
  params: Readonly<Record<string, string>>,
): Promise<void> {
  const { method } = route;
  const body = method === "GET" ? undefined : await readBody(exchange.request, facet.limits);
  const asked = await findRouteDryRun(exchange, body);
  if (!route.allowDryRun) refuseDryRun(asked, "If this route is safe to run and take back, give it allowDryRun: true.");
  const dryRun = asked !== undefined;
  const request = routeRequest(exchange, { method, body, params }, facet.limits);
  const key = exchange.idempotencyKey;

  async function run(context: RequestContext): Promise<Response | string> {
    const answer: unknown = await route.handle(request, context);
    return answer instanceof Response ? answer : JSON.stringify(answer ?? null, spell);
  }

  function runInTransaction(context: RequestContext): Promise<Response | string> {
    const { sql } = context.transaction as Transaction;
    if (dryRun) return rehearse(context);
    if (key === undefined || body === undefined) return run(context);
    return answerOnce(facet, exchange, { key, body, sql }, async () => {
      const answer = await run(context);
      return answer instanceof Response ? answer : new Response(answer, { headers: { "content-type": JSON_TYPE } });
    });
  }

  async function rehearse(context: RequestContext): Promise<Response | string> {
    const answer = await run(context).finally(exchange.markResponseHeaders());
    // Deferred constraints would otherwise wait for a commit that never comes.
    await context.transaction?.sql.query("SET CONSTRAINTS ALL IMMEDIATE");
    return answer;
  }

  const context = facet.context(Object.assign(exchange, { dryRun }));
  const answer = await (method === "GET" && !dryRun
    ? run(context)
    : context.inTransaction(runInTransaction, { dryRun }));
  if (answer instanceof Response) return sendResponse(exchange, answer);
  exchange.send(200, JSON_TYPE, answer);
}
