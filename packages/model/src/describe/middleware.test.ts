import { anyone, FacetError, FilterArg, Model, type Related } from "facet-graphql";
import { Field, Int, ObjectType, UseMiddleware } from "type-graphql";
import { blogRows } from "../../../../test/blogRows.js";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { sql } from "../../../../test/sql.js";
import { ADMIN_KEY, startFacet } from "../../../../test/startFacet.js";
import { subscriber } from "../../../../test/subscribers.js";
import { until } from "../../../../test/until.js";

const isStaff = ({ context }, next) => {
  if (context.caller.roles.length === 0) throw new FacetError("FORBIDDEN", "Staff only.");
  return next();
};
const open = { history: true, allow: { read: anyone, write: anyone } };

@ObjectType()
@Model(open)
class User {
  @Field(() => Int) @UseMiddleware(isStaff) id!: number;
  @Field() name!: string;
  @Field() @UseMiddleware(isStaff) @FilterArg() email!: string;
  @Field({ nullable: true }) @UseMiddleware(isStaff) phone!: string;
  @Field(() => [Post]) @UseMiddleware(isStaff) posts!: Post[];
}

@ObjectType()
@Model(open)
class Post {
  @Field(() => Int) id!: number;
  @Field() title!: string;
  @Field(() => User) @UseMiddleware(isStaff) author!: Related<User>;
  @Field(() => [Comment]) comments!: Comment[];
}

@ObjectType()
@Model(open)
@UseMiddleware(isStaff)
class Comment {
  @Field(() => Int) id!: number;
  @Field() name!: string;
}

let api, member, staff;
beforeAll(async () => {
  api = await startFacet({ config: { modules: [{ name: "blog", models: [User, Post, Comment] }] } });
  await sql(
    api.databaseUrl,
    `${blogRows({ users: 2, postsEach: 1, commentsEach: 1 })}; UPDATE "User" SET phone = '555'`,
  );
  [member, staff] = [await api.key([], "1"), await api.key(["staff"])];
});
afterAll(() => api.close());

const send = (path, key, body?) =>
  fetch(api.url + path, { method: body ? "POST" : "GET", headers: { authorization: `Bearer ${key}` }, body });

test("the plain field runs its middleware, and keeps its type", async () => {
  const query = "{ user(id: 1) { email posts { title } } }";
  expect(await api.data(query, {}, staff)).toEqual({
    user: { email: "user1@example.com", posts: [{ title: "Post 1" }] },
  });
  expect(await api.error(query, {}, member)).toMatchObject({ message: "Staff only." });
  const { __type } = await api.data(`{ __type(name: "User") { fields { name type { kind } } } }`);
  expect(__type.fields.filter(({ type }) => type.kind !== "NON_NULL").map(({ name }) => name)).toEqual(["phone"]);
});

test.each([
  ["User.email", `{ users(where: { email: { startsWith: "user1" } }) { name } }`],
  ["User.email", `{ usersCount(email: "user1@example.com") }`],
  ["User.email", `{ users(orderBy: { email: desc }) { name } }`],
  ["User.email", `{ usersConnection(orderBy: { email: asc }) { edges { cursor } } }`],
  ["User.email", `{ usersAggregate { max { email } } }`],
  ["User.email", `{ usersAggregate(groupBy: [email]) { count } }`],
  ["User.email", `{ user(email: "user1@example.com") { name } }`],
  ["User.phone", `mutation { updateUsers(where: { phone: { equals: "1" } }, data: { name: "x" }) { count } }`],
  ["User.phone", `mutation { updateUser(id: 1, where: { phone: { equals: "555" } }, data: {}) { name } }`],
  ["User.posts", `{ users(where: { posts: { some: { title: { equals: "Post 1" } } } }) { name } }`],
  ["User.posts", `{ users { postsCount } }`],
  ["User.posts", `{ users { postsConnection { nodes { title } } } }`],
  ["Post.author", `{ posts(where: { author: { name: { equals: "User 1" } } }) { title } }`],
  ["Post.author", `{ posts(orderBy: { author: { name: desc } }) { title } }`],
  ["Comment.name", `{ commentsAggregate { min { name } } }`],
  ["Comment.name", `{ posts { commentsCount(where: { name: { equals: "Comment 1" } }) } }`],
])("only an admin reaches %s by %s", async (field, query) => {
  expect(await api.error(query, {}, member)).toMatchObject({
    code: "FORBIDDEN",
    message: expect.stringContaining(field),
  });
  expect(await api.error(query)).toBeUndefined();
});

test("a key with middleware still orders, pages and finds rows", async () => {
  const first = await api.data(
    "{ user(id: 2) { name } usersConnection(first: 1) { pageInfo { endCursor } } }",
    {},
    member,
  );
  expect(first.user).toEqual({ name: "User 2" });
  const next = "query($after: String) { usersConnection(after: $after) { nodes { name } } }";
  expect(await api.data(next, { after: first.usersConnection.pageInfo.endCursor }, member)).toEqual({
    usersConnection: { nodes: [{ name: "User 2" }] },
  });
});

test.each([
  ["User", "id,name", "id,name,email,phone"],
  ["Post", "id,title", "id,userId,title"],
  ["Comment", "id", "id,name"],
])("an export of %s has only %s", async (model, forMember, forAdmin) => {
  const headings = async (key) => (await (await send(`/export/${model}`, key)).text()).split(/\r?\n/)[0];
  expect([await headings(member), await headings(ADMIN_KEY)]).toEqual([forMember, forAdmin]);
});

test("an import does not match rows by a guarded column", async () => {
  const response = await send("/import?model=User&dryRun=true", member, `[{"email":"user2@example.com","name":"x"}]`);
  expect([response.status, await response.text()]).toEqual([403, expect.stringContaining("User.email")]);
});

test("an import's counts do not tell a right guess from a wrong one", async () => {
  const guess = async (phone) =>
    (await send("/import?model=User&dryRun=true", member, JSON.stringify([{ id: 2, phone }]))).text();
  expect(await guess("555")).toEqual(await guess("556"));
});

test("events are not filtered by a guarded column", async () => {
  const query = `subscription { userChanged(where: { phone: { equals: "555" } }) { kind } }`;
  const stream = closedAfterTest(subscriber("sse", api.url, query, member));
  const opened = async () =>
    (await (await fetch(`${api.url}/metrics`, { headers: { authorization: `Bearer ${ADMIN_KEY}` } })).text()).includes(
      "\nfacet_subscriptions 1\n",
    );
  await until(async () => stream.ended || (await opened()));
  expect(stream.errors).toMatchObject([{ extensions: { code: "FORBIDDEN" } }]);
});

test("the dashboard is offered no filter that would be refused", async () => {
  const { facetModels } = await api.data("{ facetModels { name fields { name filters } } }", {}, member);
  const { fields } = facetModels.find(({ name }) => name === "User");
  expect(fields.filter(({ filters }) => filters.length > 0).map(({ name }) => name)).toEqual(["id", "name"]);
});
