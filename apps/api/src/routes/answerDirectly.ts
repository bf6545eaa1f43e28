import { isPlainObject } from "@facet/model";
import { OperationTypeNode } from "graphql";
import type { Facet, Prepared } from "../Facet.js";
import type { Exchange } from "../http/Exchange.js";
import { asObject, WrittenResult } from "../operation/WrittenResult.js";

const JSON_TYPE = "application/json; charset=utf-8";
const GRAPHQL_TYPE = "application/graphql-response+json; charset=utf-8";

/** The Accept headers of common clients, with the type that Yoga answers each in. */
export const ANSWER_TYPES: ReadonlyMap<string | undefined, string> = new Map([
  [undefined, JSON_TYPE],
  ["*/*", JSON_TYPE],
  ["application/json", JSON_TYPE],
  ["application/json, text/plain, */*", JSON_TYPE],
  ["application/graphql-response+json", GRAPHQL_TYPE],
  ["application/graphql-response+json, application/json", GRAPHQL_TYPE],
  ["application/graphql-response+json,application/json;q=0.9", GRAPHQL_TYPE],
]);

/**
 * The short way for the usual request: a JSON POST of a valid query or mutation, in a project
 * without plugins. Anything else, and anything wrong with the request, returns undefined and goes to Yoga.
 */
export function answerDirectly(facet: Facet, exchange: Exchange, body: Buffer): Promise<void> | undefined {
  const { accept, "content-type": given } = exchange.request.headers;
  const type = ANSWER_TYPES.get(accept);
  if (type === undefined || facet.config.plugins?.length || (given !== "application/json" && given !== JSON_TYPE))
    return undefined;
  const prepared = prepare(facet, body);
  return prepared && answer(facet, exchange, prepared, type);
}

function prepare(facet: Facet, body: Buffer): Prepared | undefined {
  try {
    const {
      query,
      variables = null,
      operationName = null,
      extensions = null,
      ...rest
    } = JSON.parse(body.toString()) as Record<string, unknown>;
    const document = typeof query === "string" ? facet.documents.parse(query) : undefined;
    if (document === undefined || Object.keys(rest).length > 0 || (extensions !== null && !isPlainObject(extensions)))
      return undefined;
    if (
      (variables !== null && !isPlainObject(variables)) ||
      (operationName !== null && typeof operationName !== "string")
    )
      return undefined;
    if (facet.documents.validate(document).length > 0) return undefined;
    const prepared = facet.prepare(document, operationName, variables);
    return prepared.operation.node.operation === OperationTypeNode.SUBSCRIPTION ? undefined : prepared;
  } catch {
    return undefined;
  }
}

async function answer(facet: Facet, exchange: Exchange, prepared: Prepared, type: string): Promise<void> {
  const context = facet.context(exchange);
  exchange.operationName = prepared.operation.node.name?.value;
  const result = await facet.run(prepared, context, { idempotencyKey: exchange.idempotencyKey });
  if (result instanceof WrittenResult && !facet.config.pretty) return exchange.send(200, type, result.text);
  const presented = facet.presenter.present(asObject(result), context);
  exchange.send(200, type, facet.presenter.stringify(presented instanceof Promise ? await presented : presented));
}
