import { FacetError } from "../errors.js";

/** Who is asking. A caller with neither a subject nor a role is anonymous. */
export interface Caller {
  readonly sub?: string;
  readonly roles: readonly string[];
  /** A token's claims, or whatever the project's own authentication adds. */
  readonly claims?: Readonly<Record<string, unknown>>;
  /** How history and logs name the caller. It defaults to the subject. */
  readonly label?: string;
}

export const ANONYMOUS: Caller = Object.freeze({ roles: [] });
export const ADMIN: Caller = Object.freeze({ roles: ["admin"], label: "command line" });

export function isAdmin(caller: Caller): boolean {
  return caller.roles.includes("admin");
}

export function isAnonymous(caller: Caller): boolean {
  return caller.sub === undefined && caller.roles.length === 0;
}

export function callerLabel(caller: Caller): string {
  return caller.label ?? caller.sub ?? (isAnonymous(caller) ? "anonymous" : `role ${caller.roles.join(", ")}`);
}

/** The refusal of an action, such as "create a Post". An anonymous caller is told to sign in. */
export function refusal(caller: Caller, action: string): FacetError {
  return isAnonymous(caller)
    ? new FacetError("UNAUTHENTICATED", `Sign in to ${action}: send "Authorization: Bearer <API key or JWT>".`)
    : new FacetError("FORBIDDEN", `You may not ${action}.`);
}
