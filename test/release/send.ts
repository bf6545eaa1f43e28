import { SignJWT } from "jose";

export const JWT_SECRET = "the-release-fixtures-sign-tokens-with-this";

/** An API key, or the claims of a token, which is signed afresh each time. */
export type Credential = string | Record<string, unknown>;

export interface Request {
  as?: Credential;
  /** A GET of this path, in place of an operation. */
  path?: string;
  query?: string;
  variables?: object;
  idempotencyKey?: string;
}

export async function bearer(as: Credential): Promise<string> {
  if (typeof as === "string") return as;
  const token = new SignJWT(as).setProtectedHeader({ alg: "HS256" }).setIssuedAt().setExpirationTime("1h");
  return token.sign(Buffer.from(JWT_SECRET));
}

/** The status and the body of the answer. Errors are cut to their codes, since their words are no promise. */
export async function send(origin: string, { as, path, query, variables, idempotencyKey }: Request) {
  const response = await fetch(origin + (path ?? "/graphql"), {
    method: path ? "GET" : "POST",
    headers: {
      "content-type": "application/json",
      ...(as && { authorization: `Bearer ${await bearer(as)}` }),
      ...(idempotencyKey && { "idempotency-key": idempotencyKey }),
    },
    body: path ? undefined : JSON.stringify({ query, variables }),
  });
  const { errors, ...body } = JSON.parse(await response.text());
  return { status: response.status, ...body, ...(errors && { errors: errors.map((error) => error.extensions.code) }) };
}

/** A request, and the answer that a release gave to it. */
export interface Recorded {
  name: string;
  request: Request;
  answer: object;
}

export function clientOf(origin: string) {
  return {
    origin,
    /** The data of an operation that must succeed. */
    async data(as: Credential, query: string, variables?: object, idempotencyKey?: string) {
      const answer = await send(origin, { as, query, variables, idempotencyKey });
      if (answer.errors) throw new Error(`${query}: ${answer.errors}`);
      return answer.data;
    },
    async record(requests: Record<string, Request>): Promise<Recorded[]> {
      const recorded = [];
      for (const [name, request] of Object.entries(requests))
        recorded.push({ name, request, answer: await send(origin, request) });
      return recorded;
    },
  };
}
