import { randomUUID } from "node:crypto";
import { jest } from "@jest/globals";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { localServer } from "../../../../test/localServer.js";
import { startFacet } from "../../../../test/startFacet.js";
import { until } from "../../../../test/until.js";
import { readSettings } from "../settings/settings.js";

const ISSUER = "https://id.example.com";
const HOUR = 3_600_000;

afterEach(() => jest.restoreAllMocks());

describe("the settings", () => {
  const keySet = { FACET_JWKS_URL: `${ISSUER}/keys` };

  test("of a key set need an issuer and an audience, and give the lines to add", () => {
    expect(() => readSettings(keySet)).toThrow(/FACET_JWT_ISSUER=https:.*FACET_JWT_AUDIENCE=.*FACET_JWT_AUDIENCE=any/s);
    expect(() => readSettings({ ...keySet, FACET_JWT_ISSUER: ISSUER })).toThrow("needs FACET_JWT_AUDIENCE");
    expect(() => readSettings({ ...keySet, FACET_JWT_AUDIENCE: "any" })).toThrow("needs FACET_JWT_ISSUER");
  });

  const withIssuer = (issuer: string) => [
    () => readSettings({ FACET_OIDC_ISSUER: issuer, FACET_OIDC_CLIENT_ID: "facet" }).oidc.issuer,
    () => readSettings({ ...keySet, FACET_JWT_ISSUER: issuer, FACET_JWT_AUDIENCE: "api" }).jwt.issuer,
  ];

  test.each([
    "https://login.microsoftonline.com/common/v2.0",
    "https://login.microsoftonline.com/organizations/v2.0/",
    "https://login.microsoftonline.com/consumers/v2.0",
    "https://LOGIN.microsoftonline.com//Common",
    "https://login.microsoftonline.com/%63ommon/v2.0",
    "https://login.microsoftonline.us/organizations",
    "https://login.partner.microsoftonline.cn/common",
    "https://login.windows.net/common",
    "https://login.microsoftonline.com/{tenantid}/v2.0",
    "https://sts.windows.net/%7Btenantid%7D/",
    "http://127.0.0.1:9/common/v2.0",
  ])("refuse the issuer %s, which stands for many directories", (issuer) => {
    for (const read of withIssuer(issuer)) expect(read).toThrow(/_ISSUER must name one directory/);
  });

  test.each([
    "https://login.microsoftonline.com/aaaabbbb-0000-cccc-1111-dddd2222eeee/v2.0",
    "https://id.example.com/realms/common",
    "https://id.example.com/consumers",
  ])("take the issuer %s", (issuer) => {
    expect(withIssuer(issuer).map((read) => read())).toEqual([issuer, issuer]);
  });
});

async function start() {
  const pairs = { first: await generateKeyPair("ES256"), second: await generateKeyPair("ES256") };
  const provider = { publishes: "first", answer: "keys" };
  const server = closedAfterTest(
    await localServer(async (_, response) => {
      const { answer, publishes: kid } = provider;
      if (answer === "error") response.writeHead(503).end();
      else if (answer === "page") response.end("<h1>Maintenance</h1>");
      else if (answer === "keys")
        response.end(JSON.stringify({ keys: [{ ...(await exportJWK(pairs[kid].publicKey)), kid }] }));
    }),
  );
  const env = { FACET_JWKS_URL: server.url, FACET_JWT_ISSUER: ISSUER, FACET_JWT_AUDIENCE: "any" };
  const api = closedAfterTest(await startFacet({ env }));
  const now = Date.now.bind(Date);
  return {
    provider,
    api,
    requests: server.requests,
    ahead: (ms: number) => jest.spyOn(Date, "now").mockImplementation(() => now() + ms),
    /** Each token is new, so that none has been verified before. */
    async status(kid: string) {
      const token = await new SignJWT({ sub: "7", iss: ISSUER, exp: 4_000_000_000, jti: randomUUID() })
        .setProtectedHeader({ alg: "ES256", kid })
        .sign(pairs[kid].privateKey);
      return (await api.post("{ hello }", {}, token)).status;
    },
  };
}

describe("while the key set is down", () => {
  test.each(["error", "page"])(
    "and answers with its %s, the keys that were fetched hold for a day, and no longer",
    async (answer) => {
      const { provider, api, ahead, status } = await start();
      expect(await status("first")).toBe(200);
      provider.answer = answer;
      ahead(62_000);
      expect([await status("first"), await status("second")]).toEqual([200, 503]);
      expect(api.logs.map(({ msg }) => msg).join()).toContain("The key set cannot be fetched");
      ahead(23 * HOUR);
      expect(await status("first")).toBe(200);
      ahead(25 * HOUR);
      expect(await status("first")).toBe(503);
    },
  );

  test("callers neither wait for it nor flood it, and a key that it has withdrawn ends when it is back", async () => {
    const { provider, requests, ahead, status } = await start();
    await status("first");
    provider.answer = "error";
    ahead(62_000);
    for (let caller = 0; caller < 5; caller++) expect(await status("first")).toBe(200);
    expect(requests).toHaveLength(2);

    Object.assign(provider, { answer: "keys", publishes: "second" });
    ahead(80_000);
    expect(await status("first")).toBe(200);
    await until(async () => (await status("first")) === 401);
    expect(await status("second")).toBe(200);
  });
});
