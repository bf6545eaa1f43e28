import fs from "node:fs";
import { blogRows } from "../../../../test/blogRows.js";
import { startFacet } from "../../../../test/startFacet.js";

let api, member;
beforeAll(async () => {
  api = await startFacet();
  await api.sql(`${blogRows()}; UPDATE "Post" SET published = false WHERE id % 2 = 0`);
  member = await api.key([], "1");
});
afterAll(() => api.close());

const tablesOf = (sql) => [...sql.matchAll(/FROM "public"\."(\w+)"/g)].map(([, table]) => table).sort();

test("the operation in the docs compiles to the SQL beside it", async () => {
  const page = fs.readFileSync("docs/architecture.md", "utf8");
  const [operation, sql] = ["graphql", "sql"].map((language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0]);
  const bare = (text) => text.replace(/--.*/g, "").replace(/\s/g, "");
  expect((await api.statementsOf(operation, {}, member)).map(bare)).toEqual([bare(sql)]);
});

test.each([
  ["{ comments { id } }", ["Comment", "Post"]],
  ["{ comments { post { title } } }", ["Comment", "Post", "Post"]],
  ["{ posts { comments { id } commentsCount } }", ["Comment", "Comment", "Post"]],
])("%s reads a table once for a rule, and not again for a rule that is proved", async (query, tables) => {
  expect((await api.statementsOf(query, {}, member)).map(tablesOf)).toEqual([tables]);
});

test("every member's values go into one text, as parameters", async () => {
  const query = `query($title: String, $n: Int) { users(where: { posts: { some: { title: { contains: $title } } } }, take: $n) {
    name postsCount posts(take: $n) { commentsConnection(first: 1) { totalCount edges { cursor } } } } }`;
  const texts = new Set();
  for (const [sub, title, n] of [
    ["1", "Post", 5],
    ["2", "o'", 6],
    ["31337", "1", 7],
  ]) {
    for (const sql of await api.statementsOf(query, { title, n }, await api.key([], sub))) texts.add(sql);
  }
  expect(texts.size).toBe(1);
});

test("a field rule is tested in the same statement", async () => {
  api.statements.length = 0;
  const { data, errors } = await api.ask("{ users(take: 2) { email } }", {}, member);
  expect(data).toEqual({ users: [{ email: "user1@example.com" }, { email: null }] });
  expect(errors).toMatchObject([{ path: ["users", 1, "email"], extensions: { code: "FORBIDDEN" } }]);
  expect(api.statements).toHaveLength(1);
});

test("a cursor is a row comparison where all of its columns sort one way", async () => {
  const page = (args) => `{ postsConnection(first: 1, orderBy: { title: asc } ${args}) { pageInfo { endCursor } } }`;
  const { endCursor } = (await api.data(page(""))).postsConnection.pageInfo;
  expect((await api.statementsOf(page(`after: "${endCursor}"`)))[0]).toContain('(t1."title", t1."id") > ($1, $2)');
});
