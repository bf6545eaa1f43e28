import { createGatewayRuntime } from "@graphql-hive/gateway-runtime";
import http from "@graphql-mesh/transport-http";
import { composeServices } from "@theguild/federation-composition";
import { parse } from "graphql";
import { createSchema, createYoga } from "graphql-yoga";
import { blogRows } from "../../../../test/blogRows.js";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { localServer } from "../../../../test/localServer.js";
import { startShapes } from "../../../../test/shapes/startShapes.js";
import { ADMIN_KEY, postTo, startFacet } from "../../../../test/startFacet.js";

const REVIEWS = `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
  type Query { reviews: [Review!]! }
  type Review { stars: Int!  post: Post }
  type Post @key(fields: "id") { id: Int!  stars: Int! }`;
const ENTITIES = `query ($all: [_Any!]!) {
  _entities(representations: $all) { ... on Post { title } ... on User { name } ... on Beast { id } }
}`;

let api;
beforeAll(async () => {
  api = await startFacet({ config: { federation: true } });
  await api.sql(`${blogRows()}; UPDATE "Post" SET published = false WHERE id = 2;
    INSERT INTO "Beast" (name, description) VALUES ('Yale', '')`);
});
afterAll(() => api.close());

const post = (id) => ({ __typename: "Post", id });
const columnsOf = (statement) => [...new Set(statement.split(" FROM unnest")[0].match(/(?<=t\d\.")\w+/g))].sort();

async function startGateway() {
  const schema = createSchema({
    typeDefs: `${REVIEWS.replace(/extend schema.*|@key\(.*?\)/g, "")}
      scalar _Any  union _Entity = Post  extend type Query { _entities(representations: [_Any!]!): [_Entity]! }`,
    resolvers: {
      Query: {
        reviews: () => [1, 2, 3].map((id) => ({ stars: id, post: { id } })),
        _entities: (_, { representations }) => representations.map((given) => ({ ...given, stars: given.id })),
      },
    },
  });
  const reviews = closedAfterTest(await localServer(createYoga({ schema })));
  const { errors, supergraphSdl } = composeServices([
    {
      name: "facet",
      url: `${api.url}/graphql`,
      typeDefs: parse((await api.data("{ _service { sdl } }"))._service.sdl),
    },
    { name: "reviews", url: `${reviews.url}/graphql`, typeDefs: parse(REVIEWS) },
  ]);
  expect(errors).toBeUndefined();
  // It reports usage only when it is given `reporting`.
  const gateway = createGatewayRuntime({
    supergraph: supergraphSdl,
    transports: { http },
    logging: false,
    propagateHeaders: {
      fromClientToSubgraphs: ({ request }) => ({ authorization: request.headers.get("authorization") }),
    },
  });
  closedAfterTest({ close: () => gateway.dispose() });
  const { url } = closedAfterTest(await localServer(gateway));
  return async (query, key) => JSON.parse(await (await postTo(url, query, {}, key)).text());
}

test("a gateway composes Facet with another subgraph, and answers across both under the caller's rules", async () => {
  const ask = await startGateway();
  const query = "{ reviews { stars post { title author { name } } } }";
  api.statements.length = 0;
  expect(await ask(query, ADMIN_KEY)).toEqual({
    data: {
      reviews: [
        { stars: 1, post: { title: "Post 1", author: { name: "User 1" } } },
        { stars: 2, post: { title: "Post 2", author: { name: "User 1" } } },
        { stars: 3, post: { title: "Post 3", author: { name: "User 2" } } },
      ],
    },
  });
  expect(api.statements).toHaveLength(1);
  expect((await ask(query, null)).data.reviews.map((review) => review.post?.title)).toEqual([
    "Post 1",
    undefined,
    "Post 3",
  ]);
  expect(await ask("{ user(id: 2) { posts { title stars } } }", null)).toEqual({
    data: {
      user: {
        posts: [
          { title: "Post 3", stars: 3 },
          { title: "Post 4", stars: 4 },
        ],
      },
    },
  });
});

test("_entities keeps the order, in one statement for each type, of the selected columns alone", async () => {
  const all = [
    post(3),
    { __typename: "User", id: 1 },
    post(99),
    post(1),
    post(3),
    { __typename: "Beast", name: "Yale" },
  ];
  expect((await api.data(ENTITIES, { all }))._entities).toEqual([
    { title: "Post 3" },
    { name: "User 1" },
    null,
    { title: "Post 1" },
    { title: "Post 3" },
    { id: 1 },
  ]);
  expect((await api.statementsOf(ENTITIES, { all })).map(columnsOf)).toEqual([
    ["id", "title"],
    ["id", "name"],
    ["id", "name"],
  ]);
});

test("_entities hides rows and fields as a lookup does", async () => {
  const read = async (key) => (await api.data(ENTITIES, { all: [post(2)] }, key))._entities;
  expect([await read(null), await read(await api.key([], "1"))]).toEqual([[null], [{ title: "Post 2" }]]);
  const email = `{ _entities(representations: [{ __typename: "User", id: 1 }]) { ... on User { email } } }`;
  expect((await api.error(email, {}, null)).code).toBe("FORBIDDEN");
});

test.each([
  [{ __typename: "User", email: "user1@example.com" }],
  [{ __typename: "Nothing", id: 1 }],
  [{ __typename: "Post" }],
  [post("one")],
  [post(2 ** 40)],
  [post(1.5)],
  [post(null)],
  [post({ gt: 0 })],
  [{ __typename: "Beast", name: 7 }],
  [{ __typename: "Beast", name: "\0" }],
  ["Post"],
])("the representation %j fails alone", async (wrong) => {
  const { data, errors } = await api.ask(ENTITIES, { all: [wrong, post(1)] }, null);
  expect(data._entities).toEqual([null, { title: "Post 1" }]);
  expect(errors.map(({ extensions }) => extensions.code)).toEqual(["BAD_USER_INPUT"]);
});

test("awkward models compose, and keys of bytes and of instants are read as the API writes them", async () => {
  const shapes = closedAfterTest(await startShapes(undefined, { federation: true }));
  const typeDefs = parse((await shapes.data("{ _service { sdl } }"))._service.sdl);
  expect(composeServices([{ name: "shapes", typeDefs }]).errors).toBeUndefined();
  const all = [
    { __typename: "Blob", hash: "aGk=" },
    { __typename: "Reading", at: "2026-01-02T03:04:05.000Z" },
  ];
  await shapes.sql(`INSERT INTO "Blob" VALUES ('hi', 2); INSERT INTO "Reading" VALUES ('${all[1].at}', 1)`);
  const query = `query ($all: [_Any!]!) {
    _entities(representations: $all) { __typename ... on Blob { hash } ... on Reading { at } } }`;
  expect(await shapes.data(query, { all })).toEqual({ _entities: all });
});

test("node is batched, projected and under the rules", async () => {
  const [a, b, c] = (await api.data("{ posts(take: 3) { nodeId } }")).posts.map(({ nodeId }) => nodeId);
  const query = `query ($a: ID!, $b: ID!, $c: ID!) { a: node(nodeId: $a) { ...title } b: node(nodeId: $b) { ...title }
    c: node(nodeId: $c) { ...title } } fragment title on Post { title }`;
  expect(await api.data(query, { a, b, c }, null)).toEqual({ a: { title: "Post 1" }, b: null, c: { title: "Post 3" } });
  expect((await api.statementsOf(query, { a, b, c }, null)).map(columnsOf)).toEqual([["id", "published", "title"]]);
  expect((await api.error(`{ node(nodeId: "nonsense") { nodeId } }`)).code).toBe("BAD_USER_INPUT");
});
