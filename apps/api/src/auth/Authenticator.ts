import { createHash, timingSafeEqual } from "node:crypto";
import { findKey, looksLikeKey } from "@facet/db";
import { ANONYMOUS, type Caller, type Sql } from "@facet/model";
import type { FacetConfig } from "@facet/public";
import { LRUCache } from "lru-cache";
import type { Settings } from "../settings.js";
import { tokenVerifier, wrongCredential } from "./tokenVerifier.js";

/** What a request shows of who sent it. */
export interface Credentials {
  readonly authorization: string | undefined;
  readonly headers: Headers;
}

interface Known {
  readonly caller: Caller;
  /** When it must be checked again. */
  readonly until: number;
}

/** A revoked key works for at most this long. */
const KEY_TRUST_MS = 2_000;
/** A token whose signing key has been withdrawn works for at most this long, after the set's own cache. */
const TOKEN_TRUST_MS = 30_000;
const ADMIN_KEY_CALLER: Caller = { roles: ["admin"], label: "FACET_ADMIN_KEY" };

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

/** Turns a credential into a caller. One credential gives one object, because plans are kept by caller. */
export class Authenticator {
  private readonly known = new LRUCache<string, Known>({
    max: 5_000,
    maxSize: 2e7,
    sizeCalculation: (_, key) => key.length,
  });
  private readonly checking = new Map<string, Promise<Caller>>();
  private readonly adminDigest: Buffer | undefined;
  private readonly verifyToken: ReturnType<typeof tokenVerifier>;

  constructor(
    private readonly config: FacetConfig,
    settings: Settings,
    private readonly sql: Sql,
  ) {
    this.adminDigest = settings.adminKey === undefined ? undefined : digest(settings.adminKey);
    this.verifyToken = tokenVerifier(settings.jwt);
  }

  /** A wrong credential is an error, never anonymous access. No promise is made for one that is already known. */
  authenticate(credentials: Credentials): Caller | Promise<Caller> {
    if (this.config.authenticate === undefined) return this.byHeader(credentials.authorization);
    return Promise.resolve(this.config.authenticate(credentials.headers)).then(
      (caller) => caller ?? this.byHeader(credentials.authorization),
    );
  }

  private byHeader(authorization: string | undefined): Caller | Promise<Caller> {
    if (authorization === undefined) return ANONYMOUS;
    const known = this.known.get(authorization);
    if (known && known.until > Date.now()) return known.caller;

    let checking = this.checking.get(authorization);
    if (checking === undefined) {
      checking = this.check(authorization)
        .then(({ caller, until }) => {
          // Neither a key nor a token can come to mean someone else.
          this.known.set(authorization, { caller: known?.caller ?? caller, until });
          return known?.caller ?? caller;
        })
        .finally(() => this.checking.delete(authorization));
      this.checking.set(authorization, checking);
    }
    return checking;
  }

  private async check(authorization: string): Promise<Known> {
    const now = Date.now();
    const credential = /^Bearer +(\S+) *$/i.exec(authorization)?.[1];
    if (credential === undefined)
      throw wrongCredential('Send the credential as "Authorization: Bearer <API key or JWT>".');
    if (this.adminDigest && timingSafeEqual(digest(credential), this.adminDigest))
      return { caller: ADMIN_KEY_CALLER, until: Infinity };

    if (this.verifyToken && credential.includes(".")) {
      const { caller, expiresAt } = await this.verifyToken(credential);
      return { caller, until: Math.min(expiresAt, now + TOKEN_TRUST_MS) };
    }
    const key = looksLikeKey(credential) ? await findKey(this.sql, credential) : undefined;
    if (key === undefined) throw wrongCredential("The API key is unknown or has been revoked.");
    const label = [`key ${key.id}`, key.name && `(${key.name})`, key.subject && `for ${key.subject}`]
      .filter(Boolean)
      .join(" ");
    return { caller: { sub: key.subject ?? undefined, roles: key.roles, label }, until: now + KEY_TRUST_MS };
  }
}
