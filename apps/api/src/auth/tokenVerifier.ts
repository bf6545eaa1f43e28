import { FacetError, type Caller } from "@facet/model";
import { createRemoteJWKSet, errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from "jose";
import type { Settings } from "../settings.js";

const SYMMETRIC = ["HS256", "HS384", "HS512"];
const ASYMMETRIC = [
  "RS256",
  "RS384",
  "RS512",
  "PS256",
  "PS384",
  "PS512",
  "ES256",
  "ES384",
  "ES512",
  "EdDSA",
  "Ed25519",
];

export function wrongCredential(reason: string): FacetError {
  return new FacetError("UNAUTHENTICATED", reason);
}

export function tokenExpired(): FacetError {
  return wrongCredential("The token has expired.");
}

export interface VerifiedToken {
  readonly caller: Caller;
  readonly expiresAt: number;
}

/** Returns the checker of JWTs, or undefined when the settings accept none. */
export function tokenVerifier({
  secret,
  jwksUrl,
  issuer,
  audience,
}: Settings["jwt"]): ((token: string) => Promise<VerifiedToken>) | undefined {
  if (secret === undefined && jwksUrl === undefined) return undefined;
  const bytes = new TextEncoder().encode(secret);
  const key = jwksUrl === undefined ? (): Uint8Array => bytes : remoteKeys(jwksUrl);
  const options = { issuer, audience, algorithms: jwksUrl ? ASYMMETRIC : SYMMETRIC, requiredClaims: ["exp"] };

  return async (token) => {
    try {
      const { payload } = await jwtVerify(token, key, options);
      return { caller: callerOf(payload), expiresAt: (payload.exp ?? 0) * 1000 };
    } catch (error) {
      if (error instanceof FacetError) throw error;
      if (error instanceof errors.JWTExpired) throw tokenExpired();
      if (error instanceof errors.JWTClaimValidationFailed)
        throw wrongCredential(`The token's "${error.claim}" is missing or wrong.`);
      throw wrongCredential("The token is not valid: its form, algorithm or signature is wrong.");
    }
  };
}

/** A token signed with an unknown key has the set fetched again, at most once a second, which follows a rotation. */
function remoteKeys(url: string): JWTVerifyGetKey {
  const keys = createRemoteJWKSet(new URL(url), {
    cooldownDuration: 1_000,
    cacheMaxAge: 60_000,
    timeoutDuration: 5_000,
  });
  return (header, token) =>
    keys(header, token).catch((cause: unknown) => {
      if (cause instanceof errors.JWKSNoMatchingKey || cause instanceof errors.JWKSMultipleMatchingKeys) throw cause;
      throw new FacetError(
        "UNAVAILABLE",
        "The keys that check tokens cannot be fetched right now. Try again shortly.",
        {},
        { cause },
      );
    });
}

function callerOf(claims: JWTPayload): Caller {
  const roles = [claims.roles ?? []].flat();
  const sub: unknown = claims.sub;
  if (!roles.every((role) => typeof role === "string"))
    throw wrongCredential('The token\'s "roles" must be a list of strings.');
  if (sub !== undefined && typeof sub !== "string" && typeof sub !== "number")
    throw wrongCredential('The token\'s "sub" must be a string.');
  return { sub: sub === undefined ? undefined : String(sub), roles, claims };
}
