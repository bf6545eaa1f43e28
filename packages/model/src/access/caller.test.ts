import { callerIdentity } from "./caller.js";

const of = (claims, more = {}) => callerIdentity({ sub: "u", roles: ["a", "b"], claims, ...more });

test.each([
  ["a refresh", (n) => ({ exp: n, iat: n, nbf: n, jti: n, at_hash: n })],
  ["Keycloak", (n) => ({ sid: n, session_state: n, auth_time: n, realm_access: { roles: [n, 3 - n] } })],
  ["Auth0", (n) => ({ nonce: n, aud: [n, 3 - n], permissions: [n, 3 - n], "https://example.com/roles": [n, 3 - n] })],
  ["Cognito", (n) => ({ origin_jti: n, event_id: n, "cognito:groups": [n, 3 - n] })],
  ["Entra", (n) => ({ aio: n, rh: n, uti: n, ipaddr: n, xms_ftd: n })],
  ["Supabase", (n) => ({ session_id: n, amr: [{ method: "password", timestamp: n }] })],
])("the tokens of one caller have one identity: %s", (_, claims) => {
  expect(of({ org: "A", ...claims(1) })).toBe(of({ ...claims(2), org: "A" }));
});

test("the order of keys and of roles does not count", () => {
  expect(of({ app: { a: 1, b: 2 }, unset: undefined })).toBe(of({ app: { b: 2, a: 1 } }, { roles: ["b", "a"] }));
});

test("callers that a rule could tell apart have different identities", () => {
  const loop = { org: "A", self: {} };
  loop.self = loop;
  const orgs = ["A", "B", "1", 1, 1n, null, "null", ["A", "B"], ["B", "A"], ["A,B"], { exp: 1 }, { exp: 2 }, loop];
  const unusual = [new Set("A"), new Set("B"), new Map([["A", 1]]), new Map([["A", 2]]), new Date(1), new Date(2)];
  const identities = [
    ...[...orgs, ...unusual].map((org) => of({ org })),
    ...[{}, { iss: "other" }, { amr: ["mfa"] }, { aal: "aal2" }].map((claims) => of(claims)),
    ...[{ sub: "v" }, { roles: ["a,b"] }, { label: "key 1" }, { label: "key 2" }].map((more) => of({}, more)),
    ...[1, 2].map((session_id) => of({ session_id }, { sub: undefined })),
  ];
  expect(new Set(identities).size).toBe(identities.length);
});
