import type { Exchange } from "../http/Exchange.js";
import { jsonParsedByHost } from "../http/readBody.js";
import { withHostNumbers } from "../operation/HostNumber.js";
import { parseJson } from "./parseJson.js";

/** What a request to /graphql says, with the digits that Yoga's parsers round and the fields that they drop. */
export function sentParams(exchange: Exchange, body: Buffer | undefined): unknown {
  if (body === undefined) return jsonFields(exchange.url.searchParams);
  const parsed = jsonParsedByHost(exchange.request);
  if (parsed) return withHostNumbers(parsed);
  const isForm = exchange.request.headers["content-type"]?.startsWith("application/x-www-form-urlencoded");
  if (!isForm) return parseJson(body);
  const form = new URLSearchParams(body.toString());
  return { ...Object.fromEntries(form), ...jsonFields(form) };
}

function jsonFields(fields: URLSearchParams): object {
  const [variables, extensions] = ["variables", "extensions"].map((name) => parseJson(fields.get(name) || "null"));
  return { variables, extensions };
}
