import { buildSchema, graphql, printSchema } from "graphql";
import { forAll } from "../../../test/random/Dice.js";
import { naiveResolver } from "../../../test/random/naiveResolver.js";
import { randomOperation } from "../../../test/random/randomOperation.js";
import { startFacet } from "../../../test/startFacet.js";
import { walkPages } from "../../../test/walkPages.js";

const range = (n) => Array.from({ length: n }, (_, index) => index + 1);
// Lower-case letters sort alike in JavaScript and in every collation.
const WORDS = ["ash", "asp", "elm", "oak", "a", "k"];
const word = (n) => WORDS[n % 4];
const orNull = (n, value) => (n % 3 === 0 ? null : value);

const tables = {
  User: range(4).map((id) => ({ id, name: word(id * 3), username: orNull(id, word(id)), email: `u${id}@example.com` })),
  Post: range(9).map((id) => ({
    id,
    userId: (id % 3) + 1,
    title: word(id),
    body: word(id * 7 + 1),
    published: id % 4 > 0,
  })),
  Comment: range(16).map((id) => ({
    id,
    postId: ((id * id) % 7) + 1,
    name: word(id * 5),
    email: "r@example.com",
    body: "",
  })),
  ProductFamily: range(3).map((id) => ({ id, name: word(id) })),
  Product: range(8).map((n) => ({
    sku: `s${"hcafbgde"[n - 1]}`,
    serviceCode: "x",
    familyId: orNull(n, (n % 2) + 1),
    location: orNull(n + 1, word(n)),
  })),
};
const shapes = {
  User: {
    one: "user",
    many: "users",
    key: "id",
    columns: { id: range(5), name: WORDS, username: WORDS },
    toMany: { posts: "Post" },
  },
  Post: {
    one: "post",
    many: "posts",
    key: "id",
    columns: { id: range(10), userId: range(4), title: WORDS, published: [true, false] },
    computed: ["excerpt"],
    toOne: { author: "User" },
    toMany: { comments: "Comment" },
  },
  Comment: {
    one: "comment",
    many: "comments",
    key: "id",
    columns: { id: range(17), name: WORDS },
    toOne: { post: "Post" },
  },
  ProductFamily: {
    one: "productFamily",
    many: "productFamilies",
    key: "id",
    columns: { id: range(4), name: WORDS },
    toMany: { products: "Product" },
  },
  Product: {
    one: "product",
    many: "products",
    key: "sku",
    columns: { sku: ["sa", "sd", "sz"], location: WORDS, familyId: range(3) },
    toOne: { family: "ProductFamily" },
  },
};
const links: any = {
  User: { posts: ["Post", "id", "userId", true] },
  Post: { author: ["User", "userId", "id", false], comments: ["Comment", "id", "postId", true] },
  Comment: { post: ["Post", "postId", "id", false] },
  ProductFamily: { products: ["Product", "id", "familyId", true] },
  Product: { family: ["ProductFamily", "familyId", "id", false] },
};

let api;
let naive;
beforeAll(async () => {
  api = await startFacet();
  for (const [table, rows] of Object.entries(tables)) {
    const columns = Object.keys(rows[0])
      .map((name) => `"${name}"`)
      .join();
    await api.sql(
      `INSERT INTO "${table}" (${columns}) SELECT ${columns} FROM json_populate_recordset(NULL::"${table}", $1)`,
      [JSON.stringify(rows.toReversed())],
    );
  }
  const schema = buildSchema(printSchema(api.facet.schema));
  const fieldResolver = naiveResolver(
    { ...tables, Post: tables.Post.map((post) => ({ ...post, excerpt: post.body })) },
    shapes,
    links,
  );
  const plain = (value) => JSON.parse(JSON.stringify(value));
  naive = async (source, variables = {}) =>
    plain(await graphql({ schema, source, variableValues: plain(variables), fieldResolver }));
});
afterAll(() => api.close());

test("random operations answer as a naive resolver over the same rows does, interpreted and compiled", () =>
  forAll(2026, 200, async (dice) => {
    const { query, variables } = randomOperation(dice, shapes);
    const expected = await naive(query, variables);
    expect(expected.errors).toBeUndefined();
    // The first run goes through Yoga and graphql-js, and the second the short way, compiled, on a kept plan.
    for (const run of [1, 2])
      expect({ run, query, variables, ...(await api.ask(query, variables)) }).toEqual({
        run,
        query,
        variables,
        ...expected,
      });
  }));

test("pages in any order, of any size and in either direction, add up to the list", () =>
  forAll(7, 40, async (dice) => {
    const terms = ["location", "familyId", "sku", "family: { name", "family: { id"];
    const order = dice
      .times(1, 3, () => dice.pick(terms))
      .map((term) => `{ ${term}: ${dice.pick(["asc", "desc"])} }${term.includes("{") ? " }" : ""}`);
    const args = `orderBy: [${order.join()}]`;
    const nodes = await walkPages(api, "productsConnection", args, "sku", {
      size: 1 + dice.below(3),
      backward: dice.oneIn(2),
    });
    expect({ args, nodes }).toEqual({ args, nodes: (await naive(`{ products(${args}) { sku } }`)).data.products });
  }));
