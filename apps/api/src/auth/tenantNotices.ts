import { allTenantsAdvice } from "@facet/model";
import type { FacetConfig } from "@facet/public";
import type { Settings } from "../settings/settings.js";

/** A caller without the claim gets empty lists and no error, so start-up says how one gets more. */
export function tenantNotices({ tenant, authenticate }: FacetConfig, { jwt, oidc }: Settings): string[] {
  const signsIn = [jwt.secret, jwt.jwksUrl, oidc, authenticate].some((way) => way !== undefined);
  if (tenant === undefined || tenant.allTenantsRole !== undefined || !signsIn) return [];
  return [
    `Whoever signs in without the claim "${tenant.claim}" reaches no tenant, admin or not. ${allTenantsAdvice(tenant)}`,
  ];
}
