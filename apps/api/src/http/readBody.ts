import type { IncomingMessage } from "node:http";
import { FacetError, limitExceeded, type Limits } from "@facet/model";
import { checkRequestDepth } from "../limits/checkSource.js";

/** What the body parsers of Express and NestJS leave on a request that they have read. */
type Parsed = IncomingMessage & { readonly body?: unknown; readonly rawBody?: unknown };

function tooLarge(limits: Limits): Error {
  const advice = "Send it in parts, or as a file to /import.";
  return limitExceeded(limits, "bodyBytes", "The request's body is too large", advice);
}

/** The bytes of a body that the host has read first. A parsed one will not do: its long numbers have been rounded. */
export function bytesKeptByHost({ rawBody, body, readableDidRead }: Parsed): Buffer {
  const kept = [rawBody, body].find((value) => Buffer.isBuffer(value));
  if (kept !== undefined || !readableDidRead) return kept ?? Buffer.alloc(0);
  throw new FacetError(
    "UNAVAILABLE",
    "The server that hosts Facet has read this request's body, and did not keep it. Mount Facet before its body parsers.",
  );
}

/** The JSON of a body that the host has read first, if that is all that it has kept. */
export function jsonParsedByHost({ body, rawBody, headers, readableEnded }: Parsed): object | undefined {
  if (!readableEnded || typeof body !== "object" || Buffer.isBuffer(body) || Buffer.isBuffer(rawBody)) return undefined;
  return /^application\/json\b/i.test(headers["content-type"] ?? "") ? (body ?? undefined) : undefined;
}

/** An operation can do with the host's JSON, since its types tell where a rounded number would matter. */
export function readGraphqlBody(request: Parsed, limits: Limits): Promise<Buffer> {
  const body = jsonParsedByHost(request);
  if (body === undefined) return readBody(request, limits);
  checkRequestDepth(body, limits);
  const bytes = Buffer.from(JSON.stringify(body));
  return bytes.length > limits.bodyBytes ? Promise.reject(tooLarge(limits)) : Promise.resolve(bytes);
}

/** The whole body. One that says it is too large is refused unread, and any other as soon as it proves to be. */
export function readBody(request: IncomingMessage, limits: Limits): Promise<Buffer> {
  const cutShort = (): Error => new FacetError("BAD_USER_INPUT", "The request ended before its body did.");

  return new Promise((resolve, reject) => {
    if (Number(request.headers["content-length"]) > limits.bodyBytes) return reject(tooLarge(limits));
    if (request.readableEnded) return resolve(bytesKeptByHost(request));
    if (request.destroyed) return reject(cutShort());
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", function collect(chunk: Buffer) {
      size += chunk.length;
      if (size <= limits.bodyBytes) return void chunks.push(chunk);
      request.off("data", collect);
      chunks.length = 0;
      reject(tooLarge(limits));
    });
    request.on("end", () => resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)));
    request.on("error", () => reject(cutShort()));
  });
}
