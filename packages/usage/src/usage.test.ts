import { createHash, createHmac } from "node:crypto";
import { createRequire } from "node:module";
import { Facet, readSettings, serve } from "../../../apps/api/src/index.js";
import config from "../../../facet.config.js";
import { blogRows } from "../../../test/blogRows.js";
import { closedAfterTest } from "../../../test/closedAfterTest.js";
import { createRole } from "../../../test/createRole.js";
import { facet, refusal } from "../../../test/facet.js";
import { secondProcess } from "../../../test/secondProcess.js";
import { sql } from "../../../test/sql.js";
import { startBlog } from "../../../test/startBlog.js";
import { ADMIN_KEY, postTo, startFacet } from "../../../test/startFacet.js";
import { subscriber, subscriptionsOpen } from "../../../test/subscribers.js";
import { tempFolder } from "../../../test/tempFolder.js";
import { withClient } from "../../db/src/index.js";
import { loadDatamodel } from "../../prisma/src/index.js";
import { ROOM } from "./count/Ledger.js";
import { readUsage } from "./store/readUsage.js";

const require = createRequire(new URL("../../../apps/api/package.json", import.meta.url));
const SECRET = "a-secret-of-more-than-thirty-two-characters";
const named = (name: string) => ({ "graphql-client-name": name });

function token(claims: object) {
  const parts = [{ alg: "HS256" }, { sub: "ada@example.com", roles: ["viewer"], exp: 4_000_000_000, ...claims }];
  const text = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
  return `${text}.${createHmac("sha256", SECRET).update(text).digest("base64url")}`;
}

async function keyNamed(api, name: string | null) {
  const create = 'mutation($name: String) { createFacetKey(roles: ["editor"], name: $name) { secret } }';
  return (await api.data(create, { name })).createFacetKey.secret;
}

/** The chosen members of each recorded use, as sorted lines. */
async function lines(api, field: string, members: string) {
  const { facetUsage } = await api.data(
    `query($field: String) { facetUsage(field: $field, take: 1000) { ${members} } }`,
    { field },
  );
  return facetUsage.map((use) => Object.values(use).map(String).join(" ")).sort();
}

describe("on one server", () => {
  let api;
  beforeAll(async () => {
    api = await startFacet({ env: { FACET_JWT_SECRET: SECRET, FACET_CORS_ORIGINS: "https://shop.example" } });
    await sql(api.databaseUrl, blogRows());
  });
  afterAll(() => api.close());
  beforeEach(async () => {
    await api.facet.usage.flush();
    await api.sql("TRUNCATE facet.usage");
  });
  const send = (body: unknown) =>
    fetch(`${api.url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json", ...named("web") },
      body: JSON.stringify(body),
    }).then((response) => response.text());

  test("a model's field is found in every role, through literals and variables, and no value is kept", async () => {
    const list = "query List($where: PostWhereInput) { posts(where: $where, orderBy: { body: desc }) { body } }";
    await api.data(list, { where: { OR: [{ body: { contains: "a private word" } }, { body: { equals: "x" } }] } });
    await api.data(list, { where: { title: { contains: "a private word" } } });
    await api.data("mutation Save($data: PostUpdateInput) { updatePost(id: 1, data: $data) { id } }", {
      data: { body: "a private word" },
    });
    await api.data(
      "query Report($by: [PostGroupField!]) { postsAggregate(groupBy: $by, having: { countDistinct: { body: { gt: 0 } } }) { key { body } max { body } } }",
      { by: "body" },
    );
    await api.data('{ users(where: { posts: { some: { body: { equals: "a private word" } } } }) { id } }');
    expect(await lines(api, "Post.body", "role coordinate type operation count")).toEqual([
      "filtered PostCountDistinctHaving.body IntFilter Report 1",
      "filtered PostWhereInput.body StringFilter List 1",
      "filtered PostWhereInput.body StringFilter null 1",
      "grouped PostGroupField.body PostGroupField Report 1",
      "grouped PostGroupKey.body String Report 1",
      "selected Post.body String! List 2",
      "selected PostMinMax.body String Report 1",
      "sorted PostOrderByInput.body SortOrder List 2",
      "written PostUpdateInput.body String Save 1",
    ]);
    expect(await lines(api, "Query.posts", "coordinate role field count")).toEqual([
      "Query.posts selected null 2",
      "Query.posts(orderBy:) passed null 2",
      "Query.posts(where:) passed null 2",
    ]);
    expect(await lines(api, "SortOrder", "coordinate count")).toEqual(["SortOrder.desc 2"]);
    expect(await lines(api, "Post.id", "coordinate role")).toEqual([
      "Mutation.updatePost(id:) filtered",
      "Post.id selected",
    ]);
    expect(JSON.stringify(await api.sql("SELECT * FROM facet.usage"))).not.toContain("private");
  });

  test("a client is its key, else its token's client, else its header, and never a person", async () => {
    const [shop, nameless] = [await keyNamed(api, "Shop"), await keyNamed(api, null)];
    for (const [credential, headers] of [
      [shop, named("ignored")],
      [shop, named("dashboard")],
      [nameless, {}],
      [token({ azp: "spa", client_id: "ignored" }), named("ignored")],
      [token({ client_id: "cognito" }), {}],
      [token({ azp: 7, cid: "okta" }), {}],
      [token({}), named("ios")],
      [token({}), {}],
      [null, { "apollographql-client-name": "ios" }],
      [null, named("dashboard")],
      [null, named(" ")],
    ] as const)
      await api.data("{ hello }", {}, credential, headers);
    const [{ id }] = await api.sql("SELECT id FROM facet.api_key WHERE name IS NULL");
    expect(await lines(api, "Query.hello", "clientKind client count")).toEqual(
      [
        "dashboard dashboard 1",
        "header dashboard 1",
        "header ios 2",
        "key Shop 1",
        `key ${id} 1`,
        "token cognito 1",
        "token okta 1",
        "token spa 1",
        "unnamed null 2",
      ].sort(),
    );
    expect(JSON.stringify(await api.sql("SELECT * FROM facet.usage"))).not.toMatch(/ada@|127\.0/);
    const preflight = await fetch(`${api.url}/graphql`, {
      method: "OPTIONS",
      headers: { origin: "https://shop.example", "access-control-request-headers": "graphql-client-name" },
    });
    expect(preflight.headers.get("access-control-allow-headers")).toBe("graphql-client-name");
  });

  test("a batch, a persisted query, a GET and a subscription on either transport count once each", async () => {
    await send([{ query: "query A { hello }" }, { query: "query B { hello }" }]);
    const query = "query Persisted { hello }";
    const sha256Hash = createHash("sha256").update(query).digest("hex");
    const extensions = { persistedQuery: { version: 1, sha256Hash } };
    for (const body of [{ extensions }, { query, extensions }, { extensions }]) await send(body);
    await fetch(`${api.url}/graphql?query=query+Get{hello}`, { headers: named("web") });
    expect(await lines(api, "Query.hello", "client operation count")).toEqual([
      "web A 1",
      "web B 1",
      "web Get 1",
      "web Persisted 2",
    ]);

    const live = "subscription Live($where: PostWhereInput) { postChanged(where: $where) { kind } }";
    const variables = { where: { title: { contains: "x" } } };
    closedAfterTest(subscriber("sse", api.url, live, await keyNamed(api, "Ticker"), variables));
    const client = require("graphql-ws").createClient({
      url: `${api.url.replace("http", "ws")}/graphql`,
      webSocketImpl: require("ws"),
      connectionParams: { headers: { "GraphQL-Client-Name": "wall" } },
    });
    const stop = client.subscribe({ query: live, variables }, { next() {}, error() {}, complete() {} });
    closedAfterTest({ close: async () => (stop(), client.dispose()) });
    await subscriptionsOpen(api.url, 2);
    expect(await lines(api, "Post.title", "client role count")).toEqual(["Ticker filtered 1", "wall filtered 1"]);
  });

  test("introspection, an invalid request and a document's other operations do not count", async () => {
    await send({
      query:
        '{ __typename __schema { types { name } } __type(name: "Post") { fields(includeDeprecated: true) { name } } }',
    });
    await send({ query: "{ posts { title nonsense } }" });
    await send({ query: "query($take: Int) { posts(take: $take) { title } }", variables: { take: "many" } });
    await send({
      query: "query A { hello } query B { posts { ...F } } fragment F on Post { title }",
      operationName: "A",
    });
    await api.facet.usage.flush();
    expect(await api.sql("SELECT coordinate FROM facet.usage")).toEqual([{ coordinate: "Query.hello" }]);
  });

  test("a write of 10,000 rows counts each field once, also one that only its last row has", async () => {
    const data = Array.from({ length: 10_000 }, (_, index) => ({ name: `Beast ${index}`, description: "" }));
    Object.assign(data.at(-1), { imageUrl: "https://example.com/last.png" });
    await api.data("mutation($data: [BeastCreateInput!]!) { createBeasts(data: $data) { count } }", { data });
    expect(await lines(api, "Beast", "field role count")).toEqual([
      "Beast.description written 1",
      "Beast.imageUrl written 1",
      "Beast.name written 1",
    ]);
  });

  test("only an admin reads it, and wrong arguments are named", async () => {
    const viewer = token({});
    expect((await api.error("{ facetUsage { client } }", {}, null)).code).toBe("UNAUTHENTICATED");
    expect((await api.error("{ facetUsage { client } }", {}, viewer)).code).toBe("FORBIDDEN");
    expect(await api.data("{ facetUsageDays }", {}, viewer)).toEqual({ facetUsageDays: 0 });
    expect(await api.data("{ facetUsageDays }")).toEqual({ facetUsageDays: 90 });
    for (const given of ['field: "a\\u0000"', "skip: -1", "take: -1"])
      expect((await api.error(`{ facetUsage(${given}) { client } }`)).code).toBe("BAD_USER_INPUT");
    const since = "query($since: DateTime) { facetUsage(since: $since, take: 1) { count } }";
    expect((await api.data(since, { since: "0000-01-01T00:00:00+14:00" })).facetUsage).toHaveLength(1);
    expect((await api.data(since, { since: "9999-12-31T23:59:59-12:00" })).facetUsage).toEqual([]);
  });

  test("the command lists uses, keeps callers' text harmless, and refuses a misspelt field", async () => {
    const key = await keyNamed(api, "Café");
    await api.sql("UPDATE facet.api_key SET name = name || chr(27) || '[2J' WHERE name = 'Café'");
    await api.data("query Page { posts(orderBy: { body: asc }) { id } }", {}, key);
    await api.data("query Old { posts { body } }", {}, token({ azp: `'); --\u0000\n\ud800${"x".repeat(500)}` }));
    await api.facet.usage.flush();
    await api.sql("UPDATE facet.usage SET last_used_at = now() - interval '31 days' WHERE operation = 'Old'");

    const place = { cwd: tempFolder(), env: { DATABASE_URL: api.databaseUrl } };
    expect(await facet(place, "usage", "Post.body", "--since", "30d")).toMatch(
      /^FIELD +ROLE +THROUGH +CLIENT +OPERATION +COUNT +LAST USED\nPost.body +sorted +PostOrderByInput.body +key Café\?\[2J +Page +1 +\S+Z\n$/,
    );
    expect(JSON.parse(await facet(place, "usage", "Post.body", "--json"))[1]).toEqual({
      coordinate: "Post.body",
      type: "String!",
      field: "Post.body",
      role: "selected",
      clientKind: "token",
      client: `'); --???${"x".repeat(91)}`,
      operation: "Old",
      count: 1,
      lastUsedAt: expect.any(String),
    });
    expect(await facet(place, "usage", "Post.title")).toBe("No use of Post.title is recorded.\n");
    expect(await refusal(place, "usage", "Post.bdy")).toContain("The API has no Post.bdy");
    expect(await refusal(place, "usage", "--since", "soon")).toContain("such as 12h or 30d");
  });

  test("junk names stay within the room across writes, lose no use, and crowd out no key or token", async () => {
    const junk = ROOM.clients + ROOM.operationsOfClient + 100;
    for (let start = 0; start < junk; start += 100) {
      await Promise.all(
        Array.from({ length: 100 }, async (_, offset) => {
          const index = start + offset;
          const headers = index < ROOM.clients + 50 ? named(`${index}${"x".repeat(300)}`) : {};
          await api.data(`query N${index}${"y".repeat(300)} { hello }`, {}, null, headers);
        }),
      );
      await api.facet.usage.flush();
    }
    await api.data("query Late { hello }", {}, await keyNamed(api, "Late key"));
    await api.data("query Late { hello }", {}, token({ azp: "late-token" }));
    await api.facet.usage.flush();
    expect(
      await api.sql(`SELECT client_kind AS kind, count(*)::int AS rows, sum(count)::int AS uses,
        coalesce(sum(count) FILTER (WHERE operation = '(other)'), 0)::int AS other, max(greatest(length(client), length(operation))) AS longest
        FROM facet.usage WHERE coordinate = 'Query.hello' GROUP BY 1 ORDER BY 1`),
    ).toEqual([
      { kind: "header", rows: ROOM.clients + 1, uses: ROOM.clients + 50, other: 50, longest: 100 },
      { kind: "key", rows: 1, uses: 1, other: 0, longest: 8 },
      { kind: "token", rows: 1, uses: 1, other: 0, longest: 10 },
      {
        kind: "unnamed",
        rows: ROOM.operationsOfClient + 1,
        uses: ROOM.operationsOfClient + 50,
        other: 50,
        longest: 100,
      },
    ]);
  });
});

test("two processes that write the same rows at once lose nothing, and one that stops writes what it has", async () => {
  const api = await startBlog();
  const second = await secondProcess(api.databaseUrl);
  const fields = ["id", "title", "body", "published", "userId"];
  const work = async (url: string, order: string[]) => {
    for (let round = 0; round < 20; round++) {
      for (const field of order) await postTo(url, `{ posts { ${field} } }`, {}, null);
      await postTo(url, "{ facetUsage(take: 1) { count } }");
    }
  };
  await Promise.all([work(api.url, fields), work(second.url, [...fields].reverse())]);
  await postTo(second.url, "{ posts { title } }", {}, null);
  await second.close();
  const restarted = await secondProcess(api.databaseUrl);
  await postTo(restarted.url, "{ posts { title } }", {}, null);
  await restarted.close();
  expect(await lines(api, "Post", "field count")).toEqual([
    "Post.body 40",
    "Post.id 40",
    "Post.published 40",
    "Post.title 42",
    "Post.userId 40",
  ]);
  expect(api.logs.filter(({ msg }) => /Usage/.test(msg))).toEqual([]);
});

test("without its table a server goes on, says so once, and writes its counts when the table is back", async () => {
  const api = await startBlog();
  await api.data("{ hello }");
  await api.facet.usage.flush();
  await api.sql("ALTER TABLE facet.usage RENAME TO away");
  for (let round = 0; round < 3; round++) {
    expect(await api.data("{ hello }")).toEqual({ hello: "world" });
    await api.facet.usage.flush();
  }
  expect(await readUsage(api.facet.database.pool)).toEqual([]);
  expect(api.logs.filter(({ msg }) => /^Usage is kept in memory.*facet migrate deploy/.test(msg))).toHaveLength(1);
  await api.sql("ALTER TABLE facet.away RENAME TO usage");
  expect(await lines(api, "Query.hello", "count")).toEqual(["4"]);
});

test("a role that only reads serves and reads usage, and writes its own once it is granted that", async () => {
  const owner = await startBlog();
  await owner.data("{ hello }");
  await owner.facet.usage.flush();
  const { role, url } = await createRole(owner.databaseUrl);
  await owner.sql(`GRANT USAGE ON SCHEMA facet TO ${role}; GRANT SELECT ON facet.usage TO ${role}`);
  expect(await withClient(url, (client) => readUsage(client))).toMatchObject([{ coordinate: "Query.hello", count: 1 }]);

  await owner.sql(`GRANT SELECT ON ALL TABLES IN SCHEMA facet, public TO ${role}`);
  const env = { PORT: "0", DATABASE_URL: url, FACET_ADMIN_KEY: ADMIN_KEY };
  const logs = [];
  const logStream = { write: (line: string) => logs.push(line) };
  const reader = closedAfterTest(
    new Facet({ config, datamodel: loadDatamodel("prisma/schema"), settings: readSettings(env), env, logStream }),
  );
  const server = await serve(reader, { jobs: false });
  for (let round = 0; round < 2; round++)
    expect(await (await postTo(server.url, '{ hello facetUsage(field: "Query.hello") { count } }')).text()).toBe(
      '{"data":{"hello":"world","facetUsage":[{"count":1}]}}',
    );
  expect(logs.filter((line) => line.includes("may not write facet.usage"))).toHaveLength(1);
  await owner.sql(`GRANT INSERT, UPDATE, DELETE ON facet.usage TO ${role}`);
  await server.close();
  expect(await lines(owner, "Query.hello", "count")).toEqual(["3"]);
});

test("rows are kept for FACET_USAGE_DAYS after their last use, and 0 neither counts nor prunes", async () => {
  const off = await startBlog({ env: { FACET_USAGE_DAYS: "0" } });
  await off.sql(`INSERT INTO facet.usage SELECT 'Query.hello', 'header', days || ' days', '', 'String!', NULL, 'selected', 1,
    now() - days * interval '1 day' FROM unnest(ARRAY[6, 8]) AS days`);
  await off.data("{ hello }");
  expect(await lines(off, "Query.hello", "client")).toEqual(["6 days", "8 days"]);
  const week = closedAfterTest(await startFacet({ databaseUrl: off.databaseUrl, env: { FACET_USAGE_DAYS: "7" } }));
  expect(await lines(week, "Query.hello", "client")).toEqual(["6 days"]);
});
