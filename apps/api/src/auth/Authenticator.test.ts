import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from "jose";
import { localServer } from "../../../../test/localServer.js";
import { startFacet } from "../../../../test/startFacet.js";
import { until } from "../../../../test/until.js";
import { readSettings } from "../settings/settings.js";

const SECRET = "a-secret-of-more-than-thirty-two-characters";
const CLAIMS = { sub: "7", roles: ["viewer"], iss: "issuer", aud: "facet", exp: 4_000_000_000 };
const sign = (claims = {}, key: any = Buffer.from(SECRET), header = { alg: "HS256" }) =>
  new SignJWT({ ...CLAIMS, ...claims }).setProtectedHeader(header).sign(key);
const status = async (server, credential) => (await server.post("{ hello }", {}, credential)).status;

let api;
beforeAll(
  async () =>
    (api = await startFacet({
      env: { FACET_JWT_SECRET: SECRET, FACET_JWT_ISSUER: "issuer", FACET_JWT_AUDIENCE: "facet" },
    })),
);
afterAll(() => api.close());

test("a token gives its subject and roles", async () => {
  expect(await api.data("{ facetCaller { subject roles } }", {}, await sign())).toEqual({
    facetCaller: { subject: "7", roles: ["viewer"] },
  });
});

test("a wrong credential is 401, never anonymous access", async () => {
  const wrong = [
    await sign({ exp: 1 }),
    await sign({ exp: undefined }),
    await sign({ nbf: 3_900_000_000 }),
    await sign({ iss: "other" }),
    await sign({ aud: "other" }),
    await sign({ roles: [{}] }),
    await sign({}, Buffer.from(`${SECRET}!`)),
    new UnsecuredJWT(CLAIMS).encode(),
    "a.b.c",
    "guess",
    `facet_${"0".repeat(12)}_${"0".repeat(64)}`,
  ];
  for (const credential of wrong) expect([credential, await status(api, credential)]).toEqual([credential, 401]);
  for (const authorization of ["", "Bearer", "Basic YTpi"])
    expect((await api.post("{ hello }", {}, null, { authorization })).status).toBe(401);
});

test("a token that has been accepted still expires", async () => {
  const token = await sign({ exp: Math.ceil(Date.now() / 1000) - 3 });
  expect(await status(api, token)).toBe(200);
  expect(await until(() => api.error("{ hello }", {}, token))).toEqual({
    code: "UNAUTHENTICATED",
    message: "The token has expired.",
  });
});

test("a key that is revoked through one process stops working on another", async () => {
  const other = await startFacet({ databaseUrl: api.databaseUrl });
  const { key, secret } = (
    await api.data('mutation { createFacetKey(roles: ["editor"], name: "Shop") { key { id } secret } }')
  ).createFacetKey;
  expect(await other.data("{ facetCaller { label } }", {}, secret)).toEqual({
    facetCaller: { label: `key ${key.id} (Shop)` },
  });
  await api.data(`mutation { revokeFacetKey(id: "${key.id}") { id } }`);
  await until(async () => (await status(other, secret)) === 401);
  await other.close();
});

test("a key set is followed through a rotation, and its public key is no shared secret", async () => {
  const pairs = [await generateKeyPair("ES256"), await generateKeyPair("RS256")];
  const headers = [
    { alg: "ES256", kid: "old" },
    { alg: "RS256", kid: "new" },
  ];
  const keys = await Promise.all(
    pairs.map(async ({ publicKey }, n) => ({ ...(await exportJWK(publicKey)), ...headers[n] })),
  );
  const tokens = await Promise.all(
    pairs.map(({ privateKey }, n) => sign({ iss: "https://id.example.com" }, privateKey, headers[n])),
  );
  let current;
  const issuer = await localServer((_, response) =>
    current ? response.end(JSON.stringify({ keys: [current] })) : response.writeHead(500).end(),
  );
  const own = await startFacet({
    databaseUrl: api.databaseUrl,
    env: { FACET_JWKS_URL: issuer.url, FACET_JWT_ISSUER: "https://id.example.com", FACET_JWT_AUDIENCE: "any" },
  });
  try {
    expect(await status(own, tokens[0])).toBe(503);
    current = keys[0];
    expect([await status(own, tokens[0]), await status(own, tokens[1])]).toEqual([200, 401]);
    expect(
      await status(own, await sign({}, Buffer.from(JSON.stringify(keys[0])), { ...headers[0], alg: "HS256" })),
    ).toBe(401);
    current = keys[1];
    await until(async () => (await status(own, tokens[1])) === 200);
  } finally {
    await Promise.all([own.close(), issuer.close()]);
  }
});

test("wrong settings are all listed, and no value is repeated", () => {
  const env = {
    PORT: "http",
    FACET_ADMIN_KEY: "hunter2",
    FACET_JWT_SECRET: "hunter2",
    DATABASE_URL: "mysql://hunter2",
    FACET_MAX_DEPTH: "0",
    FACET_CORS_ORIGINS: "example.com",
  };
  const read = () => readSettings(env);
  for (const name of Object.keys(env)) expect(read).toThrow(`- ${name} must `);
  expect(read).not.toThrow("hunter2");
});
