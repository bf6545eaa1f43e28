import { createHash, randomBytes } from "node:crypto";
import { FacetError, type Sql, type TenantClaim } from "@facet/model";
import { checkKeyRequest, type KeyRequest } from "./checkKeyRequest.js";

export interface ApiKey {
  /** Not secret. The key itself shows it, after `facet_`. */
  readonly id: string;
  readonly name: string | null;
  readonly roles: readonly string[];
  readonly subject: string | null;
  readonly claims: Readonly<Record<string, unknown>>;
  /** Null where its maker was not asked, as in a project without tenants. */
  readonly allTenants: boolean | null;
  /** Requests a minute. */
  readonly rate: number | null;
  readonly createdAt: Date;
  readonly expiresAt: Date | null;
  /** Up to a minute behind. */
  readonly lastUsedAt: Date | null;
  readonly revokedAt: Date | null;
}

const COLUMNS = `id, name, roles, subject, claims, all_tenants AS "allTenants", rate, created_at AS "createdAt", expires_at AS "expiresAt",
  last_used_at AS "lastUsedAt", revoked_at AS "revokedAt"`;
const USE_IS_NEWS = "(last_used_at IS NULL OR last_used_at < now() - interval '1 minute')";

/** A key has 256 random bits, so a fast hash protects it as well as a slow one would. */
function hash(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

export function looksLikeKey(credential: string): boolean {
  return /^facet_[0-9a-f]{12}_[0-9a-f]{64}$/.test(credential);
}

/** Only its hash is stored, so `secret` can never be shown again. */
export async function createKey(
  sql: Sql,
  request: KeyRequest,
  tenancy?: TenantClaim,
): Promise<ApiKey & { secret: string }> {
  checkKeyRequest(request, tenancy);
  const { roles, subject = null, name = null, rate = null, expiresAt = null } = request;
  const claims = JSON.stringify(request.claims ?? {});
  const allTenants = request.allTenants || (tenancy ? false : null);
  const id = randomBytes(6).toString("hex");
  const secret = `facet_${id}_${randomBytes(32).toString("hex")}`;
  const { rows } = await sql.query<ApiKey>(
    `INSERT INTO facet.api_key (id, hash, name, roles, subject, claims, all_tenants, rate, expires_at)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9) RETURNING ${COLUMNS}`,
    [id, hash(secret), name, [...new Set(roles)], subject, claims, allTenants, rate, expiresAt],
  );
  return { ...(rows[0] as ApiKey), secret };
}

export async function listKeys(sql: Sql): Promise<ApiKey[]> {
  return (await sql.query<ApiKey>(`SELECT ${COLUMNS} FROM facet.api_key ORDER BY created_at, id`)).rows;
}

/** Takes the key's id, or the key itself. A key that is not `known` is as one that does not exist. */
export async function revokeKey(
  sql: Sql,
  idOrSecret: string,
  known: (key: ApiKey) => boolean = () => true,
): Promise<ApiKey> {
  const id = /^(?:facet_)?([0-9a-f]{12})(?:_|$)/.exec(idOrSecret)?.[1] ?? null;
  const [key] = (await sql.query<ApiKey>(`SELECT ${COLUMNS} FROM facet.api_key WHERE id = $1`, [id])).rows;
  if (key === undefined || !known(key))
    throw new FacetError("NOT_FOUND", "No key has this id. The list of keys shows their ids.");
  const { rows } = await sql.query<ApiKey>(
    `UPDATE facet.api_key SET revoked_at = coalesce(revoked_at, now()) WHERE id = $1 RETURNING ${COLUMNS}`,
    [id],
  );
  return rows[0] as ApiKey;
}

/**
 * The key, unless it is unknown or revoked. It may have expired. Its use is noted once a minute, where the role may
 * write, and nobody waits for that or fails by it.
 */
export async function useKey(sql: Sql, secret: string): Promise<ApiKey | undefined> {
  const { rows } = await sql.query<ApiKey & { toNote: boolean }>(
    `SELECT ${COLUMNS}, ${USE_IS_NEWS} AND coalesce(expires_at > now(), true)
       AND has_column_privilege('facet.api_key', 'last_used_at', 'UPDATE')
       AND NOT current_setting('transaction_read_only')::boolean AS "toNote"
     FROM facet.api_key WHERE hash IN ($1, $2) AND revoked_at IS NULL`,
    // 0.2.0 stored a key that has claims, a rate or an expiry under the second.
    [hash(secret), hash(`terms ${secret}`)],
  );
  const [key] = rows;
  if (key?.toNote) noteUse(sql, key.id).catch(() => undefined);
  return key;
}

async function noteUse(sql: Sql, id: string): Promise<void> {
  await sql.query(
    `UPDATE facet.api_key SET last_used_at = now()
     WHERE id = (SELECT id FROM facet.api_key WHERE id = $1 AND ${USE_IS_NEWS} FOR UPDATE SKIP LOCKED)`,
    [id],
  );
}
