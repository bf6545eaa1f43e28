import { jest } from "@jest/globals";
import { SignJWT } from "jose";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { createRole } from "../../../../test/createRole.js";
import { postTo, startFacet } from "../../../../test/startFacet.js";
import { subscriber } from "../../../../test/subscribers.js";
import { until } from "../../../../test/until.js";
import config from "../../../../facet.config.js";

const SECRET = "a-secret-of-more-than-thirty-two-characters";
const CREATE = `mutation ($roles: [String!]! = ["editor"], $claims: JSON, $rate: Int, $expiresAt: DateTime) {
  createFacetKey(roles: $roles, claims: $claims, rate: $rate, expiresAt: $expiresAt) { secret }
}`;
const whoAmI = { name: "me", routes: [{ method: "GET", path: "/me", handle: (_, { caller }) => caller.claims }] };

/** Two servers of one database. The second has a default rate. */
let a, b;
beforeAll(async () => {
  a = await startFacet({ config: { modules: [...config.modules, whoAmI] } });
  b = await startFacet({
    databaseUrl: a.databaseUrl,
    env: { FACET_JWT_SECRET: SECRET, FACET_MAX_SIGNED_IN_REQUESTS: "2" },
  });
});
afterAll(async () => (await b.close(), await a.close()));
afterEach(() => jest.restoreAllMocks());

const create = async (terms = {}) => (await a.data(CREATE, terms)).createFacetKey.secret;
const send = (path, key, body?) =>
  fetch(a.url + path, {
    method: body ? "POST" : "GET",
    headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
    body: body && JSON.stringify(body),
  });
const statuses = (key, ...servers) =>
  Promise.all(servers.map(async ({ url }) => (await postTo(url, "{ hello }", {}, key)).status)).then((all) =>
    all.sort(),
  );
const listed = async (key) =>
  (await a.data("{ facetKeys { id claims rate expiresAt lastUsedAt } }")).facetKeys.find(({ id }) => key.includes(id));
function skip(ms) {
  const now = Date.now.bind(Date);
  jest.spyOn(Date, "now").mockImplementation(() => now() + ms);
}

describe("a key", () => {
  test("gives the caller its claims, and is listed with its terms", async () => {
    const terms = { claims: { org: "A", teams: [1, 2] }, rate: 600, expiresAt: "2100-01-31T00:00:00.000Z" };
    const key = await create(terms);
    expect(await listed(key)).toEqual({ id: expect.any(String), ...terms, lastUsedAt: null });
    expect(JSON.parse(await (await send("/me", key)).text())).toEqual(terms.claims);
  });

  test("that expires makes no key that outlives it", async () => {
    const expiresAt = "2100-01-31T00:00:00.000Z";
    const make = CREATE.replace('"editor"', '"admin"');
    const maker = (await a.data(make, { expiresAt })).createFacetKey.secret;
    const made = async (terms) => (await listed((await a.data(make, terms, maker)).createFacetKey.secret)).expiresAt;
    const sooner = "2099-01-01T00:00:00.000Z";
    expect([await made({}), await made({ expiresAt: null }), await made({ expiresAt: sooner })]).toEqual([
      expiresAt,
      expiresAt,
      sooner,
    ]);
    expect((await a.error(make, { expiresAt: "2100-02-01T00:00:00Z" }, maker)).fields).toEqual({
      expiresAt: `Must not be after ${expiresAt}, when your own key expires.`,
    });
  });

  test("stops at its expiry", async () => {
    const key = await create({ expiresAt: new Date(Date.now() + 600_000) });
    expect(await statuses(key, a)).toEqual([200]);
    skip(600_000);
    expect(await a.error("{ hello }", {}, key)).toEqual({
      code: "UNAUTHENTICATED",
      message: "The API key has expired.",
    });
  });

  test("has its use noted once a minute", async () => {
    const key = await create();
    await statuses(key, a);
    const first = await until(async () => (await listed(key)).lastUsedAt);
    await statuses(key, b);
    expect((await listed(key)).lastUsedAt).toBe(first);
    await a.sql("UPDATE facet.api_key SET last_used_at = last_used_at - interval '61 s'");
    skip(3_000);
    await statuses(key, a);
    await until(async () => (await listed(key)).lastUsedAt > first);
  });

  test.each([
    [{ claims: ["A"] }, /^claims: Must be an object/],
    [{ claims: { org: "\0" } }, /NUL/],
    [{ claims: { org: 2 ** 60 } }, /Write it as a string/],
    [{ claims: { org: "A".repeat(8_000) } }, /at most 8000 characters/],
    [{ claims: JSON.parse(`${'{"a":'.repeat(17)}1${"}".repeat(17)}`) }, /^claims: Must be nested at most 16/],
    [{ roles: Array.from({ length: 101 }, (_, n) => `role${n}`) }, /^roles: Must be at most 100 roles/],
    [{ roles: ["r".repeat(201)] }, /^roles: Must be 1 to 200 characters/],
    [{ rate: 0 }, /^rate: Must be a whole number/],
    [{ expiresAt: "2001-01-31T00:00:00Z" }, /^expiresAt: Must be in the future/],
  ])("is refused for wrong terms (%#)", async (terms, message) => {
    expect(await a.error(CREATE, terms)).toMatchObject({
      code: "BAD_USER_INPUT",
      message: expect.stringMatching(message),
    });
  });
});

describe("a rate", () => {
  test("holds across servers, for that key alone, until the minute is over", async () => {
    const [key, other] = [await create({ rate: 5 }), await create({ rate: 5 })];
    expect(await statuses(key, a, b, a, b, a, b, a, b)).toEqual([200, 200, 200, 200, 200, 429, 429, 429]);
    const refused = await a.post("{ hello }", {}, key);
    const retryAfter = Number(refused.headers.get("retry-after"));
    expect(JSON.parse(await refused.text()).errors).toEqual([
      {
        message: `Too many requests came from this caller in one minute (the key's rate is 5). Wait ${retryAfter} s.`,
        extensions: { code: "LIMIT_EXCEEDED", limit: "key rate", value: 5, retryAfter },
      },
    ]);
    expect(await statuses(other, a, b)).toEqual([200, 200]);
    skip(retryAfter * 1000 + 1);
    expect(await statuses(key, a, b)).toEqual([200, 200]);
  });

  test("counts every way in", async () => {
    const key = await create({ rate: 8 });
    const hello = { query: "{ hello }" };
    async function stream(transport) {
      const one = closedAfterTest(subscriber(transport, a.url, hello.query, key));
      await until(() => one.ended);
      return one.events[0] ?? one.errors[0].extensions?.code ?? /429/.exec(one.errors[0].message)?.[0];
    }
    const tryAll = async () => [
      (await send("/graphql", key, hello)).status,
      (await send("/graphql?query={hello}", key)).status,
      (await send("/graphql", key, [hello, hello])).status,
      (await send("/export/Beast", key)).status,
      (await send("/import?model=Beast&dryRun", key, [{ name: "Yale", description: "Horned" }])).status,
      await stream("sse"),
      await stream("ws"),
    ];
    expect(await tryAll()).toEqual([200, 200, 200, 200, 200, "world", "world"]);
    expect(await tryAll()).toEqual([429, 429, 429, 429, 429, "429", "LIMIT_EXCEEDED"]);
  });

  test("is the default for each subject and each other key, where one is set", async () => {
    const token = (claims) =>
      new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).setExpirationTime("1h").sign(Buffer.from(SECRET));
    const key = await create();
    for (const credential of [key, await token({ sub: "1" }), await token({ sub: "2" })])
      expect(await statuses(credential, b, b, b)).toEqual([200, 200, 429]);
    expect(await b.error("{ hello }", {}, await token({ sub: "1", nickname: "New" }))).toMatchObject({
      limit: "FACET_MAX_SIGNED_IN_REQUESTS",
      value: 2,
    });
    expect(await statuses(null, b, b, b)).toEqual([200, 200, 200]);
  });

  test("that is not set counts nothing", async () => {
    await a.sql("DELETE FROM facet.rate_limit");
    expect(await statuses(await create(), a, a, a)).toEqual([200, 200, 200]);
    expect(await a.sql("SELECT * FROM facet.rate_limit")).toEqual([]);
  });

  test("holds on one server under a role that only reads", async () => {
    const { role, url } = await createRole(a.databaseUrl);
    await a.sql(`GRANT pg_read_all_data TO ${role}`);
    const reader = closedAfterTest(await startFacet({ databaseUrl: url }));
    const key = await create({ rate: 2 });
    expect(await statuses(key, reader, reader, reader)).toEqual([200, 200, 429]);
    expect((await listed(key)).lastUsedAt).toBeNull();
    expect(reader.logs.map(({ msg }) => msg).join()).toContain("may not write facet.rate_limit");
  });
});
