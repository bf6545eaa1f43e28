import { allTenantsAdvice, FacetError, isAdmin, lacksTenant, refusal, type Sql } from "@facet/model";
import type { RequestContext } from "./RequestContext.js";

/** SQL on Facet's own tables, which are for admins alone. In a mutation it runs in the transaction. */
export function asAdmin({ caller, transaction, runtime }: RequestContext, action: string): Sql {
  if (!isAdmin(caller)) throw refusal(caller, action);
  const { tenancy } = runtime.description;
  if (tenancy && lacksTenant(caller, tenancy)) {
    const reason = `your credential's claim "${tenancy.claim}" names no tenant`;
    throw new FacetError("FORBIDDEN", `You may not ${action}, because ${reason}. ${allTenantsAdvice(tenancy)}`);
  }
  return transaction?.sql ?? runtime.sql;
}
