import { createCipheriv, createDecipheriv, createHash, randomBytes } from "node:crypto";
import { FacetError, hasCode, type Sql } from "@facet/model";

const KEPT_HOURS = 24;

export interface IdempotentRequest {
  /** Who sent it: keys of different callers never meet. */
  readonly caller: string;
  readonly key: string;
  /** The operation and its variables. */
  readonly content: string;
}

function digest(...parts: string[]): Buffer {
  return createHash("sha256").update(JSON.stringify(parts)).digest();
}

/** An answer can hold a secret that is to be shown once, so it is stored under a key that only its request gives. */
function seal(secret: Buffer, text: string): Buffer {
  const start = randomBytes(16);
  const cipher = createCipheriv("aes-256-ctr", secret, start);
  return Buffer.concat([start, cipher.update(text), cipher.final()]);
}

function unseal(secret: Buffer, sealed: Buffer): string {
  return createDecipheriv("aes-256-ctr", secret, sealed.subarray(0, 16)).update(sealed.subarray(16)).toString();
}

/**
 * Runs `work` unless this request has been committed before, and gives the first answer either way. It must run in
 * the work's own transaction: the claim then commits with the writes or not at all, and a twin waits for it.
 */
export async function onlyOnce<T>(
  sql: Sql,
  { caller, key, content }: IdempotentRequest,
  work: () => Promise<T>,
): Promise<T> {
  const [id, secret, request] = [digest(caller, key), digest("answer", caller, key), digest(key, content)];
  const { rows } = await sql
    .query<{ request: Buffer; response: Buffer | null }>(
      `INSERT INTO facet.idempotency AS claim (id, request) VALUES ($1, $2)
     ON CONFLICT (id) DO UPDATE SET id = claim.id RETURNING request, response`,
      [id, request],
    )
    .catch((cause: unknown) => {
      if (!hasCode(cause, "LIMIT_EXCEEDED")) throw cause;
      const message = "A request with this Idempotency-Key is still under way. Try again shortly.";
      throw new FacetError("UNAVAILABLE", message, {}, { cause });
    });
  const claim = rows[0];
  if (claim?.response) {
    if (claim.request.equals(request)) return JSON.parse(unseal(secret, claim.response)) as T;
    throw new FacetError("CONFLICT", "This Idempotency-Key was used for a different request. Give each its own key.");
  }
  const answer = await work();
  await sql.query("UPDATE facet.idempotency SET response = $2 WHERE id = $1", [
    id,
    seal(secret, JSON.stringify(answer)),
  ]);
  return answer;
}

export async function pruneIdempotencyKeys(sql: Sql): Promise<void> {
  await sql.query(
    `DELETE FROM facet.idempotency WHERE id IN (
       SELECT id FROM facet.idempotency WHERE created_at < now() - make_interval(hours => $1)
       LIMIT 50000 FOR UPDATE SKIP LOCKED)`,
    [KEPT_HOURS],
  );
}
