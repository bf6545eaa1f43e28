import { randomUUID } from "node:crypto";
import { jest } from "@jest/globals";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { localServer } from "../../../../test/localServer.js";
import { startBlog } from "../../../../test/startBlog.js";
import { startFacet } from "../../../../test/startFacet.js";
import { subscriber, subscriptionsOpen } from "../../../../test/subscribers.js";
import { until } from "../../../../test/until.js";

const SECRET = "a-secret-of-more-than-thirty-two-characters";
const token = (claims, key: any = Buffer.from(SECRET), alg = "HS256") =>
  new SignJWT({ sub: "u", roles: ["editor"], exp: 4_000_000_000, jti: randomUUID(), ...claims })
    .setProtectedHeader({ alg })
    .sign(key);

afterEach(() => jest.restoreAllMocks());

describe("an idempotency key", () => {
  const CREATE = `mutation { createPost(data: { userId: 1, title: "Once", body: "" }) { id } }`;
  const start = () => startBlog({ env: { FACET_JWT_SECRET: SECRET } });
  async function idsFor(api, ...orgs) {
    const ids = [];
    for (const org of orgs) {
      ids.push((await api.data(CREATE, {}, await token({ org }), { "idempotency-key": "key" })).createPost.id);
    }
    return ids;
  }

  test("is one subject's in each tenant, through refreshed tokens", async () => {
    expect(await idsFor(await start(), "B", "A", "B", "A", "C")).toEqual([7, 8, 7, 8, 9]);
  });

  test("outlives another tenant's earlier use of it", async () => {
    const api = await start();
    await idsFor(api, "B", "A");
    await api.sql("DELETE FROM facet.idempotency WHERE created_at = (SELECT min(created_at) FROM facet.idempotency)");
    expect(await idsFor(api, "A")).toEqual([8]);
  });

  /** A record of the post 99, which a token of the subject `u` sent. 0.2.0 also noted whose token that was. */
  function store(api, owner: Buffer | null) {
    const stored = [
      "lrlEY9p5mWNlwFawaCVWuYuByUB02B9OjsdRdFFtPUI=",
      "YRHtWLgz3amEUQcHc/U4TaijmJbmvFGJVbPN/rv+vys=",
      "5CLcOsIRH3Uu+t43Jd5HcBbBz+EtR6f7c0sTTWjJ5E6+PgL0kzTguXF4uhHhO1VyVw==",
    ].map((text) => Buffer.from(text, "base64"));
    return api.sql("INSERT INTO facet.idempotency (id, request, response, owner) VALUES ($1, $2, $3, $4)", [
      ...stored,
      owner,
    ]);
  }

  test("is claimed by one statement, under the caller's own name", async () => {
    const api = await start();
    await idsFor(api, "B", "A");
    expect(await api.sql("SELECT id = owner AS own FROM facet.idempotency")).toEqual([{ own: true }, { own: true }]);
  });

  test("that 0.2.0 stored is replayed to its own tenant alone", async () => {
    const api = await start();
    await idsFor(api, "A");
    const [{ owner }] = await api.sql("DELETE FROM facet.idempotency RETURNING owner");
    await store(api, owner);
    expect(await idsFor(api, "B", "A", "B", "A")).toEqual([8, 99, 8, 99]);
  });

  test("that 0.1.0 stored is replayed, for the first caller to repeat it alone", async () => {
    const api = await start();
    await store(api, null);
    expect(await idsFor(api, "B", "A", "B", "A")).toEqual([99, 7, 99, 7]);
  });

  test("that 0.1.0 stored is neither shown nor run again for a tenant, since it may be another's", async () => {
    const sdl = {
      typeDefs:
        "input Data { userId: Int, title: String, body: String } type Made { id: Int } extend type Mutation { createPost(data: Data): Made }",
      resolvers: { Mutation: { createPost: () => ({ id: 1 }) } },
    };
    const config = { modules: [{ name: "posts", sdl }], tenant: { column: "orgId", claim: "org" } };
    const api = closedAfterTest(await startFacet({ config, env: { FACET_JWT_SECRET: SECRET } }));
    await store(api, null);
    for (const org of ["B", "A"]) {
      expect(await api.error(CREATE, {}, await token({ org }), { "idempotency-key": "key" })).toEqual({
        code: "CONFLICT",
        message: expect.stringContaining("has been applied already"),
      });
    }
  });
});

describe("with the project's own authentication", () => {
  const POSTS = "subscription { postChanged { kind } }";

  test.each([
    ["changes a claim", (caller) => ({ ...caller, claims: { org: { id: "B" } } })],
    ["drops a claim", (caller) => ({ ...caller, claims: {} })],
    ["changes a claim of the same object", (caller) => ((caller.claims.org.id = "B"), caller)],
    ["takes a role from the same object", (caller) => (caller.roles.pop(), caller)],
  ])("a stream ends when it %s", async (_, change) => {
    let caller = { sub: "u", roles: ["editor"], claims: { org: { id: "A" }, exp: 0 } };
    const authenticate = (headers) => (headers.has("authorization") ? undefined : caller);
    const api = await startBlog({ config: { authenticate } });
    const stream = closedAfterTest(subscriber("sse", api.url, POSTS, null));
    await subscriptionsOpen(api.url, 1);
    caller.claims.exp++;
    await api.sql(`UPDATE "Post" SET title = 'Heard' WHERE id = 1`);
    await until(() => stream.events.length > 0 || stream.ended);
    caller = change(caller);
    await api.sql(`DELETE FROM "Post" WHERE id = 1`);
    await until(() => stream.events.length > 1 || stream.ended);
    expect([stream.events, stream.errors[0]?.extensions.code]).toEqual([[{ kind: "UPDATED" }], "UNAUTHENTICATED"]);
  });

  test("a caller that is changed in place is held to the rules as it is now", async () => {
    const caller = { sub: "1", roles: ["admin"] };
    const api = await startBlog({ config: { authenticate: () => caller } });
    await api.sql(`UPDATE "Post" SET published = false`);
    expect(await api.data("{ postsCount }")).toEqual({ postsCount: 6 });
    caller.roles = [];
    expect(await api.data("{ postsCount }")).toEqual({ postsCount: 2 });
  });
});

test("a key whose roles are changed in the database has the new ones", async () => {
  const api = await startBlog();
  const key = await api.key(["editor"]);
  await api.data("{ hello }", {}, key);
  await api.sql("UPDATE facet.api_key SET roles = '{viewer}'");
  jest.spyOn(Date, "now").mockReturnValue(Date.now() + 3_000);
  expect(await api.data("{ facetCaller { roles } }", {}, key)).toEqual({ facetCaller: { roles: ["viewer"] } });
});

test("when the key set has been down for too long to check it, a stream lasts until its token expires", async () => {
  const { publicKey, privateKey } = await generateKeyPair("ES256");
  let keys = [await exportJWK(publicKey)];
  const issuer = closedAfterTest(
    await localServer((_, response) => (keys ? response.end(JSON.stringify({ keys })) : response.writeHead(503).end())),
  );
  const api = await startBlog({
    env: { FACET_JWKS_URL: issuer.url, FACET_JWT_ISSUER: "https://id.example.com", FACET_JWT_AUDIENCE: "any" },
  });
  const now = Date.now.bind(Date);
  const credential = await token(
    { iss: "https://id.example.com", exp: Math.ceil(now() / 1000) + 48 * 3_600 },
    privateKey,
    "ES256",
  );
  const stream = closedAfterTest(subscriber("ws", api.url, "subscription { postChanged { key } }", credential));
  await subscriptionsOpen(api.url, 1);
  keys = undefined;
  for (const [id, ahead] of [
    [1, 25 * 3_600_000],
    [2, 48 * 3_600_000 + 6_000],
  ]) {
    jest.spyOn(Date, "now").mockImplementation(() => now() + ahead);
    await api.sql(`DELETE FROM "Post" WHERE id = ${id}`);
    await until(() => stream.events.length === id || stream.ended);
  }
  expect([stream.events, stream.errors[0]?.message]).toEqual([[{ key: { id: 1 } }], "The token has expired."]);
  expect(issuer.requests.length).toBeGreaterThan(1);
});
