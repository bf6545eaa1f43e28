import { blogRows, EMPTY_BLOG } from "../../../../test/blogRows.js";
import { ADMIN_KEY, startFacet } from "../../../../test/startFacet.js";

// Post 1 is user 1's and published. Post 2 is user 1's draft. Each post has one comment, with the post's own id.
const ROWS = `${EMPTY_BLOG}; TRUNCATE "Beast", "Account", "Product" RESTART IDENTITY CASCADE;
  ${blogRows({ users: 2, postsEach: 2, commentsEach: 1 })}; UPDATE "Post" SET published = false WHERE id = 2;
  INSERT INTO "Account" VALUES ('1', 'Mine'); INSERT INTO "AccountEvent" (id, "accountId", "eventName") VALUES ('e', '1', 'CREATED')`;

let api;
let keys;
beforeAll(async () => {
  api = await startFacet();
  keys = {
    anonymous: null,
    owner: await api.key([], "1"),
    other: await api.key([], "2"),
    viewer: await api.key(["viewer"]),
    editor: await api.key(["editor"]),
    admin: ADMIN_KEY,
  };
  await api.sql(ROWS);
});
afterAll(() => api.close());

const [IN, NO, GONE, BAD] = ["UNAUTHENTICATED", "FORBIDDEN", "NOT_FOUND", "BAD_USER_INPUT"];

/** The first error's code, or the answer's values in a row. */
async function outcome(operation, key) {
  const { data, errors } = await api.ask(operation, {}, key);
  const leaves = (value) =>
    value !== null && typeof value === "object" ? Object.values(value).flatMap(leaves) : [String(value)];
  return errors?.[0].extensions.code ?? leaves(data).join();
}

/** For anonymous, owner, other user, viewer, editor and admin. */
const draft = (seen, unseen) => [unseen, seen, unseen, seen, seen, seen];

test.each([
  ["post(id: 2) { id }", draft("2", "null")],
  ['node(nodeId: "WyJQb3N0IiwiMiJd") { __typename }', draft("Post", "null")],
  ["posts(take: 2) { id }", draft("1,2", "1,3")],
  ["comments { post { id } }", draft("1,2,3,4", "1,3,4")],
  ["comments(orderBy: { post: { title: desc } }, take: 3) { id }", draft("4,3,2", "4,3,1")],
  ["postsConnection(first: 2) { totalCount nodes { id } }", draft("4,1,2", "3,1,3")],
  ["postsCount commentsCount", draft("4,4", "3,3")],
  ["postsAggregate(groupBy: [userId]) { sum { id } }", draft("3,7", "1,7")],
  ["user(id: 1) { posts { id } postsCount postsConnection { totalCount } }", draft("1,2,2,2", "1,1,1")],
  ["usersCount(where: { posts: { some: { id: { equals: 2 } } } })", draft("1", "0")],
  ["usersCount(where: { posts: { every: { published: { equals: true } } } })", draft("1", "2")],
  ["usersCount(where: { NOT: { posts: { none: { id: { equals: 2 } } } } })", draft("1", "0")],
  ["user(id: 1) { email }", [NO, "user1@example.com", NO, NO, "user1@example.com", "user1@example.com"]],
  ['user(email: "user1@example.com") { id }', [NO, NO, NO, NO, "1", "1"]],
  ['postsCount(where: { author: { email: { contains: "1" } } })', [NO, NO, NO, NO, "2", "2"]],
  ["posts(orderBy: { author: { email: asc } }, take: 1) { id }", [NO, NO, NO, NO, "1", "1"]],
  ["usersAggregate { min { email } }", [NO, NO, NO, NO, "user1@example.com", "user1@example.com"]],
  ["usersAggregate(groupBy: [email]) { count }", [NO, NO, NO, NO, "1,1", "1,1"]],
  ["accountEvents(orderBy: { account: { name: asc } }) { account { name } }", draft("Mine", "")],
  ['Account(id: "1") { events { id } }', draft("e", GONE)],
  ["AllAccounts { id }", draft("1", "")],
  ["facetHistory(first: 0) { next }", [IN, NO, NO, NO, NO, "null"]],
  ["facetKeys { __typename }", [IN, NO, NO, NO, NO, Array(4).fill("FacetKey").join()]],
])("{ %s }", async (field, expected) => {
  expect(await Promise.all(Object.values(keys).map((key) => outcome(`{ ${field} }`, key)))).toEqual(expected);
});

const author = (done, other = NO) => [IN, done, other, NO, done, done];
const editor = (done, user = NO) => [IN, user, user, NO, done, done];
const comment = 'name: "n", email: "n@example.com", body: ""';

test.each([
  ['createPost(data: { userId: 1, title: "t", body: "" }) { id }', author("5")],
  ['createPost(data: { author: { connect: { id: 1 } }, title: "t", body: "" }) { id }', author("5")],
  [
    'createPosts(data: [{ userId: 1, title: "t", body: "" }, { userId: 2, title: "t", body: "" }]) { count }',
    editor("2"),
  ],
  ['createPost(data: { id: 2000000000, userId: 1, title: "t", body: "" }) { id }', editor("2000000000")],
  [`createComment(data: { postId: 1, ${comment} }) { id }`, author("5")],
  [`createComment(data: { postId: 2, ${comment} }) { id }`, author("5", BAD)],
  ['updatePost(id: 1, data: { title: "t" }) { title }', author("t")],
  ['updatePost(id: 2, data: { title: "t" }) { title }', author("t", GONE)],
  ["updatePost(id: 1, data: { userId: 2 }) { userId }", editor("2")],
  ["updatePost(id: 1, data: { author: { connect: { id: 2 } } }) { userId }", editor("2")],
  ['updatePost(id: 1, data: { author: { update: { name: "n" } } }) { id }', editor("1")],
  [
    `updatePost(id: 1, data: { comments: { create: { ${comment} }, delete: { id: 1 } } }) { comments { id } }`,
    author("5"),
  ],
  ["updatePost(id: 1, data: { comments: { connect: { id: 3 } } }) { commentsCount }", editor("2")],
  ["updatePost(id: 1, data: { comments: { set: [{ id: 1 }, { id: 2 }] } }) { commentsCount }", author("2")],
  ["updateComment(id: 1, data: { postId: 3 }) { postId }", editor("3")],
  ['upsertPost(id: 1, create: { userId: 2, title: "c", body: "" }, update: { title: "u" }) { title }', author("u")],
  ['upsertPost(id: 9, create: { userId: 1, title: "c", body: "" }, update: {}) { id }', [IN, "5", NO, NO, "9", "9"]],
  ['updatePosts(where: {}, all: true, data: { title: "t" }) { count }', [IN, "2", "2", NO, "4", "4"]],
  ["updatePosts(where: {}, all: true, data: { userId: 1 }) { count }", [IN, "2", NO, NO, "4", "4"]],
  ["deletePost(id: 1) { id }", author("1")],
  ["deletePost(id: 2) { id }", author("2", GONE)],
  ["deleteComments(where: { id: { lte: 3 } }) { count }", [IN, "2", "1", NO, "3", "3"]],
  ['createUser(data: { name: "n", email: "n@example.com" }) { email }', editor("n@example.com")],
  ['addBeast(name: "n", description: "") { id }', editor("1")],
  ['createProduct(data: { sku: "s", serviceCode: "c" }) { sku }', editor("s")],
  ['updateAccount(id: "1", data: { name: "n" }) { name }', [IN, NO, NO, NO, NO, "n"]],
  ['revokeFacetKey(id: "000000000000") { id }', [IN, NO, NO, NO, NO, GONE]],
])("mutation { %s }", async (field, expected) => {
  const outcomes = [];
  const changes = async () => (await api.sql("SELECT max(id) FROM facet.change"))[0].max;
  for (const key of Object.values(keys)) {
    const before = await changes();
    outcomes.push(await outcome(`mutation { ${field} }`, key));
    if ([IN, NO, GONE, BAD].includes(outcomes.at(-1))) expect(await changes()).toBe(before);
    await api.sql(
      (await changes()) === before ? `SELECT setval('"Post_id_seq"', 4), setval('"Comment_id_seq"', 4)` : ROWS,
    );
  }
  expect(outcomes).toEqual(expected);
});

test("a withheld field is null with an error of its own, and the rest of the answer stands", async () => {
  expect(await api.ask("{ users { id email } }", {}, keys.owner)).toEqual({
    data: {
      users: [
        { id: 1, email: "user1@example.com" },
        { id: 2, email: null },
      ],
    },
    errors: [
      {
        message: "You may not read User.email.",
        locations: [{ line: 1, column: 14 }],
        path: ["users", 1, "email"],
        extensions: { code: NO },
      },
    ],
  });
});

test("rules are part of the SQL, and add no statement", async () => {
  const query = "{ user(id: 1) { email posts { comments { post { author { name } } } } } }";
  const statements = await api.statementsOf(query, {}, keys.owner);
  expect(statements).toEqual([expect.stringContaining('"published" =')]);
});

test("lookups that arrive together are not shared between callers", async () => {
  const callers = Array.from({ length: 30 }, (_, n) => ["owner", "other", "anonymous"][n % 3]);
  const answers = await Promise.all(callers.map((name) => outcome("{ post(id: 2) { title } }", keys[name])));
  expect(answers).toEqual(callers.map((name) => (name === "owner" ? "Post 2" : "null")));
});

test("only the exact spelling of a subject owns a row", async () => {
  for (const subject of ["01", "1.0", " 1", "99999999999", "x"])
    expect(await outcome("{ post(id: 2) { id } }", await api.key([], subject))).toBe("null");
});
