import type { RequestContext } from "@facet/crud";
import type { ExecutionResult } from "graphql";

type Execute = (context: RequestContext) => ExecutionResult | Promise<ExecutionResult>;
type Stored = ExecutionResult & { readonly headers?: [string, string][] };

/**
 * Has the headers that a mutation sets stored with its answer, and sets them again when that is replayed. A client
 * that lost the answer to its sign-in has lost the cookie too.
 */
export async function replayHeaders(
  outer: RequestContext,
  execute: Execute,
  runOnce: (execute: Execute) => Promise<ExecutionResult>,
): Promise<ExecutionResult> {
  let executed: Stored | undefined;
  const answer: Stored = await runOnce(async (context) => {
    // The earlier operations of a batch have set these.
    const before = new Set([...context.responseHeaders].map(String));
    const result = await execute(context);
    const headers = [...context.responseHeaders].filter((header) => !before.has(String(header)));
    return (executed = headers.length > 0 ? { ...result, headers } : result);
  });
  const { headers = [], ...result } = answer;
  const hasResponse = outer.origin.markResponseHeaders !== undefined;
  if (executed === undefined && hasResponse) {
    for (const [name, value] of headers) outer.responseHeaders[name === "set-cookie" ? "append" : "set"](name, value);
  }
  return result;
}
