import type { Column, ModelDescription, TenantClaim, TenantOptions } from "../description.js";
import { FacetError } from "../errors.js";
import { allTenantsGrant, claimOf, type Caller } from "./caller.js";
import type { Filter } from "./Condition.js";
import { holding, spelledValue } from "./holding.js";

/**
 * Whether the caller is held to one tenant, or to none. Only a caller without the claim can reach them all, and one that
 * is null or empty counts as there: whoever hands out roles within a tenant cannot lead anyone out of it.
 */
export function isConfined(caller: Caller, tenancy: TenantClaim | undefined): boolean {
  if (tenancy === undefined) return false;
  const { claim, allTenantsRole } = tenancy;
  if (claimOf(caller.claims, claim) !== undefined) return true;
  return !(allTenantsGrant(caller) ?? (allTenantsRole !== undefined && caller.roles.includes(allTenantsRole)));
}

/** The tenant that the claims name, as text. */
export function namedTenant(claims: unknown, { claim }: TenantClaim): string | undefined {
  const value = claimOf(claims, claim);
  const isName = typeof value === "string" || typeof value === "bigint" || Number.isSafeInteger(value);
  return isName && value !== "" ? String(value) : undefined;
}

/** Whether the caller reaches neither one tenant nor all. */
export function lacksTenant(caller: Caller, tenancy: TenantClaim | undefined): boolean {
  return tenancy !== undefined && isConfined(caller, tenancy) && namedTenant(caller.claims, tenancy) === undefined;
}

/** How a token, a session or an `authenticate` caller comes to reach all tenants. */
export function allTenantsAdvice({ column, claim, allTenantsRole }: TenantOptions): string {
  if (allTenantsRole !== undefined)
    return `To reach all tenants, it needs the role "${allTenantsRole}" and no such claim.`;
  const line = `tenant: { column: "${column}", claim: "${claim}", allTenantsRole: "platform" }`;
  return `To let those with a role of your choice reach all tenants, put this in facet.config.ts: ${line}`;
}

/** The column of the model's own that holds its rows' tenant, if it has one. */
export function tenantColumn({ tenancy }: ModelDescription): Column | undefined {
  const first = tenancy?.path?.[0];
  return first?.kind === "column" ? first : undefined;
}

/** The rows of the caller's tenant. For a caller without one there are none, and all of a shared model's. */
export function tenantRows(caller: Caller, { tenancy }: ModelDescription): Filter {
  if (tenancy?.path === undefined) return true;
  const text = tenantText(caller, tenancy.claim, tenancy.path.at(-1) as Column);
  return text !== undefined && holding(tenancy.path, text);
}

/** The caller's tenant, if this is the column that holds it. */
export function tenantValue(caller: Caller, column: Column): unknown {
  const { model } = column;
  const text =
    model.tenancy && column === tenantColumn(model) ? tenantText(caller, model.tenancy.claim, column) : undefined;
  return text === undefined ? undefined : spelledValue(column, text);
}

function tenantText(caller: Caller, claim: string, column: Column): string | undefined {
  if ((claimOf(caller.claims, claim) ?? "") === "") return undefined;
  const text = namedTenant(caller.claims, { claim });
  if (text !== undefined && spelledValue(column, text) !== undefined) return text;
  const name = `${column.model.name}.${column.name}`;
  throw new FacetError("FORBIDDEN", `Your claim "${claim}" names no tenant. It must be one value of ${name}.`);
}
