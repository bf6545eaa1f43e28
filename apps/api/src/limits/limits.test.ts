import { getIntrospectionQuery } from "graphql";
import { blogRows } from "../../../../test/blogRows.js";
import { ADMIN_KEY, startFacet } from "../../../../test/startFacet.js";
import { until } from "../../../../test/until.js";
import { withClient } from "../../../../packages/db/src/withClient.js";

const repeat = (n, make, separator = " ") => Array.from({ length: n }, (_, index) => make(index)).join(separator);
const cycle = (turns, inner = "id") =>
  `{ users { ${"posts { author { ".repeat(turns)}${inner}${" } }".repeat(turns)} } }`;
const nestedFilter = (depth) => `${'{"AND":['.repeat(depth - 1)}{}${"]}".repeat(depth - 1)}`;

let api;
beforeAll(async () => {
  api = await startFacet();
  await api.sql(`${blogRows({ users: 120, postsEach: 10, commentsEach: 9 })}; ANALYZE`);
});
afterAll(() => api.close());

test.each([
  ["depth", cycle(6).replaceAll("posts", "posts(take: 1)"), "FACET_MAX_DEPTH", 12],
  [
    "depth through fragments",
    `{ post(id: 1) { ...F0 } } ${repeat(6, (n) => `fragment F${n} on Post { comments { post { ${n < 5 ? `...F${n + 1}` : "id"} } } }`)}`,
    "FACET_MAX_DEPTH",
    12,
  ],
  ["10,000 braces", `${"{ a ".repeat(10_000)}${"}".repeat(10_000)}`, "FACET_MAX_DEPTH", 12],
  ["10,000 aliases", `{ ${repeat(10_000, (n) => `a${n}: hello`)} }`, "FACET_MAX_ALIASES", 200],
  [
    "aliases through fragments",
    `{ ${repeat(21, (n) => `a${n}: post(id: 1) { ...F }`)} } fragment F on Post { ${repeat(10, (n) => `b${n}: id`)} }`,
    "FACET_MAX_ALIASES",
    200,
  ],
  [
    "fragments that double 30 times",
    `{ ...F0 } ${repeat(30, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)} fragment F30 on Query { hello }`,
    "FACET_MAX_FIELDS",
    5000,
  ],
  ["one field 4,000 times", `{ ${"hello ".repeat(4000)} }`, "FACET_MAX_FIELDS", 5000],
  [
    "a filter 10,000 deep",
    `{ posts(where: ${nestedFilter(10_000).replaceAll('"', "")}) { id } }`,
    "FACET_MAX_INPUT_DEPTH",
    20,
  ],
  ["a long text", `{ posts(where: { id: { in: [${"1 ".repeat(60_000)}] } }) { id } }`, "FACET_MAX_TOKENS", 50_000],
  [
    "a wide filter",
    `{ postsCount(where: { OR: [${"{ id: { equals: 1 } }".repeat(2001)}] }) }`,
    "FACET_MAX_CONDITIONS",
    2000,
  ],
  [
    "many joins",
    `{ postsCount(where: { AND: [${"{ author: { id: { gt: 1 } } }".repeat(100)}] }) }`,
    "FACET_MAX_CONDITIONS",
    2000,
  ],
  ["a long cycle", cycle(5), "FACET_MAX_COST", 1_000_000],
  [
    "large takes",
    "{ users(take: 1000) { postsConnection(first: 1000) { nodes { id } } } }",
    "FACET_MAX_COST",
    1_000_000,
  ],
  ["a short cycle", cycle(3), "FACET_MAX_RESPONSE_ROWS", 100_000],
  [
    "one list under many aliases",
    `{ posts { ${repeat(10, (n) => `a${n}: comments { id }`)} } }`,
    "FACET_MAX_RESPONSE_ROWS",
    100_000,
  ],
  ["an unpaged list", "{ comments { id } }", "FACET_MAX_LIST_ROWS", 10_000],
  ["an unpaged connection", "{ commentsConnection { nodes { id } } }", "FACET_MAX_LIST_ROWS", 10_000],
  ["too large a take", "{ posts(take: 10001) { id } }", "FACET_MAX_LIST_ROWS", 10_000],
  ["too many groups", "{ commentsAggregate(groupBy: [id]) { count } }", "FACET_MAX_LIST_ROWS", 10_000],
])("%s is refused by its limit", async (_, query, limit, value) => {
  expect(await api.error(query)).toEqual({
    code: "LIMIT_EXCEEDED",
    limit,
    value,
    message: expect.stringContaining(`(${limit} is ${value}). `),
  });
});

test("a variable is held to the same nesting as a literal", async () => {
  const send = async (depth) => {
    const body = `{"query":"query($where: PostWhereInput) { postsCount(where: $where) }","variables":{"where":${nestedFilter(depth)}}}`;
    return JSON.parse(
      await (
        await fetch(`${api.url}/graphql`, { method: "POST", headers: { "content-type": "application/json" }, body })
      ).text(),
    );
  };
  expect(await send(20)).toEqual({ data: { postsCount: 1200 } });
  expect(await api.data(`{ postsCount(where: ${nestedFilter(20).replaceAll('"', "")}) }`)).toEqual({
    postsCount: 1200,
  });
  for (const depth of [21, 10_000])
    expect((await send(depth)).errors[0].extensions.limit).toBe("FACET_MAX_INPUT_DEPTH");
});

test("a large body is refused, whether or not it states its length", async () => {
  const large = Buffer.alloc(6e6, " ");
  for (const body of [large, new Blob([large]).stream()]) {
    const response = await fetch(`${api.url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
      duplex: "half",
    } as any);
    expect([response.status, JSON.parse(await response.text()).errors[0].extensions.limit]).toEqual([
      413,
      "FACET_MAX_BODY_BYTES",
    ]);
  }
});

test("ordinary operations pass", async () => {
  expect((await api.data(getIntrospectionQuery({ typeDepth: 20 } as any))).__schema.types.length).toBeGreaterThan(100);
  expect((await api.data("{ users { name posts { title comments { body post { title } } } } }")).users).toHaveLength(
    120,
  );
  expect(
    Object.keys(await api.data(`{ ${repeat(200, (n) => `a${n}: post(id: ${n + 1}) { id title }`)} }`)),
  ).toHaveLength(200);
  expect((await api.data("{ comments(take: 10000) { id } }")).comments).toHaveLength(10_000);
});

describe("with lower settings", () => {
  let low;
  beforeAll(async () => {
    const env = {
      FACET_MAX_LIST_ROWS: "9",
      FACET_MAX_RESULT_BYTES: "200000",
      FACET_MAX_STATEMENT_MS: "1500",
      FACET_MAX_ANONYMOUS_REQUESTS: "2",
      FACET_TRUSTED_PROXIES: "1",
    };
    low = await startFacet({ databaseUrl: api.databaseUrl, env });
  });
  afterAll(() => low.close());

  test("a list at the limit is whole, and a nested or hand-written one past it says how to page", async () => {
    expect((await low.data("{ post(id: 1) { comments { id } } }")).post.comments).toHaveLength(9);
    expect((await low.error("{ user(id: 1) { posts { id } } }")).message).toContain(
      "with first and after on postsConnection",
    );
    await api.sql(`INSERT INTO "Beast" (name, description) SELECT n, repeat('x', 30000) FROM generate_series(1, 10) n`);
    expect((await low.error("{ beastList { id } }")).limit).toBe("FACET_MAX_LIST_ROWS");
  });

  test("a result past the limit on bytes is cut off, read once or repeated by aliases, and the next request is served", async () => {
    expect((await low.error("{ beasts(take: 9) { description } }")).limit).toBe("FACET_MAX_RESULT_BYTES");
    expect((await low.error(`{ beast(id: 1) { ${repeat(9, (n) => `a${n}: description`)} } }`)).limit).toBe(
      "FACET_MAX_RESULT_BYTES",
    );
    expect(await low.data("{ beastsCount }")).toEqual({ beastsCount: 10 });
  });

  test("a statement that takes too long is stopped", () =>
    withClient(api.databaseUrl, async (client) => {
      await client.query(`BEGIN; LOCK "Account"`);
      expect((await low.error("{ accountsCount }")).limit).toBe("FACET_MAX_STATEMENT_MS");
    }));

  test("anonymous requests are counted by the address that the proxy saw, and callers with a key are not", async () => {
    const status = async (forwarded, key = null) =>
      (await low.post("{ hello }", {}, key, { "x-forwarded-for": forwarded })).status;
    expect([await status("a, 192.0.2.1"), await status("b, 192.0.2.1", "wrong"), await status("c, 192.0.2.1")]).toEqual(
      [200, 401, 429],
    );
    expect([await status("192.0.2.1", ADMIN_KEY), await status("192.0.2.2")]).toEqual([200, 200]);
    expect([await status("2001:db8::1"), await status("2001:db8::2"), await status("2001:db8:0:0:1::3")]).toEqual([
      200, 200, 429,
    ]);
    await until(() => low.logs.some((line) => line.status === 429));
  });
});
