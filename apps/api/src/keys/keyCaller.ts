import { withAllTenants, type Caller } from "@facet/model";
import type { ApiKey } from "./apiKeys.js";

/** The caller that an API key stands for. An admin's key that was never asked for its tenant reaches them all. */
export function keyCaller({ id, name, subject, roles, claims, allTenants }: ApiKey): Caller {
  const label = [`key ${id}`, name && `(${name})`, subject && `for ${subject}`].filter(Boolean).join(" ");
  const caller = {
    sub: subject ?? undefined,
    roles,
    claims: Object.keys(claims).length > 0 ? claims : undefined,
    label,
  };
  return withAllTenants(caller, allTenants ?? roles.includes("admin"));
}
