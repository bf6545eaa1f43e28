import { FacetError, type Caller } from "@facet/model";
import { errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from "jose";
import type { Logger } from "pino";
import type { Settings } from "../settings/settings.js";
import { KeySet } from "./KeySet.js";
import { tokenCaller } from "./tokenCaller.js";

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

/** How far the provider's clock may be from this one. */
const LEEWAY_SECONDS = 5;

export function wrongCredential(reason: string): FacetError {
  return new FacetError("UNAUTHENTICATED", reason);
}

export function tokenExpired(): FacetError {
  return wrongCredential("The token has expired.");
}

/** When a token with these claims stops working, in milliseconds. */
export function expiryOf(claims: Caller["claims"]): number {
  return typeof claims?.exp === "number" ? (claims.exp + LEEWAY_SECONDS) * 1000 : Infinity;
}

export interface VerifiedToken {
  readonly caller: Caller;
  readonly expiresAt: number;
}

/** Returns the checker of JWTs, or undefined when the settings accept none. */
export function tokenVerifier(
  settings: Settings["jwt"],
  log: Logger,
): ((token: string) => Promise<VerifiedToken>) | undefined {
  const { secret, jwksUrl, issuer, audience } = settings;
  if (secret === undefined && jwksUrl === undefined) return undefined;
  const bytes = new TextEncoder().encode(secret);
  const keySet = jwksUrl === undefined ? undefined : new KeySet(jwksUrl, log);
  const key: JWTVerifyGetKey = (header) => keySet?.keyFor(header) ?? bytes;
  const options = {
    issuer,
    algorithms: jwksUrl ? ASYMMETRIC : SYMMETRIC,
    requiredClaims: ["exp"],
    clockTolerance: LEEWAY_SECONDS,
  };

  return async (token) => {
    try {
      const { payload } = await jwtVerify(token, key, options);
      if (audience !== undefined && !audiencesOf(payload).includes(audience)) throw wrongClaim("aud");
      return { caller: tokenCaller(payload, settings), expiresAt: expiryOf(payload) };
    } catch (error) {
      if (error instanceof FacetError) throw error;
      if (error instanceof errors.JWTExpired) throw tokenExpired();
      if (error instanceof errors.JWTClaimValidationFailed) throw wrongClaim(error.claim);
      throw wrongCredential("The token is not valid: its form, algorithm or signature is wrong.");
    }
  };
}

function wrongClaim(name: string): FacetError {
  return wrongCredential(`The token's "${name}" is missing or wrong.`);
}

/** Cognito's access tokens have no `aud`, and name their application in `client_id`. */
function audiencesOf({ aud, token_use: use, client_id: client }: JWTPayload): unknown[] {
  return [aud ?? (use === "access" ? client : [])].flat();
}
