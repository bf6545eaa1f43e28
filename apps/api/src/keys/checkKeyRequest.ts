import { badInput, checkText, claimOf, isPlainObject, namedTenant, type TenantClaim } from "@facet/model";

export interface KeyRequest {
  readonly roles: readonly string[];
  readonly subject?: string | null;
  readonly name?: string | null;
  readonly claims?: unknown;
  /** It reaches every tenant, and so names none. */
  readonly allTenants?: boolean | null;
  readonly rate?: number | null;
  readonly expiresAt?: Date | null;
}

const MOST_ROLES = 100;
const LONGEST_CLAIMS = 8_000;
const DEEPEST_CLAIMS = 16;
const HIGHEST_RATE = 1_000_000_000;

function textProblem(text: string | null | undefined): string | undefined {
  if (typeof text !== "string") return undefined;
  const odd = text.trim() === "" || text.length > 200 || /\p{Cc}/u.test(text);
  return odd ? "Must be 1 to 200 characters on one line." : checkText(text)?.message;
}

function rolesProblem({ roles, subject }: KeyRequest): string | undefined {
  if (roles.length === 0 && !subject) return "Give the key a role or a subject.";
  return roles.length > MOST_ROLES ? `Must be at most ${MOST_ROLES} roles.` : roles.map(textProblem).find(Boolean);
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((member) => isDeeperThan(levels - 1, member));
}

function claimsProblem(claims: unknown): string | undefined {
  if (!isPlainObject(claims)) return 'Must be an object, such as {"org":"A"}.';
  if (isDeeperThan(DEEPEST_CLAIMS, claims)) return `Must be nested at most ${DEEPEST_CLAIMS} levels deep.`;
  let problem: string | undefined;
  const json = JSON.stringify(claims, (name, value: unknown) => {
    problem ??= (checkText(name) ?? (typeof value === "string" ? checkText(value) : undefined))?.message;
    // Rounded, the id of one tenant could become another's.
    if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER)
      problem ??= "Has a number too large to keep exactly. Write it as a string.";
    return value;
  });
  return json.length > LONGEST_CLAIMS ? `Must be at most ${LONGEST_CLAIMS} characters as JSON.` : problem;
}

function rateProblem(rate: number): string | undefined {
  if (Number.isInteger(rate) && rate >= 1 && rate <= HIGHEST_RATE) return undefined;
  return `Must be a whole number of requests a minute, from 1 to ${HIGHEST_RATE}.`;
}

function reachProblem({ claims, allTenants }: KeyRequest, tenancy: TenantClaim): string | undefined {
  const { claim } = tenancy;
  if (allTenants)
    return claimOf(claims, claim) === undefined ? undefined : `Must not have "${claim}" in a key for all tenants.`;
  if (namedTenant(claims, tenancy) !== undefined) return undefined;
  return (
    `Must name the key's tenant, as in ${JSON.stringify({ [claim]: "acme" })}. ` +
    "Or ask for a key for all tenants: --all-tenants on the command line, allTenants: true in the API."
  );
}

/** Throws one error for all that is wrong with the request for a key. With `tenancy`, it must say what it reaches. */
export function checkKeyRequest(request: KeyRequest, tenancy?: TenantClaim): void {
  const { subject, name, claims, rate, expiresAt } = request;
  const problems = Object.entries({
    roles: rolesProblem(request),
    subject: textProblem(subject),
    name: textProblem(name),
    claims: claimsProblem(claims ?? {}) ?? (tenancy && reachProblem(request, tenancy)),
    rate: rateProblem(rate ?? 1),
    expiresAt: expiresAt && expiresAt.getTime() <= Date.now() ? "Must be in the future." : undefined,
  }).filter((entry): entry is [string, string] => entry[1] !== undefined);
  if (problems.length > 0) throw badInput(Object.fromEntries(problems));
}
