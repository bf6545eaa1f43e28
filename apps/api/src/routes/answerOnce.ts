import { createHash } from "node:crypto";
import { limitExceeded, type Limits, type Sql } from "@facet/model";
import type { Facet } from "../Facet.js";
import type { Exchange } from "../http/Exchange.js";
import { onlyOnce } from "../operation/idempotency.js";
import { idempotentRequest } from "../operation/idempotentRequest.js";

interface Stored {
  readonly status: number;
  readonly headers: [string, string][];
  /** What was set in the context's `responseHeaders`. */
  readonly added: [string, string][];
  /** In base64. */
  readonly body: string | null;
}

interface Keyed {
  readonly key: string;
  readonly body: Buffer;
  /** Of the transaction that `answer` writes in. */
  readonly sql: Sql;
}

/** Has a route answer, unless it has answered this request before, and gives its first answer either way. */
export async function answerOnce(
  { description, limits }: Facet,
  exchange: Exchange,
  { key, body, sql }: Keyed,
  answer: () => Promise<Response>,
): Promise<Response> {
  const content = [exchange.request.method, exchange.url.href, digestOf(exchange, body)];
  const takeBackHeaders = exchange.markResponseHeaders();
  const request = idempotentRequest(exchange.caller, description, key, content);
  const stored = await onlyOnce(sql, request, async (): Promise<Stored> => {
    const response = await answer();
    const bytes = response.body && (await readWhole(response.body, limits));
    const { status, headers } = response;
    return {
      status,
      headers: [...headers],
      added: [...exchange.responseHeaders],
      body: bytes?.toString("base64") ?? null,
    };
  });
  takeBackHeaders();
  for (const [name, value] of stored.added) exchange.responseHeaders.append(name, value);
  return new Response(stored.body === null ? null : Buffer.from(stored.body, "base64"), stored);
}

/** A client draws a new boundary each time that it sends a form. */
function digestOf({ request }: Exchange, body: Buffer): string {
  const boundary = /^multipart\/.*\bboundary="?([^";]+)/i.exec(request.headers["content-type"] ?? "")?.[1];
  const content = boundary === undefined ? body : body.toString("latin1").replaceAll(`--${boundary}`, "--");
  return createHash("sha256").update(content).digest("base64");
}

/** The transaction is open meanwhile, so a stream must end as soon as a statement must. */
async function readWhole(body: ReadableStream<Uint8Array>, limits: Limits): Promise<Buffer> {
  const advice = "Send the request without an Idempotency-Key.";
  const chunks: Uint8Array[] = [];
  let size = 0;
  const collector = new WritableStream<Uint8Array>({
    write(chunk) {
      size += chunk.length;
      if (size > limits.resultBytes)
        throw limitExceeded(limits, "resultBytes", "The answer is too large to keep", advice);
      chunks.push(chunk);
    },
  });
  const signal = AbortSignal.timeout(limits.statementMs);
  await body.pipeTo(collector, { signal }).catch((error: unknown) => {
    throw signal.aborted ? limitExceeded(limits, "statementMs", "The answer took too long to keep", advice) : error;
  });
  return Buffer.concat(chunks);
}
