import { isPlainObject, type Caller } from "@facet/model";
import { OperationTypeNode } from "graphql";
import type { Facet, Prepared } from "../Facet.js";
import { checkParams } from "../operation/checkParams.js";
import { asObject, WrittenResult } from "../operation/WrittenResult.js";
import type { Visit } from "./createYoga.js";

export const JSON_TYPE = "application/json; charset=utf-8";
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
 * The short way for the usual request: a valid query or mutation, in a project without plugins. It gives the
 * answer's JSON. Anything else, and anything wrong with the request, returns undefined and goes to Yoga.
 */
export function answerDirectly(facet: Facet, visit: Visit, params: unknown): Promise<string> | undefined {
  const prepared = facet.config.plugins?.length ? undefined : prepare(facet, visit.caller, params);
  return prepared && answer(facet, visit, prepared, (params as { extensions?: unknown }).extensions);
}

function prepare(facet: Facet, caller: Caller, params: unknown): Prepared | undefined {
  try {
    checkParams(params, facet.limits);
    const {
      query,
      documentId,
      variables = null,
      operationName = null,
      extensions = null,
      ...rest
    } = params as Record<string, unknown>;
    const text = facet.persisted.textOf({ query, extensions, documentId }, caller);
    const document = typeof text === "string" ? facet.documents.parse(text) : undefined;
    if (document === undefined || Object.keys(rest).length > 0 || (extensions !== null && !isPlainObject(extensions)))
      return undefined;
    if (
      (variables !== null && !isPlainObject(variables)) ||
      (operationName !== null && typeof operationName !== "string")
    )
      return undefined;
    if (facet.documents.validate(document).length > 0) return undefined;
    const prepared = facet.prepare(caller, document, operationName, variables);
    return prepared.operation.node.operation === OperationTypeNode.SUBSCRIPTION ? undefined : prepared;
  } catch {
    return undefined;
  }
}

async function answer(facet: Facet, visit: Visit, prepared: Prepared, extensions: unknown): Promise<string> {
  const context = facet.context(visit);
  visit.operationName = prepared.operation.node.name?.value;
  const result = await facet.run(prepared, context, { idempotencyKey: visit.idempotencyKey, extensions });
  if (result instanceof WrittenResult && !facet.config.pretty) return result.text;
  const presented = facet.presenter.present(asObject(result), context);
  return facet.presenter.stringify(presented instanceof Promise ? await presented : presented);
}
