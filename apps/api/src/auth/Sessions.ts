import { createHash, randomBytes } from "node:crypto";
import type { Row, Sql } from "@facet/model";

export interface StoredSession {
  readonly claims: Row;
  readonly expiresAt: Date;
}

export function looksLikeSession(credential: string): boolean {
  return /^facet_session_[0-9a-f]{64}$/.test(credential);
}

/** The sessions of one provider's client. Those that another began are not found, though they share the table. */
export class Sessions {
  constructor(
    private readonly sql: Sql,
    private readonly client: { readonly issuer: string; readonly clientId: string },
  ) {}

  /** Returns the session's secret, and drops the sessions that have ended. */
  async begin(claims: Row, hours: number): Promise<string> {
    const secret = `facet_session_${randomBytes(32).toString("hex")}`;
    await this.sql.query(
      `WITH ended AS (DELETE FROM facet.session WHERE expires_at < now())
       INSERT INTO facet.session (hash, claims, expires_at) VALUES ($1, $2, now() + $3 * interval '1 hour')`,
      [this.hash(secret), JSON.stringify(claims), hours],
    );
    return secret;
  }

  async find(secret: string): Promise<StoredSession | undefined> {
    const { rows } = await this.sql.query<StoredSession>(
      'SELECT claims, expires_at AS "expiresAt" FROM facet.session WHERE hash = $1 AND expires_at > now()',
      [this.hash(secret)],
    );
    return rows[0];
  }

  async end(secret: string): Promise<void> {
    await this.sql.query("DELETE FROM facet.session WHERE hash = $1", [this.hash(secret)]);
  }

  private hash(secret: string): Buffer {
    return createHash("sha256")
      .update(JSON.stringify([this.client.issuer, this.client.clientId, secret]))
      .digest();
  }
}
