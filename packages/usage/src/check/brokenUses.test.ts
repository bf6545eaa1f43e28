import { buildSchema, parse } from "graphql";
import { clientNamed } from "../count/Client.js";
import { Tally } from "../count/Tally.js";
import { OTHER } from "../Use.js";
import { brokenUses } from "./brokenUses.js";

const BEFORE = `
  enum Status { DRAFT LIVE OLD }
  input Data { title: String!, body: String, tags: [String] }
  input Patch { note: String }
  type Post { id: Int!, body: String, tags: [String!]!, unused: Int }
  type Query { posts(take: Int, status: Status, skip: Int! = 0): [Post!]!, save(data: Data!, patch: Patch): Post }`;

const tally = new Tally(buildSchema(BEFORE));
for (const [client, query, variables] of [
  ["web", "query List { posts(take: 1, status: DRAFT) { id body tags } }", {}],
  ["ios", "query All { posts { id } }", {}],
  ["cms", "query Save($data: Data!) { save(data: $data, patch: {}) { id } }", { data: { title: "", tags: [] } }],
] as const) {
  const document = parse(query);
  tally.count({ document, node: document.definitions[0] }, variables, clientNamed("header", client));
}
const USES = tally.take();

function broken(from: string, to: string, uses = USES) {
  expect(BEFORE).toContain(from);
  return brokenUses(uses, buildSchema(BEFORE.replace(from, to))).map(
    ({ coordinate, reason, uses }) => `${coordinate} ${reason}: ${uses.map(({ client }) => client).sort()}`,
  );
}

test.each([
  ["body: String, tags: [String!]!", "tags: [String!]!", ["Post.body is gone: web"]],
  ["DRAFT ", "", ["Status.DRAFT is gone: web"]],
  ["take: Int, ", "", ["Query.posts(take:) is gone: web"]],
  ["id: Int!", "id: ID!", ["Post.id changes its type from Int! to ID!: cms,ios,web"]],
  ["id: Int!", "id: Int", ["Post.id becomes nullable, from Int! to Int: cms,ios,web"]],
  ["[String!]!", "[String]!", ["Post.tags becomes nullable, from [String!]! to [String]!: web"]],
  ["tags: [String] ", "tags: [String!]", ["Data.tags becomes required, from [String] to [String!]: cms"]],
  ["take: Int", "take: [Int]", ["Query.posts(take:) changes its type from Int to [Int]: web"]],
  [
    "take: Int",
    "take: Int!",
    [
      "Query.posts(take:) becomes required, from Int to Int!: web",
      "Query.posts(take:) is required, and was not sent: ios",
    ],
  ],
  ["Int! = 0", "Int!", ["Query.posts(skip:) is required, and was not sent: ios,web"]],
  ["title: String!", "title: String!, slug: String!", ["Data.slug is required, and was not sent: cms"]],
  ["note: String", "note: String!", ["Patch.note is required, and was not sent: cms"]],
])("%s to %s breaks those who used it", (from, to, expected) => expect(broken(from, to)).toEqual(expected));

test.each([
  [", unused: Int", ""],
  [" OLD", " NEW"],
  ["body: String, tags: [String!]!", "body: String!, tags: [String!]!"],
  ["title: String!", 'title: String, slug: String! = ""'],
  ["take: Int", "take: Int, after: String"],
])("%s to %s breaks nobody", (from, to) => expect(broken(from, to)).toEqual([]));

test("a required field that was counted under (other) was sent all the same", () => {
  const uses = USES.map((use) => (use.coordinate === "Data.title" ? { ...use, operation: OTHER } : use));
  expect(broken("", "", uses)).toEqual([]);
});
