import { blogRows, EMPTY_BLOG } from "../../../test/blogRows.js";
import { startShapes } from "../../../test/shapes/startShapes.js";
import { hookCalls } from "../../../test/shapes/teams.js";
import { startFacet } from "../../../test/startFacet.js";

let api;
beforeAll(async () => (api = await startFacet()));
afterAll(() => api.close());
beforeEach(() => api.sql(`${EMPTY_BLOG}; ${blogRows()}`));

const everything = () =>
  api.data("{ users { id name email phone } posts { id userId title } comments { id postId body } }");

/** The mutation's first error, once it is sure that nothing was written. */
async function refused(mutation, variables?) {
  const before = await everything();
  const { data, errors } = await api.ask(mutation, variables);
  expect([data, await everything()]).toEqual([null, before]);
  return { message: errors[0].message, ...errors[0].extensions };
}

test("nested writes create, connect, update and delete", async () => {
  expect(
    await api.data(`mutation {
      createPost(data: { title: "New", body: "", author: { create: { name: "N", email: "n@example.com" } },
                         comments: { create: { name: "c", email: "c@example.com", body: "made" }, connect: { id: 1 } } }) {
        id published author { id } comments { id body }
      }
      updateUser(id: 1, data: { posts: { delete: { id: 1 }, update: { where: { id: 2 }, data: { comments: { update: { where: { id: 3 }, data: { body: "deep" } } } } } } }) {
        posts { id comments { body } }
      }
    }`),
  ).toEqual({
    createPost: {
      id: 7,
      published: true,
      author: { id: 4 },
      comments: [
        { id: 1, body: "Text 1" },
        { id: 13, body: "made" },
      ],
    },
    updateUser: { posts: [{ id: 2, comments: [{ body: "deep" }, { body: "Text 4" }] }] },
  });
});

test("set and disconnect unlink where the foreign key may be null", async () => {
  const product = (sku) => `{ sku: "${sku}", serviceCode: "x" }`;
  await api.data(
    `mutation { createProductFamily(data: { name: "F", products: { create: [${product("a")}, ${product("b")}] } }) { id } createProduct(data: ${product("c")}) { sku } }`,
  );
  expect(
    await api.data(`mutation {
      a: updateProductFamily(name: "F", data: { products: { set: [{ sku: "b" }, { sku: "c" }] } }) { products { sku } }
      b: updateProductFamily(name: "F", data: { products: { disconnect: { sku: "b" } } }) { products { sku } }
      c: updateProduct(sku: "c", data: { family: null }) { familyId }
    }`),
  ).toEqual({ a: { products: [{ sku: "b" }, { sku: "c" }] }, b: { products: [{ sku: "c" }] }, c: { familyId: null } });
});

test("an upsert creates with its key, then updates, and later inserts do not collide", async () => {
  const upsert = `mutation { upsertPost(id: 7, create: { userId: 1, title: "made", body: "" }, update: { title: "changed" }) { id title } }`;
  expect(await api.data(upsert)).toEqual({ upsertPost: { id: 7, title: "made" } });
  expect(await api.data(upsert)).toEqual({ upsertPost: { id: 7, title: "changed" } });
  expect(await api.data(`mutation { createPost(data: { userId: 1, title: "t", body: "" }) { id } }`)).toEqual({
    createPost: { id: 8 },
  });
});

test("upserts of one key at once all succeed, and make one row", async () => {
  const upsert = `mutation { upsertUser(email: "same@example.com", create: { name: "a", email: "same@example.com" }, update: { name: "b" }) { id } }`;
  const answers = await Promise.all(Array.from({ length: 6 }, () => api.data(upsert)));
  expect(new Set(answers.map(({ upsertUser }) => upsertUser.id)).size).toBe(1);
});

test.each([
  ["plain", ""],
  ["with a nested write", 'comments: { update: { where: { id: 1 }, data: { body: "x" } } }'],
])("of guarded updates at once, %s, exactly one wins", async (_, nested) => {
  const update = (n) =>
    api.error(
      `mutation { updatePost(id: 1, data: { title: "by ${n}" ${nested} }, where: { title: { equals: "Post 1" } }) { id } }`,
    );
  const errors = await Promise.all([1, 2, 3, 4, 5].map(update));
  expect(errors.map((error) => error?.code ?? "won").sort()).toEqual([
    "CONFLICT",
    "CONFLICT",
    "CONFLICT",
    "CONFLICT",
    "won",
  ]);
});

test("a guard may be left out as a whole, but not in part", async () => {
  for (const write of ["deletePost(id: 1,", `updatePost(id: 1, data: { body: "new" },`]) {
    const partial = `mutation($title: String) { ${write} where: { id: { gt: 0 }, title: { equals: $title } }) { id } }`;
    expect((await refused(partial)).message).toContain("$title is not set");
    const whole = `mutation($where: PostWhereInput) { ${write} where: $where) { id } }`;
    expect(Object.keys((await refused(whole, { where: { title: {} } })).fields)).toEqual(["where.title"]);
  }
  const update = `mutation($where: PostWhereInput) { updatePost(id: 1, data: {}, where: $where) { id } }`;
  for (const where of [undefined, null, {}])
    expect(await api.data(update, { where })).toEqual({ updatePost: { id: 1 } });
});

test("bulk writes count their rows", async () => {
  expect(
    await api.data(`mutation {
      createUsers(data: [{ name: "a", email: "a@example.com" }, { name: "b", email: "b@example.com", posts: { create: { title: "t", body: "" } } }]) { count }
      updatePosts(where: { author: { id: { lte: 2 } } }, data: { published: false }) { count }
      deletePosts(where: { published: { equals: false } }) { count }
      deleteComments(where: {}, all: true) { count }
    }`),
  ).toEqual({
    createUsers: { count: 2 },
    updatePosts: { count: 4 },
    deletePosts: { count: 4 },
    deleteComments: { count: 4 },
  });
});

test.each([
  "{}",
  "{ id: { equals: $unset } }",
  "{ id: { gt: 0, lt: $unset } }",
  "{ id: {}, published: { equals: true } }",
  "{ AND: [] }",
  "{ OR: [{}, { id: { equals: 1 } }] }",
  "{ NOT: {} }",
  "{ comments: { some: {} } }",
  "{ title: { mode: insensitive } }",
  "{ id: { equals: $unset } }, all: true",
])("a bulk write refuses where: %s", async (where) => {
  const head = where.includes("$") ? "mutation($unset: Int)" : "mutation";
  expect((await refused(`${head} { deletePosts(where: ${where}) { count } }`)).code).toBe("BAD_USER_INPUT");
  expect((await refused(`${head} { updatePosts(where: ${where}, data: { title: "x" }) { count } }`)).code).toBe(
    "BAD_USER_INPUT",
  );
});

test.each([
  ['createUser(data: { name: "a", email: "user1@example.com" }) { id }', "CONFLICT", ["data.email"]],
  ['createPost(data: { userId: 99, title: "t", body: "" }) { id }', "BAD_USER_INPUT", ["data.userId"]],
  [
    'createPost(data: { author: { connect: { id: 99 } }, title: "t", body: "" }) { id }',
    "BAD_USER_INPUT",
    ["data.author.connect"],
  ],
  ['createPost(data: { title: "t", body: "" }) { id }', "BAD_USER_INPUT", ["data.userId"]],
  [
    'createPost(data: { userId: 1, author: { connect: { id: 1 } }, title: "t", body: "" }) { id }',
    "BAD_USER_INPUT",
    ["data.author"],
  ],
  [
    'createUser(data: { name: "", email: "no", posts: { create: [{ title: "t", body: "" }, { title: "", body: "\\u0000" }] } }) { id }',
    "BAD_USER_INPUT",
    ["data.posts.create.1.body", "data.posts.create.1.title", "data.name", "data.email"],
  ],
  [
    'createUsers(data: [{ name: "a", email: "a@example.com" }, { name: "b", email: "b" }]) { count }',
    "BAD_USER_INPUT",
    ["data.1.email"],
  ],
  ["updatePost(id: 1, data: { title: null }) { id }", "BAD_USER_INPUT", ["data.title"]],
  ["updatePost(id: 1, data: { comments: { set: [] } }) { id }", "BAD_USER_INPUT", ["data.comments.set"]],
  ["updatePost(id: 1, data: { author: { disconnect: true } }) { id }", "BAD_USER_INPUT", ["data.author.disconnect"]],
  ["updatePost(id: 1, data: { comments: { delete: { id: 5 } } }) { id }", "NOT_FOUND", []],
  [
    'upsertUser(email: "x@example.com", create: { name: "a", email: "y@example.com" }, update: {}) { id }',
    "BAD_USER_INPUT",
    ["create.email"],
  ],
  ['updatePost(id: 99, data: { title: "t" }, where: { id: { equals: 1 } }) { id }', "NOT_FOUND", []],
  ["deletePost(id: 99) { id }", "NOT_FOUND", []],
  ["deletePost(id: 1, where: { published: { equals: false } }) { id }", "CONFLICT", []],
  ["deleteUser(id: 1) { id }", "CONFLICT", []],
  ['addBeast(name: "", description: "") { id }', "BAD_USER_INPUT", ["name"]],
])("%s fails with %s, and takes the operation's earlier write back", async (field, code, paths) => {
  const error = await refused(`mutation { first: updateUser(id: 2, data: { phone: "1" }) { id } ${field} }`);
  expect([error.code, Object.keys(error.fields ?? {})]).toEqual([code, paths]);
  expect(error.message).not.toMatch(/prisma|INSERT|_key|_fkey/i);
});

test("a value too long for its index is the caller's error", async () => {
  const serviceCode = [...crypto.getRandomValues(new Uint32Array(2000))].join("");
  const error = await refused(
    `mutation($serviceCode: String!) { createProduct(data: { sku: "long", serviceCode: $serviceCode }) { sku } }`,
    { serviceCode },
  );
  expect(error).toMatchObject({ code: "BAD_USER_INPUT", message: "A value is too long for its index. Shorten it." });
});

describe("hooks", () => {
  let shapes;
  beforeAll(async () => (shapes = await startShapes()));
  afterAll(() => shapes.close());

  test("run for each row, in the transaction, and can fill in a column", async () => {
    await shapes.data(`mutation { createPages(data: [{ title: "One" }, { title: "Two" }]) { count } }`);
    expect((await shapes.error(`mutation { createPage(data: { title: "Refused" }) { id } }`)).message).toBe(
      "This page is not wanted.",
    );
    expect(await shapes.data("{ pagesCount tags { name } }")).toEqual({
      pagesCount: 2,
      tags: [{ name: "page one" }, { name: "page two" }],
    });

    await shapes.data(
      `mutation { updatePages(where: { id: { equals: 1 } }, data: { title: "First" }) { count } deletePages(where: {}, all: true) { count } }`,
    );
    expect(hookCalls.slice(0, 2)).toEqual([
      ["beforeUpdate", "One", "First"],
      ["afterUpdate", "One", "First"],
    ]);
    expect(hookCalls.slice(2).map(String).sort()).toEqual([
      "afterDelete,one",
      "afterDelete,two",
      "beforeDelete,one",
      "beforeDelete,two",
    ]);
  });

  test("leave required the columns that they do not fill", async () => {
    expect((await shapes.error("mutation { createPage(data: {}) { id } }")).code).toBe("GRAPHQL_VALIDATION_FAILED");
    const call = JSON.stringify(["page", "create", { data: {} }]);
    expect((await shapes.error("query($call: String!) { db(call: $call) }", { call })).fields).toEqual({
      title: "Is required.",
    });
  });

  test("a getter without @Needs still finds its columns", async () => {
    await shapes.data(`mutation { createPage(data: { title: "Plain" }) { id } }`);
    expect(await shapes.data(`{ page(slug: "plain") { heading } }`)).toEqual({ page: { heading: "Plain (plain)" } });
  });

  test("a caller who may create but not read gets a count, and no row", async () => {
    expect((await shapes.error(`mutation { createPage(data: { title: "Mine" }) { id } }`, {}, null)).code).toBe(
      "FORBIDDEN",
    );
    expect(await shapes.data(`mutation { createPages(data: { title: "Mine" }) { count } }`, {}, null)).toEqual({
      createPages: { count: 1 },
    });
  });
});

test("connectOrCreate finds a row that an earlier item of the list creates", async () => {
  const user = { name: "N", email: "n@example.com" };
  const shared = { connectOrCreate: { where: { email: user.email }, create: user } };
  const mutation = `mutation ($data: [PostCreateInput!]!) { createPostsAndReturn(data: $data) { author { id } } }`;
  const posts = (...authors) => ({ data: authors.map((author) => ({ title: "New", body: "", author })) });
  expect((await api.data(mutation, posts({ create: user }, shared))).createPostsAndReturn).toEqual([
    { author: { id: 4 } },
    { author: { id: 4 } },
  ]);
});
