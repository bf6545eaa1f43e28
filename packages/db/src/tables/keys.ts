import { createHash, randomBytes } from "node:crypto";
import { badInput, checkText, FacetError, type Sql } from "@facet/model";

export interface ApiKey {
  /** Not secret. The key itself shows it, after `facet_`. */
  readonly id: string;
  readonly name: string | null;
  readonly roles: readonly string[];
  readonly subject: string | null;
  readonly createdAt: Date;
  readonly revokedAt: Date | null;
}

export interface KeyRequest {
  readonly roles: readonly string[];
  readonly subject?: string | null;
  readonly name?: string | null;
}

const COLUMNS = `id, name, roles, subject, created_at AS "createdAt", revoked_at AS "revokedAt"`;

/** A key has 256 random bits, so a fast hash protects it as well as a slow one would. */
function hash(secret: string): Buffer {
  return createHash("sha256").update(secret).digest();
}

export function looksLikeKey(credential: string): boolean {
  return /^facet_[0-9a-f]{12}_[0-9a-f]{64}$/.test(credential);
}

/** Only its hash is stored, so `secret` can never be shown again. */
export async function createKey(sql: Sql, { roles, subject, name }: KeyRequest): Promise<ApiKey & { secret: string }> {
  if (roles.length === 0 && !subject) throw badInput({ roles: "Give the key a role or a subject." });
  const texts = [...roles.map((role) => ["roles", role]), ["subject", subject], ["name", name]];
  for (const [path, text] of texts) {
    if (typeof text !== "string") continue;
    const odd = text.trim() === "" || text.length > 200 || /\p{Cc}/u.test(text);
    const problem = odd ? "Must be 1 to 200 characters on one line." : checkText(text)?.message;
    if (problem) throw badInput({ [path as string]: problem });
  }
  const id = randomBytes(6).toString("hex");
  const secret = `facet_${id}_${randomBytes(32).toString("hex")}`;
  const { rows } = await sql.query<ApiKey>(
    `INSERT INTO facet.api_key (id, hash, name, roles, subject) VALUES ($1, $2, $3, $4, $5) RETURNING ${COLUMNS}`,
    [id, hash(secret), name ?? null, [...new Set(roles)], subject ?? null],
  );
  return { ...(rows[0] as ApiKey), secret };
}

export async function listKeys(sql: Sql): Promise<ApiKey[]> {
  return (await sql.query<ApiKey>(`SELECT ${COLUMNS} FROM facet.api_key ORDER BY created_at, id`)).rows;
}

/** Takes the key's id, or the key itself. */
export async function revokeKey(sql: Sql, idOrSecret: string): Promise<ApiKey> {
  const id = /^(?:facet_)?([0-9a-f]{12})(?:_|$)/.exec(idOrSecret)?.[1] ?? null;
  const { rows } = await sql.query<ApiKey>(
    `UPDATE facet.api_key SET revoked_at = coalesce(revoked_at, now()) WHERE id = $1 RETURNING ${COLUMNS}`,
    [id],
  );
  if (rows[0] === undefined) throw new FacetError("NOT_FOUND", "No key has this id. The list of keys shows their ids.");
  return rows[0];
}

/** The key, unless it is unknown or revoked. */
export async function findKey(sql: Sql, secret: string): Promise<ApiKey | undefined> {
  const text = `SELECT ${COLUMNS} FROM facet.api_key WHERE hash = $1 AND revoked_at IS NULL`;
  return (await sql.query<ApiKey>(text, [hash(secret)])).rows[0];
}
