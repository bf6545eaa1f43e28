import type { IncomingMessage } from "node:http";
import { FacetError, limitExceeded, type Limits } from "@facet/model";

/** The whole body. One that says it is too large is refused unread, and any other as soon as it proves to be. */
export function readBody(request: IncomingMessage, limits: Limits): Promise<Buffer> {
  const tooLarge = (): Error =>
    limitExceeded(limits, "bodyBytes", "The request's body is too large", "Send it in parts, or as a file to /import.");
  const cutShort = (): Error => new FacetError("BAD_USER_INPUT", "The request ended before its body did.");

  return new Promise((resolve, reject) => {
    if (Number(request.headers["content-length"]) > limits.bodyBytes) return reject(tooLarge());
    if (request.destroyed) return reject(cutShort());
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", function collect(chunk: Buffer) {
      size += chunk.length;
      if (size <= limits.bodyBytes) return void chunks.push(chunk);
      request.off("data", collect);
      chunks.length = 0;
      reject(tooLarge());
    });
    request.on("end", () => resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)));
    request.on("error", () => reject(cutShort()));
  });
}
