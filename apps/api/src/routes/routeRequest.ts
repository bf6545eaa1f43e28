import { badInput, isPlainObject, parseUnroundedJson, type Limits } from "@facet/model";
import type { Exchange } from "../http/Exchange.js";
import { checkRequestDepth } from "../limits/checkSource.js";
import { findDryRunInHead, spellsDryRun } from "../operation/findDryRun.js";
import { parseJson } from "./parseJson.js";

export type RouteRequest = Request & { readonly params: Readonly<Record<string, string>> };

/** The request that a module's route is given. Its `json()` refuses what an operation's variables would. */
export function routeRequest(
  { url, headers }: Exchange,
  { method, body, params }: { method: string; body: Buffer | undefined; params: RouteRequest["params"] },
  limits: Limits,
): RouteRequest {
  const request = new Request(url, { method, headers, body: body && new Uint8Array(body) });
  async function json(): Promise<unknown> {
    try {
      const value = parseUnroundedJson(await request.text(), "body");
      checkRequestDepth(value, limits);
      return value;
    } catch (error) {
      throw (error as Error).name === "SyntaxError" ? badInput({ body: "Must be JSON." }) : error;
    }
  }
  return Object.defineProperty(Object.assign(request, { params }), "json", { value: json });
}

/** Where a request to a route asks for a dry run: in its address, a header, or the top of its JSON or its form. */
export async function findRouteDryRun({ request }: Exchange, body: Buffer | undefined): Promise<string | undefined> {
  const inHead = findDryRunInHead(request);
  if (inHead !== undefined || body === undefined) return inHead;
  const fields = await fieldsOf(body, request.headers["content-type"] ?? "");
  return fields.find(([name, value]) => spellsDryRun(name, value))?.[0];
}

async function fieldsOf(body: Buffer, type: string): Promise<[string, unknown][]> {
  // curl calls any body a form, so JSON is known by its first character.
  const json = /^\s*{/.test(body.toString("utf8", 0, 64)) ? parseJson(body) : undefined;
  if (isPlainObject(json)) return [json, json.extensions].filter(isPlainObject).flatMap((one) => Object.entries(one));
  if (!/^(multipart\/form-data|application\/x-www-form-urlencoded)/i.test(type)) return [];
  const form = new Response(new Uint8Array(body), { headers: { "content-type": type } }).formData();
  return form.then(
    (fields) => [...fields],
    () => [],
  );
}
