import { claimOf, FacetError, type Caller } from "@facet/model";
import type { JWTPayload } from "jose";
import type { Settings } from "../settings/settings.js";

/** The caller that a verified token stands for. */
export function tokenCaller(claims: JWTPayload, { rolesClaim, adminRole }: Settings["jwt"]): Caller {
  const given = [claimOf(claims, rolesClaim) ?? []].flat();
  const sub: unknown = claims.sub;
  if (!given.every((role) => typeof role === "string"))
    throw new FacetError("UNAUTHENTICATED", `The token's "${rolesClaim}" must be a list of strings.`);
  if (sub !== undefined && typeof sub !== "string" && typeof sub !== "number")
    throw new FacetError("UNAUTHENTICATED", 'The token\'s "sub" must be a string.');
  // Where Facet's admin has another name, the provider's "admin" means something else.
  const roles =
    adminRole === "admin"
      ? given
      : given.flatMap((role) => (role === adminRole ? [role, "admin"] : role === "admin" ? [] : [role]));
  return { sub: sub === undefined ? undefined : String(sub), roles, claims };
}
