import { graphql, GraphQLScalarType } from "graphql";
import example from "../../../../facet.config.js";
import { loadDatamodel } from "../../../../packages/prisma/src/index.js";
import { buildApi } from "./buildApi.js";

const datamodel = loadDatamodel("prisma/schema");
const build = (...sdls) =>
  buildApi({ ...example, modules: [...example.modules, ...sdls.map((sdl) => ({ name: "own", sdl }))] }, datamodel, {});

test("derived types, operations and fields yield to the names that SDL defines", async () => {
  const { schema, description } = build({
    typeDefs: `
      type PostAggregate { mine: Int }
      extend type Query { postsCount: PostAggregate, node: Int }
      extend type Mutation { createPosts: Int, "Not the derived query's root." posts: Int }
      extend type Subscription { postChanged: Int }
      extend type Post { commentsCount: String }`,
    resolvers: { Query: { postsCount: () => ({ mine: 1 }) } },
  });
  expect(description.notices.toSorted()).toEqual([
    "The changed operation of Post is named postChanged_, because postChanged is taken.",
    "The count operation of Post is named postsCount_, because postsCount is taken.",
    "The createMany operation of Post is named createPosts_, because createPosts is taken.",
    "The field Post.commentsCount is named commentsCount_, because commentsCount is taken.",
    "The operation node is named node_, because node is taken.",
    "The type PostAggregate is named PostAggregate_, because PostAggregate is taken.",
  ]);
  const typeOf = (type: string, field: string) => String(schema.getType(type).getFields()[field].type);
  expect(typeOf("Query", "postsAggregate")).toBe("[PostAggregate_!]!");
  expect(typeOf("Query", "posts")).toBe("[Post!]!");
  expect([typeOf("Post", "commentsCount"), typeOf("Post", "commentsCount_")]).toEqual(["String", "Int!"]);
  expect(await graphql({ schema, source: "{ postsCount { mine } }" })).toEqual({ data: { postsCount: { mine: 1 } } });
});

test.each([
  [{ typeDefs: "type {" }, 'Syntax Error: Expected Name, found "{".'],
  [{ typeDefs: "extend type Query { a: Postt }" }, 'Unknown type "Postt". Did you mean "Post"'],
  [{ typeDefs: "extend type Post { title: Int }" }, 'Field "Post.title" already exists in the schema.'],
  [{ typeDefs: "type Post { a: Int }" }, 'Type "Post" already exists in the schema.'],
  [{ typeDefs: "type A { a: Int }", resolvers: { A: { b: () => 1 } } }, "A.b defined in resolvers, but not in schema"],
])("wrong SDL stops start-up: %j", (sdl, message) => {
  expect(() => build(sdl)).toThrow(`A module's SDL does not fit the schema: ${message}`);
});

test("SDL may use the derived types, and give a project its only subscription", () => {
  const sdl = { typeDefs: "extend type Query { like(where: PostWhereInput): [Post!]! }" };
  expect(String(build(sdl).schema.getQueryType().getFields().like.args[0].type)).toBe("PostWhereInput");

  const bare = (modules) => buildApi({ ...example, federation: false, modules }, datamodel, {}).schema;
  expect(bare([]).getSubscriptionType()).toBeUndefined();
  const ticking = bare([{ name: "own", sdl: { typeDefs: "extend type Subscription { tick: Int }" } }]);
  expect(Object.keys(ticking.getSubscriptionType().getFields())).toEqual(["tick"]);
});

test("a module's default values are read by an earlier module's scalar and enum", async () => {
  const Moment = new GraphQLScalarType({
    name: "Moment",
    parseValue: (text: string) => new Date(text),
    serialize: (date: Date) => date.toISOString(),
  });
  const { schema } = build(
    { typeDefs: "scalar Moment", resolvers: { Moment } },
    { typeDefs: "enum Step { LONG }", resolvers: { Step: { LONG: 10 } } },
    {
      typeDefs: 'extend type Query { year(of: Moment = "2020-06-01", step: Step = LONG): Int }',
      resolvers: { Query: { year: (_, { of, step }) => of.getFullYear() + step } },
    },
  );
  expect(await graphql({ schema, source: "{ year }" })).toEqual({ data: { year: 2030 } });
});
