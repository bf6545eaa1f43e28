import { blogRows } from "../../../test/blogRows.js";
import { startFacet } from "../../../test/startFacet.js";
import { withClient } from "../../db/src/withClient.js";

let api;
beforeAll(async () => {
  api = await startFacet();
  await api.sql(blogRows({ users: 100, postsEach: 2, commentsEach: 3 }));
  await api.sql(
    `INSERT INTO "Beast" (name, description) VALUES ('Yale', 'Horns'); INSERT INTO "Account" SELECT n, 'Account' FROM generate_series(1, 300) n`,
  );
});
afterAll(() => api.close());

/** The columns that an operation's statements name, once each. */
async function columnsOf(query, variables?) {
  const sql = (await api.statementsOf(query, variables)).join(" ");
  const names = [...sql.matchAll(/(?:t\d+|"(?:Post|Beast)")\."(\w+)"/g)]
    .map(([, name]) => name)
    .filter((name) => /^[a-z]/.test(name));
  return [...new Set(names)].sort().join(" ");
}

describe("the SQL names the requested columns and the keys that it needs", () => {
  test.each([
    ["{ posts { title } }", "id title"],
    ["{ posts { __typename } }", "id"],
    ["{ posts { excerpt } }", "body id"],
    [
      "{ posts { title ...F } } fragment F on Node { ... on Post { published } ... on User { name } }",
      "id published title",
    ],
    ["{ posts { title body @skip(if: true) ... @include(if: false) { published } } }", "id title"],
    ["query($full: Boolean = false) { posts { title body @include(if: $full) } }", "id title"],
    ["{ post(id: 1) { author { name } author { phone } } }", "id name phone userId"],
    ["{ postsConnection(first: 2) { edges { node { title } } nodes { published } } }", "id published title"],
    ["{ postsConnection { totalCount } }", ""],
    ["{ posts { commentsCount } }", "id postId"],
    ["{ beastList { name } }", "id name"],
    ['{ node(nodeId: "WyJQb3N0IiwiNyJd") { ... on Post { title } } }', "id title"],
    ["mutation { updatePost(id: 1, data: { published: true }) { title } }", "id title"],
    ['mutation { addBeast(name: "Ant", description: "Small") { name } }', "id name"],
  ])("%s", async (query, columns) => expect(await columnsOf(query)).toBe(columns));

  test("a kept plan follows its variables", async () => {
    const query =
      "query($full: Boolean!, $n: Int) { post(id: 1) { body @include(if: $full) comments(take: $n) { id } } }";
    expect(await columnsOf(query, { full: true, n: 1 })).toBe("body id postId");
    expect(await columnsOf(query, { full: false, n: 1 })).toBe("id postId");
    expect(await api.data(query, { full: false, n: 2 })).toEqual({ post: { comments: [{ id: 1 }, { id: 2 }] } });
  });
});

describe("the number of statements follows the shape", () => {
  test.each([
    ["users(take: $n) { name posts { title comments { body } } }", 1],
    [
      "users(take: $n) { postsCount posts(take: 1) { author { name } commentsConnection(first: 1) { totalCount nodes { id } } } }",
      1,
    ],
    ["users(take: $n) { a: posts(take: 1) { id } b: posts(skip: 1) { id } c: posts(take: 1) { title } }", 1],
    ["accounts(take: $n) { quote { quote } imageData { url } }", 3],
  ])("%s", async (field, count) => {
    for (const n of [1, 100, 300])
      expect(await api.statementsOf(`query($n: Int) { ${field} }`, { n })).toHaveLength(count);
  });

  test("one relation under several aliases gives each its own rows", async () => {
    expect(
      await api.data(`{ post(id: 2) {
        first: comments(take: 1) { id } rest: comments(skip: 1) { name } comments { id }
        all: commentsCount late: commentsCount(where: { id: { gt: 5 } })
      } }`),
    ).toEqual({
      post: {
        first: [{ id: 4 }],
        rest: [{ name: "Comment 5" }, { name: "Comment 6" }],
        comments: [{ id: 4 }, { id: 5 }, { id: 6 }],
        all: 3,
        late: 1,
      },
    });
  });

  test("lookups with one selection share a statement", async () => {
    const [sql, ...others] = await api.statementsOf(
      "{ a: post(id: 1) { title } b: post(id: 2) { title } c: post(id: 1) { title } d: post(id: 999) { title } }",
    );
    expect(others).toEqual([]);
    expect(sql).toMatch(/unnest\(\$1::integer\[\]\)/);
  });
});

test("sibling root fields do not wait for each other", () =>
  withClient(api.databaseUrl, async (client) => {
    await client.query(`BEGIN; LOCK "Post", "Beast"`);
    const answer = api.data("{ postsCount beast(id: 1) { name } }");
    const blocked = async () =>
      (
        await client.query(
          "SELECT FROM pg_locks WHERE NOT granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())",
        )
      ).rowCount;
    for (let tries = 0; tries < 500 && (await blocked()) < 2; tries++)
      await new Promise((resolve) => setTimeout(resolve, 10));
    expect(await blocked()).toBe(2);
    await client.query("COMMIT");
    expect(await answer).toEqual({ postsCount: 200, beast: { name: "Yale" } });
  }));

describe("search text is literal", () => {
  const names = async (name) =>
    (await api.data("query($name: StringFilter) { beasts(where: { name: $name }) { name } }", { name })).beasts.map(
      (beast) => beast.name,
    );
  beforeAll(() =>
    api.sql(`INSERT INTO "Beast" (name, description) VALUES ('50%', ''), ('a_', ''), ('ab', ''), ('c\\d', '')`),
  );

  test.each([
    [{ contains: "%" }, ["50%"]],
    [{ startsWith: "a_" }, ["a_"]],
    [{ endsWith: "\\" }, []],
    [{ contains: "\\" }, ["c\\d"]],
    [{ equals: "A_", mode: "insensitive" }, ["a_"]],
    [{ in: ["A_", "C\\D"], mode: "insensitive" }, ["a_", "c\\d"]],
    [{ contains: "'; DROP TABLE x; --" }, []],
  ])("%j", async (filter, expected) => expect(await names(filter)).toEqual(expected));

  test("in a hand-written resolver too", async () => {
    expect(await api.data(`{ AllAccounts(name: "%") { id } }`)).toEqual({ AllAccounts: [] });
  });
});

describe("cursors", () => {
  const page = async (args) =>
    (
      await api.data(
        `{ page: postsConnection(userId: 50, orderBy: { title: desc }, ${args}) { nodes { title } pageInfo { hasPreviousPage hasNextPage endCursor } } }`,
      )
    ).page;

  test("outlive their row, and are not moved by rows added before them", async () => {
    await api.sql(`INSERT INTO "Post" ("userId", title, body) VALUES (50, 'Post 0', '')`);
    const first = await page("first: 1");
    expect(first).toMatchObject({
      nodes: [{ title: "Post 99" }],
      pageInfo: { hasPreviousPage: false, hasNextPage: true },
    });
    await api.sql(
      `DELETE FROM "Post" WHERE title = 'Post 99'; INSERT INTO "Post" ("userId", title, body) VALUES (50, 'Zebra', '')`,
    );
    const second = await page(`first: 5, after: "${first.pageInfo.endCursor}"`);
    expect(second).toMatchObject({
      nodes: [{ title: "Post 100" }, { title: "Post 0" }],
      pageInfo: { hasPreviousPage: true, hasNextPage: false },
    });
    expect((await page(`after: "${first.pageInfo.endCursor}", before: "${second.pageInfo.endCursor}"`)).nodes).toEqual([
      { title: "Post 100" },
    ]);
  });

  test("on a nullable column still send a LIMIT", async () => {
    const { usersConnection } = await api.data(
      "{ usersConnection(first: 1, orderBy: { phone: asc }) { pageInfo { endCursor } } }",
    );
    const [sql] = await api.statementsOf(
      `{ usersConnection(first: 1, orderBy: { phone: asc }, after: "${usersConnection.pageInfo.endCursor}") { nodes { id } } }`,
    );
    expect(sql).toMatch(/ LIMIT \$\d/);
  });
});

test.each([
  ['posts(where: { title: { equals: "a\\u0000" } }) { id }', "where.title.equals"],
  ["posts(where: { title: { contains: null } }) { id }", "where.title.contains"],
  ["posts(take: -1) { id }", "take"],
  ["posts { comments(skip: -1) { id } }", "skip"],
  ["posts(orderBy: { title: asc, id: desc }) { id }", "orderBy.0"],
  ["postsConnection(first: 1, last: 1) { totalCount }", "last"],
  ['postsConnection(after: "nonsense") { totalCount }', "after"],
  ['postsConnection(after: "WyJpZCIsIngiXQ") { totalCount }', "after"],
  ['postsConnection(after: "WyJpZCIsIjEiXQ", orderBy: { title: asc }) { totalCount }', "after"],
  ["user { id }", "id"],
  ['user(id: 1, email: "user1@example.com") { id }', "id"],
  ['node(nodeId: "WyJQb3N0Il0") { nodeId }', "nodeId"],
])("%s is refused at %s", async (field, path) => {
  expect(await api.error(`{ ${field} }`)).toMatchObject({
    code: "BAD_USER_INPUT",
    fields: { [path]: expect.any(String) },
  });
});
