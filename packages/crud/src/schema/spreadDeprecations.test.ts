import { FilterArg, JSONScalar, Model, type Related } from "facet-graphql";
import { buildClientSchema, buildSchema, getIntrospectionQuery, printSchema, validateSchema } from "graphql";
import { Field, Int, ObjectType } from "type-graphql";
import { startFacet } from "../../../../test/startFacet.js";
import { schemaMembers } from "../../../usage/src/index.js";

const old = { deprecationReason: "Going." };

@ObjectType()
@Model()
class User {
  @Field(() => Int) id!: number;
  @Field() name!: string;
  @Field() email!: string;
  @Field(() => JSONScalar, { ...old, nullable: true }) address!: unknown;
  @Field(() => [Post], old) posts!: Post[];
}

@ObjectType()
@Model()
class Post {
  @Field(() => Int) id!: number;
  @Field(() => Int, old) @FilterArg() userId!: number;
  @Field() title!: string;
  @Field(old) body!: string;
  @Field(() => User) author!: Related<User>;
}

let api;
beforeAll(async () => (api = await startFacet({ config: { modules: [{ name: "blog", models: [User, Post] }] } })));
afterAll(() => api.close());

test("a field's deprecation reaches all that stands for it, and nothing else", () => {
  const members = [...schemaMembers(buildSchema(printSchema(api.facet.schema))).values()];
  const where = (test) => members.filter(({ definition }) => test(definition)).map(({ coordinate }) => coordinate);
  const deprecated = where(({ deprecationReason }) => deprecationReason === "Going.");
  const described = where(({ description }) => description === "Deprecated: Going.");
  expect(described.sort()).toEqual(["PostCreateInput.body", "UserMerge.address"]);
  expect([...deprecated, ...described].sort()).toEqual(
    members
      .map(({ coordinate }) => coordinate)
      .filter((coordinate) => /^Post\w*\.(body|userId)$|\(userId:\)$|^User\w*\.(address|posts\w*)$/.test(coordinate))
      .sort(),
  );
  expect(deprecated).toEqual(
    expect.arrayContaining(["PostWhereInput.body", "PostOrderByInput.body", "PostUpdateInput.body", "PostMinMax.body"]),
  );
});

test("the SDL is valid, and so is introspection with or without the deprecated inputs", async () => {
  expect(validateSchema(buildSchema(printSchema(api.facet.schema)))).toEqual([]);
  for (const inputValueDeprecation of [false, true]) {
    const answer = await api.data(getIntrospectionQuery({ inputValueDeprecation }));
    expect(validateSchema(buildClientSchema(answer))).toEqual([]);
  }
});

test("deprecated inputs still work, and their uses are marked, a required one's too", async () => {
  await api.data(`mutation {
    createPost(data: { title: "A", body: "B", author: { create: { name: "Ada", email: "ada@example.com" } } }) { id } }`);
  expect(await api.data('{ postsCount(where: { body: { equals: "B" } }) }')).toEqual({ postsCount: 1 });
  const { facetUsage } = await api.data("{ facetUsage(deprecated: true) { coordinate deprecationReason } }");
  expect(facetUsage.map((use) => Object.values(use).join(" ")).sort()).toEqual([
    "PostCreateInput.body Going.",
    "PostWhereInput.body Going.",
  ]);
});
