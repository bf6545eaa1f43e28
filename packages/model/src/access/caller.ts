import { FacetError } from "../errors.js";
import { canonical } from "./canonical.js";
import { isPlainObject } from "./filter.js";

/** Who is asking. A caller with neither a subject nor a role is anonymous. */
export interface Caller {
  readonly sub?: string;
  readonly roles: readonly string[];
  /** A token's claims, or whatever the project's own authentication adds. */
  readonly claims?: Readonly<Record<string, unknown>>;
  /** How history and logs name the caller. It defaults to the subject. */
  readonly label?: string;
}

/** A symbol, so that no token, JSON or claim can carry it. It survives a spread. */
const ALL_TENANTS = Symbol("all tenants");

/** A caller whose reach Facet itself has decided, in the place of `allTenantsRole`. */
export function withAllTenants(caller: Caller, granted: boolean): Caller {
  return { ...caller, [ALL_TENANTS]: granted } as Caller;
}

/** What `withAllTenants` said of the caller, if anything. */
export function allTenantsGrant(caller: Caller): boolean | undefined {
  return (caller as { [ALL_TENANTS]?: boolean })[ALL_TENANTS];
}

export const ANONYMOUS: Caller = Object.freeze({ roles: [] });
export const ADMIN: Caller = Object.freeze(withAllTenants({ roles: ["admin"], label: "command line" }, true));

export function isAdmin(caller: Caller): boolean {
  return caller.roles.includes("admin");
}

export function isAnonymous(caller: Caller): boolean {
  return caller.sub === undefined && caller.roles.length === 0;
}

/**
 * The claim of this whole name, or else the one at this dotted path. The names along a path may have dots of their own.
 * A path that ends early, at a null or at anything else but an object, gives null: that claim is not merely left out.
 */
export function claimOf(claims: unknown, path: string): unknown {
  if (typeof claims !== "object" || claims === null) return undefined;
  const members = claims as Record<string, unknown>;
  if (Object.hasOwn(members, path)) return members[path];
  return Object.keys(members)
    .filter((name) => path.startsWith(`${name}.`))
    .filter((name) => members[name] !== undefined)
    .map((name) => {
      const [holder, found] = [members[name], claimOf(members[name], path.slice(name.length + 1))];
      return found === undefined && (typeof holder !== "object" || holder === null || Array.isArray(holder))
        ? null
        : found;
    })
    .find((value) => value !== undefined);
}

export function callerLabel(caller: Caller): string {
  return caller.label ?? caller.sub ?? (isAnonymous(caller) ? "anonymous" : `role ${caller.roles.join(", ")}`);
}

/** Claims about one token, which a refresh changes. */
const TOKEN_CLAIMS = new Set([
  ...["exp", "iat", "nbf", "jti"],
  ...["at_hash", "c_hash", "s_hash", "rt_hash"], // OpenID Connect
  ...["aio", "rh", "uti", "xms_ftd"], // Entra
]);

/** Claims about one sign-in. Without a subject, they may be all that tells two visitors apart. */
const SESSION_CLAIMS = new Set([
  ...["auth_time", "nonce", "sid"], // OpenID Connect
  "session_state", // Keycloak
  "session_id", // Supabase
  ...["origin_jti", "event_id"], // Cognito
  "ipaddr", // Entra
  "fva", // Clerk
]);

/** A text that is equal for one caller's tokens, and differs between any two callers. Idempotency keys store its hash. */
export function callerIdentity(caller: Caller): string {
  const { sub, roles, claims } = caller;
  const lasting = Object.entries(claims ?? {}).filter(
    ([name]) => !TOKEN_CLAIMS.has(name) && (sub === undefined || !SESSION_CLAIMS.has(name)),
  );
  // Supabase gives each method of signing in with its time.
  const amr = [claims?.amr].flat().map((entry) => (isPlainObject(entry) ? { ...entry, timestamp: undefined } : entry));
  // The label is what tells two API keys apart.
  return canonical({ sub, roles, label: caller.label ?? sub, claims: { ...Object.fromEntries(lasting), amr } });
}

/** The refusal of an action, such as "create a Post". An anonymous caller is told to sign in. */
export function refusal(caller: Caller, action: string): FacetError {
  return isAnonymous(caller)
    ? new FacetError("UNAUTHENTICATED", `Sign in to ${action}: send "Authorization: Bearer <API key or JWT>".`)
    : new FacetError("FORBIDDEN", `You may not ${action}.`);
}

/** Whether `@Authorized(roles)` lets the caller in. With no role named, it takes anyone who is signed in. */
export function holdsRole(caller: Caller, roles: readonly string[]): boolean {
  return (
    isAdmin(caller) || (roles.length === 0 ? !isAnonymous(caller) : roles.some((role) => caller.roles.includes(role)))
  );
}
