import { parseExactJson } from "@facet/model";

/** Why one attempt failed, in words fit for the caller. `retryInMs` is set where another attempt may succeed. */
export class AttemptFailure extends Error {
  constructor(
    reason: string,
    readonly status?: number,
    readonly retryInMs?: number,
    options?: ErrorOptions,
  ) {
    super(reason, options);
  }
}

const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

/** One attempt: the parsed body, undefined for an empty one, or null for a 404 to a GET or a DELETE. */
export async function fetchJson(url: URL, init: RequestInit, maxBytes: number): Promise<{ body: unknown } | null> {
  let text: string;
  try {
    // A redirect could carry the source's headers to another host.
    const response = await fetch(url, { ...init, redirect: "manual" });
    if (!response.ok) {
      await response.body?.cancel();
      if (response.status === 404 && (init.method === "GET" || init.method === "DELETE")) return null;
      const retryInMs = PASSING_STATUSES.includes(response.status) ? retryAfter(response.headers) : undefined;
      throw new AttemptFailure(`answered with HTTP ${response.status}`, response.status, retryInMs);
    }
    text = await readText(response, maxBytes);
  } catch (cause) {
    if (cause instanceof AttemptFailure || init.signal?.aborted) throw cause;
    throw new AttemptFailure("could not be reached", undefined, 0, { cause });
  }
  if (text.trim() === "") return { body: undefined };
  try {
    // A string and not a refusal, since `check` may have no use for that field.
    return { body: parseExactJson(text, (number) => (number.isFloat ? number.value : number.text)) };
  } catch {
    throw new AttemptFailure("did not answer with JSON");
  }
}

/** The header holds seconds or a date. */
function retryAfter(headers: Headers): number {
  const value = headers.get("retry-after") ?? "0";
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return wait > 0 ? wait : 0;
}

async function readText(response: Response, maxBytes: number): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) throw new AttemptFailure(`answered with more than ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}
