import { getOperationAST, getVariableValues, parse, validate } from "graphql";
import example from "../../../../facet.config.js";
import { loadDatamodel } from "../../../../packages/prisma/src/index.js";
import { buildApi } from "../schema/buildApi.js";
import { costOf } from "./costOf.js";

const { schema } = buildApi(example, loadDatamodel("prisma/schema"), {});

function cost(text: string, variables = {}): number {
  const document = parse(text);
  const operation = getOperationAST(document);
  const { coerced, errors = [] } = getVariableValues(schema, operation.variableDefinitions, variables);
  expect([...validate(schema, document), ...errors]).toEqual([]);
  return costOf(schema, document, operation, 10_000)(coerced);
}

test.each([
  ["{ users(take: 20) { name posts { title } } }", 241],
  [
    "{ posts(where: { comments: { some: { id: { gt: 1 } } } }, orderBy: { author: { name: asc } }) { commentsCount } }",
    11,
  ],
  ["{ postsAggregate(groupBy: [userId]) { count } }", 11],
  ["{ posts(search: null, distinct: null) { id } }", 11],
  ['{ users(take: 20) { name posts(search: "rye") { title } } }', 441],
  ['{ postsCount(search: "rye") }', 11],
  ['{ postsConnection(first: 2, search: "rye", distinct: [userId]) { nodes { id } } }', 25],
  [
    "{ users(where: { OR: [{ postsCount: { gt: 1 } }, { posts: { some: { commentsCount: { gt: 1 } } } }] }) { id } }",
    31,
  ],
  [
    "{ users(orderBy: [{ postsCount: asc }, { postsAggregate: { where: { commentsCount: { gt: 1 } }, count: asc } }]) { id } }",
    41,
  ],
  ["{ users(take: 3) { postsAggregate(take: 1) { countDistinct { title } } } }", 1 + 3 * (11 + 12)],
  [
    "{ accountEventsAggregate(bucket: { field: created, by: day }, having: { count: { gt: 1 } }, orderBy: { count: asc }) { count } }",
    41,
  ],
  ['{ a: user(id: 1) { ...F } b: user(id: 2) { ...F } } fragment F on User { postsCount(search: "rye") }', 24],
  ["mutation { deletePosts(where: { commentsCount: { equals: 0 } }) { count } }", 12],
  ['mutation { createUsersAndReturn(data: [{ name: "A", email: "a" }, { name: "B", email: "b" }]) { id name } }', 5],
  ['mutation { upsertUsers(by: [email], data: { name: "A", email: "a" }) { id name } }', 3],
])("%s costs %d", (text, expected) => expect(cost(text)).toBe(expected));

test("variables count as literals do", () => {
  const text = `query ($where: PostWhereInput, $count: IntFilter, $words: String) {
    users(take: 5) { postsCount(search: $words, where: { AND: [{ commentsCount: $count }, { author: {} }] }) posts(take: 1, where: $where) { id } }
  }`;
  const some = { commentsCount: { gt: 1 } };
  expect(cost(text, { where: { id: { gt: 1 } } })).toBe(16);
  expect(cost(text, { where: { NOT: some, OR: [some, some] }, count: { gt: 1 }, words: "rye" })).toBe(16 + 5 * 50);

  const upsert = "mutation ($data: [UserCreateInput!]!) { upsertUsers(by: [email], data: $data) { posts { id } } }";
  expect(cost(upsert, { data: Array(300).fill({ name: "A", email: "a" }) })).toBe(1 + 300 * 11);
});
