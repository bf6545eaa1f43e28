import { readFileSync } from "node:fs";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { localServer } from "../../../../test/localServer.js";
import { startFacet } from "../../../../test/startFacet.js";

const DIRECTORY = "aaaabbbb-0000-cccc-1111-dddd2222eeee";
const ROLES = ["editor", "viewer"];
/** Each provider's access token, and the claims by which one for another application differs. */
const TOKENS = {
  Keycloak: [
    {
      iss: "https://id.example.com/realms/shop",
      aud: ["shop-api", "account"],
      azp: "shop-web",
      realm_access: { roles: ROLES },
      resource_access: { account: { roles: ["manage-account"] } },
    },
    { aud: "account" },
  ],
  Auth0: [
    {
      iss: "https://shop.eu.auth0.com/",
      aud: ["https://api.example.com", "https://shop.eu.auth0.com/userinfo"],
      scope: "openid profile",
      "https://example.com/roles": ROLES,
    },
    { aud: "https://billing.example.com" },
  ],
  Cognito: [
    {
      iss: "https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_Example",
      client_id: "1example23456789",
      token_use: "access",
      "cognito:groups": ROLES,
    },
    { client_id: "another" },
  ],
  Entra: [
    {
      iss: `https://login.microsoftonline.com/${DIRECTORY}/v2.0`,
      aud: "00001111-aaaa-2222-bbbb-3333cccc4444",
      tid: DIRECTORY,
      ver: "2.0",
      roles: ROLES,
    },
    { aud: undefined, client_id: "00001111-aaaa-2222-bbbb-3333cccc4444" },
  ],
  Supabase: [
    {
      iss: "https://project-ref.supabase.co/auth/v1",
      aud: "authenticated",
      role: "authenticated",
      app_metadata: { provider: "email", roles: ROLES },
      user_metadata: { roles: ["admin"] },
    },
    { aud: "anon" },
  ],
};

let api, issuer, privateKey;
const now = () => Math.floor(Date.now() / 1000);
const sign = (claims) =>
  new SignJWT({ sub: "7", iss: "https://id.example.com", exp: now() + 600, ...claims })
    .setProtectedHeader({ alg: "RS256" })
    .sign(privateKey);
/** The token's roles, or why it is refused. */
async function outcome(server, claims) {
  const { data, errors } = await server.ask("{ facetCaller { roles } }", {}, await sign(claims));
  return data?.facetCaller.roles ?? errors[0].message;
}

beforeAll(async () => {
  const pair = await generateKeyPair("RS256");
  const keys = [await exportJWK(pair.publicKey)];
  privateKey = pair.privateKey;
  issuer = await localServer((_, response) => response.end(JSON.stringify({ keys })));
  api = await startFacet({
    env: {
      FACET_JWKS_URL: issuer.url,
      FACET_JWT_ISSUER: "https://id.example.com",
      FACET_JWT_AUDIENCE: "any",
      FACET_JWT_ROLES_CLAIM: "access.shop.api.roles",
      FACET_JWT_ADMIN_ROLE: "ops",
    },
  });
});
afterAll(() => Promise.all([api.close(), issuer.close()]));

test.each(Object.entries(TOKENS))("the docs' settings take a token of %s", async (name, [claims, foreign]) => {
  const [, block] = new RegExp(`### ${name}\\s+\`\`\`sh\\n(.*?)\\n\`\`\``, "s").exec(
    readFileSync("docs/how-to/identity.md", "utf8"),
  );
  const env = { ...Object.fromEntries(block.split("\n").map((line) => line.split("="))), FACET_JWKS_URL: issuer.url };
  const server = closedAfterTest(await startFacet({ databaseUrl: api.databaseUrl, env }));
  expect(await outcome(server, claims)).toEqual(ROLES);
  expect(await outcome(server, { ...claims, ...foreign })).toBe('The token\'s "aud" is missing or wrong.');
  expect(await outcome(server, { ...claims, iss: "https://example.org" })).toBe(
    'The token\'s "iss" is missing or wrong.',
  );
});

test.each([
  [{ access: { "shop.api": { roles: ["a"] } } }, ["a"]],
  [{ access: { shop: { api: { roles: "a" } } } }, ["a"]],
  [{ "access.shop.api.roles": ["whole"], access: { "shop.api": { roles: ["a"] } } }, ["whole"]],
  [{ access: "shop", roles: ["a"] }, []],
  [{ "access.shop.api.roles": [1] }, 'The token\'s "access.shop.api.roles" must be a list of strings.'],
])("the roles of %j are %j", async (claims, roles) => {
  expect(await outcome(api, claims)).toEqual(roles);
});

test("where the admin role has another name, a token's own admin is no admin", async () => {
  const keysFor = async (role) => api.ask("{ facetKeys { id } }", {}, await sign({ "access.shop.api.roles": [role] }));
  expect((await keysFor("admin")).errors[0].extensions.code).toBe("FORBIDDEN");
  expect(await keysFor("ops")).toEqual({ data: { facetKeys: [] } });
  expect(await api.data("{ facetRoles }", {}, await api.key(["admin"]))).toHaveProperty("facetRoles");
});

test("a clock may be a few seconds ahead, and no more", async () => {
  expect(await outcome(api, { nbf: now() + 3 })).toEqual([]);
  expect(await outcome(api, { nbf: now() + 60 })).toBe('The token\'s "nbf" is missing or wrong.');
  expect(await outcome(api, { exp: now() - 6 })).toBe("The token has expired.");
});
