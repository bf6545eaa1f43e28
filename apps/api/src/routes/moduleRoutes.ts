import type { RequestContext } from "@facet/crud";
import { decimalText } from "@facet/model";
import type { Facet } from "../Facet.js";
import { readBody } from "../http/readBody.js";
import type { HttpRoute } from "../http/Router.js";
import { sendResponse } from "../http/sendResponse.js";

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
      async handle(exchange, params) {
        const { method } = route;
        const body = method === "GET" ? undefined : new Uint8Array(await readBody(exchange.request, facet.limits));
        const request = Object.assign(new Request(exchange.url, { method, headers: exchange.headers, body }), {
          params,
        });
        const run = async (context: RequestContext): Promise<unknown> => await route.handle(request, context);
        const context = facet.context(exchange);
        const answer = await (method === "GET" ? run(context) : context.inTransaction(run));
        if (answer instanceof Response) return sendResponse(exchange, answer);
        exchange.send(200, "application/json; charset=utf-8", JSON.stringify(answer ?? null, spell));
      },
    }));
}
