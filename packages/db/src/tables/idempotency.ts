import { createCipheriv, createDecipheriv, createHash, randomBytes } from "node:crypto";
import { FacetError, hasCode, type Sql } from "@facet/model";

const KEPT_HOURS = 24;

export interface IdempotentRequest {
  /** Who sent it: keys of different callers never meet. */
  readonly caller: string;
  /** The caller as 0.1.0 names it, which is the same for one subject in two tenants. */
  readonly callerWithoutClaims: string;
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

interface Claim {
  readonly id: Buffer;
  readonly owner: Buffer;
  readonly request: Buffer;
  readonly response: Buffer | null;
}

/** The owner's own record where it has one, and else the one at `id`, which it takes unless another owner has. */
async function claim(sql: Sql, id: Buffer, owner: Buffer, request: Buffer): Promise<Claim> {
  const { rows } = await sql
    .query<Claim>(
      `INSERT INTO facet.idempotency AS claim (id, owner, request)
       VALUES (coalesce((SELECT id FROM facet.idempotency WHERE id = $2), $1), $2, $3)
       ON CONFLICT (id) DO UPDATE SET owner = coalesce(claim.owner, $2) RETURNING id, owner, request, response`,
      [id, owner, request],
    )
    .catch((cause: unknown) => {
      if (!hasCode(cause, "LIMIT_EXCEEDED")) throw cause;
      const message = "A request with this Idempotency-Key is still under way. Try again shortly.";
      throw new FacetError("UNAVAILABLE", message, {}, { cause });
    });
  return rows[0] as Claim;
}

/**
 * Runs `work` unless this request has been committed before, and gives the first answer either way. It must run in
 * the work's own transaction: the claim then commits with the writes or not at all, and a twin waits for it.
 *
 * The first caller to use a key has the record that 0.1.0 would use, so that a retry may reach either release during a
 * deploy. Any other caller whom 0.1.0 would take for the same has a record of its own.
 */
export async function onlyOnce<T>(
  sql: Sql,
  { caller, callerWithoutClaims, key, content }: IdempotentRequest,
  work: () => Promise<T>,
): Promise<T> {
  const [owner, request] = [digest(caller, key), digest(key, content)];
  const first = await claim(sql, digest(callerWithoutClaims, key), owner, request);
  const record = first.owner.equals(owner) ? first : await claim(sql, owner, owner, request);
  const secret = digest("answer", record.id.equals(owner) ? caller : callerWithoutClaims, key);
  if (record.response) {
    if (record.request.equals(request)) return JSON.parse(unseal(secret, record.response)) as T;
    throw new FacetError("CONFLICT", "This Idempotency-Key was used for a different request. Give each its own key.");
  }
  const answer = await work();
  await sql.query("UPDATE facet.idempotency SET response = $2 WHERE id = $1", [
    record.id,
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
