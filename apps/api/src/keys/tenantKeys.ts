import { isDeepStrictEqual } from "node:util";
import {
  Access,
  FacetError,
  implies,
  isConfined,
  isPlainObject,
  namedTenant,
  type Caller,
  type Description,
  type Filter,
  type ModelDescription,
  type Row,
} from "@facet/model";
import type { ApiKey } from "./apiKeys.js";
import { checkKeyRequest, type KeyRequest } from "./checkKeyRequest.js";

/** What bounds the API keys of one tenant's admin. */
export interface TenantKeys {
  owns(key: ApiKey): boolean;
  /** The request, with the tenant's claim. It throws if the key would reach further than the admin. */
  confine(request: KeyRequest): KeyRequest;
}

/** Undefined for an admin of all tenants. Any other must have a tenant. */
export function tenantKeys(admin: Caller, { tenancy, models }: Description): TenantKeys | undefined {
  if (tenancy === undefined || !isConfined(admin, tenancy)) return undefined;
  const tenant = namedTenant(admin.claims, tenancy) as string;
  const { allTenantsRole } = tenancy;

  return {
    owns: ({ claims }) => namedTenant(claims, tenancy) === tenant,
    confine(request) {
      if (request.allTenants)
        throw new FacetError("FORBIDDEN", "Only an admin of all tenants may make a key for all tenants.");
      if (allTenantsRole && request.roles.includes(allTenantsRole) && !admin.roles.includes(allTenantsRole))
        throw new FacetError("FORBIDDEN", `You may not give a key the role "${allTenantsRole}", which you lack.`);
      const given = request.claims ?? {};
      if (!isPlainObject(given) || !isPartOf(given, admin.claims))
        throw new FacetError("FORBIDDEN", "A key of yours can have only claims that you have, with the same values.");
      // The rules are run on it below, so it must be within bounds first.
      checkKeyRequest(request);
      const shaped = withClaim(given, admin.claims as Row, tenancy.claim);
      const claims = namedTenant(shaped, tenancy) === tenant ? shaped : { ...given, [tenancy.claim]: tenant };
      const key = { sub: request.subject ?? undefined, roles: request.roles, claims };
      const shared = models.find((model) => model.tenancy?.path === undefined && opensMore(model, key, admin));
      if (shared === undefined) return { ...request, claims };
      throw new FacetError(
        "FORBIDDEN",
        `With these roles and this subject, the key could do more than you with ${shared.name}, which all tenants share.`,
      );
    },
  };
}

/** `given` with one of the admin's claims, nested as the admin's is, so that rules find it in the same place. */
function withClaim(given: Row, own: Row, path: string): Row {
  if (Object.hasOwn(own, path))
    return { ...given, [path]: typeof own[path] === "bigint" ? String(own[path]) : own[path] };
  const name = Object.keys(own).find((one) => path.startsWith(`${one}.`) && isPlainObject(own[one]));
  if (name === undefined) return given;
  return { ...given, [name]: withClaim((given[name] ?? {}) as Row, own[name] as Row, path.slice(name.length + 1)) };
}

function isPartOf(part: unknown, whole: unknown): boolean {
  if (!isPlainObject(part) || !isPlainObject(whole)) return isDeepStrictEqual(part, whole);
  return Object.entries(part).every(([name, value]) => Object.hasOwn(whole, name) && isPartOf(value, whole[name]));
}

function opensMore(model: ModelDescription, key: Caller, admin: Caller): boolean {
  const [theirs, ours] = [Access.of(key), Access.of(admin)];
  const more = (outcome: (access: Access) => Filter): boolean => !implies(outcome(theirs), outcome(ours));
  return (
    (["read", "create", "update", "delete"] as const).some((action) => more((access) => access.rows(model, action))) ||
    [...model.fields.values()].some(
      (field) =>
        (theirs.rows(model, "read") !== false && more((access) => access.readable(field))) ||
        ((theirs.rows(model, "create") !== false || theirs.rows(model, "update") !== false) &&
          more((access) => access.writable(field))),
    )
  );
}
