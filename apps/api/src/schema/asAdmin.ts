import type { RequestContext } from "@facet/crud";
import { isAdmin, refusal, type Sql } from "@facet/model";

/** SQL on Facet's own tables, which are for admins alone. In a mutation it runs in the transaction. */
export function asAdmin({ caller, transaction, runtime }: RequestContext, action: string): Sql {
  if (!isAdmin(caller)) throw refusal(caller, action);
  return transaction?.sql ?? runtime.sql;
}
