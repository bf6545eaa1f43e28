import { checkText, claimOf, isConfined, namedTenant, type Caller, type TenantClaim } from "@facet/model";

/** The tenant that a job is confined to, as its claim. Null is no tenant, and undefined is all of them. */
export type JobTenant = string | number | null | undefined;

/** A job reaches what the caller who queues it reaches. */
export function tenantOfCaller(caller: Caller, tenancy: TenantClaim | undefined): JobTenant {
  if (tenancy === undefined || !isConfined(caller, tenancy)) return undefined;
  const text = namedTenant(caller.claims, tenancy);
  if (text === undefined || checkText(text)) return null;
  const claim = claimOf(caller.claims, tenancy.claim);
  return typeof claim === "number" ? claim : text;
}
