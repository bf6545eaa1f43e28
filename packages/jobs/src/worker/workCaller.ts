import { withAllTenants, type Caller, type Row, type TenantClaim, type Work } from "@facet/model";
import type { JobTenant } from "../queue/jobTenant.js";

/** Who a job or a handler runs as: an admin of its tenant. */
export function workCaller({ name, job }: Work, tenant: JobTenant, tenancy: TenantClaim | undefined): Caller {
  const caller = { roles: ["admin"], label: `${job ? "job" : "handler"} ${name}` };
  if (tenancy === undefined || tenant === undefined) return withAllTenants(caller, true);
  return withAllTenants({ ...caller, claims: claimsWith(tenancy.claim, tenant) }, false);
}

/** A plain dotted path is nested as a token would have it, since the project's own code looks for it there. */
function claimsWith(claim: string, tenant: JobTenant): Row {
  const names = /^[\w.]+$/.test(claim) ? claim.split(".") : [claim];
  return names.reduceRight((inner: unknown, name) => ({ [name]: inner }), tenant) as Row;
}
