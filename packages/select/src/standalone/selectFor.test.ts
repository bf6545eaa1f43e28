import { execFileSync } from "node:child_process";
import { PrismaPg } from "@prisma/adapter-pg";
import { select as facetSelect } from "facet-graphql";
import { selectFor } from "facet-graphql/select";
import { buildSchema, defaultFieldResolver, getNamedType, graphql, isLeafType, isObjectType } from "graphql";
import { buildSchemaSync } from "type-graphql";
import { PrismaClient } from "../../../../prisma/generated/client.js";
import { blogRows } from "../../../../test/blogRows.js";
import { createTestDatabase } from "../../../../test/database.js";
import { PostResolver } from "../../../../test/plainServer/classes.js";
import { forAll } from "../../../../test/random/Dice.js";
import { sql } from "../../../../test/sql.js";
import { keysInSchema } from "./keysInSchema.js";

const classSchema = buildSchemaSync({ resolvers: [PostResolver] });
const statements = [];
let database, prisma, select;
const connect = (options = {}) => new PrismaClient({ adapter: new PrismaPg(database.url), ...options });

beforeAll(async () => {
  database = await createTestDatabase();
  await sql(
    database.url,
    `${blogRows({ users: 2, postsEach: 2, commentsEach: 2 })}; UPDATE "User" SET website = 'here' WHERE id = 1;
     UPDATE "Post" SET published = false WHERE id = 4; DELETE FROM "Comment" WHERE "postId" = 3`,
  );
  prisma = connect({ log: [{ level: "query", emit: "event" }] });
  prisma.$on("query", ({ query }) => statements.push(query));
  select = selectFor(prisma);
});
afterAll(async () => {
  await prisma.$disconnect();
  await database.drop();
});

async function ask(source, { schema = classSchema, variableValues = {}, ...context } = {}) {
  statements.length = 0;
  const result = await graphql({ schema, source, variableValues, contextValue: { prisma, select, ...context } });
  return result.errors ? result.errors[0].message : JSON.parse(JSON.stringify(result.data));
}

/** The distinct lists of columns in the SQL that was sent, as `Post: id title`. */
function columnsRead() {
  const lists = statements.flatMap((text) => {
    const list = /^SELECT (.*?) FROM/.exec(text)?.[1] ?? /RETURNING (.*)/.exec(text)?.[1] ?? "";
    const found = [...list.matchAll(/"(\w+)"\."(\w+)"(?!\.)/g)];
    return found.length > 0
      ? `${found[0][1]}: ${found
          .map(([, , name]) => name)
          .sort()
          .join(" ")}`
      : [];
  });
  return [...new Set(lists)];
}

describe("in a TypeGraphQL server", () => {
  test("_count is an object even where none of its counts is selected", async () => {
    const { posts } = await ask("{ posts { _count { comments @skip(if: true) } named: _count { __typename } } }");
    expect(posts[0]).toEqual({ _count: {}, named: { __typename: "PostCount" } });
  });

  test("only the requested columns are read", async () => {
    const { posts } = await ask("{ posts { title writer { fullName } } }");
    expect(posts[0]).toEqual({ title: "Post 1", writer: { fullName: "User 1" } });
    expect(statements).toEqual([
      'SELECT "public"."Post"."id", "public"."Post"."title", "public"."Post"."userId" FROM "public"."Post" WHERE 1=1 OFFSET $1',
      'SELECT "public"."User"."id", "public"."User"."name" FROM "public"."User" WHERE "public"."User"."id" IN ($1,$2,$3,$4) OFFSET $5',
    ]);
  });

  test.each([
    ["{ posts { __typename } }", ["Post: id"]],
    ["{ posts { ...F title @skip(if: true) } } fragment F on Written { text: body }", ["Post: body id"]],
    ["{ posts { a: comments { name } b: comments { body } } }", ["Post: id", "Comment: body id name postId"]],
    ["{ posts { byline } }", ["Post: id title userId", "User: id name"]],
    [
      "{ posts { a: latest(take: 1) { name } b: latest(take: 2) { id } } }",
      ["Post: id", "Comment: id name", "Comment: id"],
    ],
    ["{ posts { siblings { title } } }", ["Post: body id published title userId", "Post: id title"]],
    ["{ writings { ... on Post { title } ... on Comment { body } } }", ["Post: id title", "Comment: body id"]],
    ['mutation { rename(title: "Post 1") { ... on Renamed { it: post { title } } } }', ["Post: id title"]],
    ['mutation { rename(title: "Post 1") { __typename } }', ["Post: id"]],
  ])("%s reads %j", async (query, columns) => {
    expect(await ask(query)).toEqual(expect.any(Object));
    expect(columnsRead().sort()).toEqual(columns.sort());
  });

  test("random queries are answered as from whole rows", async () => {
    // The plain way: each row has every column, and every relation as deep as a query goes.
    const users = await prisma.user.findMany();
    const [posts, comments] = [await prisma.post.findMany(), await prisma.comment.findMany()];
    for (const user of users) user.posts = posts.filter(({ userId }) => userId === user.id);
    for (const post of posts) {
      post.author = users.find(({ id }) => id === post.userId);
      post.comments = comments.filter(({ postId }) => postId === post.id);
      post._count = { comments: post.comments.length };
    }
    for (const comment of comments) comment.post = posts.find(({ id }) => id === comment.postId);
    const whole = { user: users, post: posts, comment: comments };
    const findMany = async ({ model, args, query }) =>
      (await query(args)).map(({ id }) => whole[model.toLowerCase()].find((row) => row.id === id));
    const plainly = { prisma: prisma.$extends({ query: { $allModels: { findMany } } }), select: () => undefined };
    const inOrder = (data) =>
      JSON.stringify(data, (_, value) => (Array.isArray(value) ? value.map(inOrder).sort() : value));

    await forAll(5, 60, async (dice) => {
      const fragments = [];
      let aliases = 0;
      const selection = (type, depth) => `{ ${dice.times(1, 3, () => item(type, depth)).join(" ")} }`;
      function item(type, depth) {
        const when = dice.pick(["", "", "", "@skip(if: $yes)", "@include(if: $yes)", "@skip(if: false)"]);
        if (depth > 0 && dice.oneIn(4)) {
          const on = dice.pick(
            isObjectType(type) ? [type, ...type.getInterfaces()] : classSchema.getPossibleTypes(type),
          );
          const body = selection(on, depth - 1);
          if (dice.oneIn(2)) return `... on ${on.name} ${when} ${body}`;
          return `...F${fragments.push(`fragment F${fragments.length + 1} on ${on.name} ${body}`)} ${when}`;
        }
        const fields = Object.values(type.getFields()).filter((one) => depth > 0 || isLeafType(getNamedType(one.type)));
        if (dice.oneIn(10)) return "__typename";
        const { name, args, type: fieldType } = dice.pick(fields);
        const head = args.length > 0 || dice.oneIn(3) ? `a${aliases++}: ${name}` : name;
        const below = isLeafType(getNamedType(fieldType)) ? "" : selection(getNamedType(fieldType), depth - 1);
        return `${head}${args.length > 0 ? `(take: ${dice.below(3)})` : ""} ${when} ${below}`;
      }
      const [root, type] = dice.pick(Object.entries({ posts: "Post", people: "Person", writings: "Written" }));
      const body = selection(classSchema.getType(type), 3);
      const query = `query ($yes: Boolean!) { __typename @skip(if: $yes) ${root} ${body} } ${fragments.join(" ")}`;
      const variableValues = { yes: dice.oneIn(2) };
      const expected = await ask(query, { variableValues, ...plainly });
      expect(expected).toHaveProperty(root);
      expect([query, inOrder(await ask(query, { variableValues }))]).toEqual([query, inOrder(expected)]);
    });
  });

  test("Facet's own select(info) says that it is in the wrong server", async () => {
    expect(await ask("{ posts { title } }", { select: facetSelect })).toContain(
      'selectFor(prisma) from "facet-graphql/select"',
    );
  });
});

describe("in a graphql-js server", () => {
  const SDL = `
    type Query { post: Post, article: Article, entry: Entry }
    type Post { title: String, body: String, loud: String, short: String, author: User, comments(take: Int): [Comment] }
    type User { name: String }  type Comment { name: String }  type Article { title: String }
    union Entry = Post | Comment`;

  /** With `wrapped`, every field has a resolver, as it has in Apollo Server. */
  function sdlServer({ wrapped = false, needs = ["body"], at = undefined } = {}) {
    const schema = buildSchema(SDL);
    const post = (_, __, context, info) =>
      context.prisma.post.findUnique({ where: { id: 1 }, select: context.select(info, at) });
    const resolvers = {
      Query: { post: { resolve: post }, article: { resolve: post }, entry: { resolve: post } },
      Post: { short: { resolve: ({ body }) => body.slice(0, 4), extensions: { needs } } },
    };
    schema.getType("Entry").resolveType = (row) => ("published" in row ? "Post" : "Comment");
    for (const type of ["Query", "Post", "User"]) {
      for (const field of Object.values(schema.getType(type).getFields()))
        Object.assign(
          field,
          wrapped && { resolve: (...given) => defaultFieldResolver(...given) },
          resolvers[type]?.[field.name],
        );
    }
    return { schema, resolvers };
  }

  const QUERY = "{ post { short author { name } } }";
  const ANSWER = { post: { short: "Body", author: { name: "User 1" } } };

  test("a resolver says what it needs in its extensions", async () => {
    expect(await ask(QUERY, sdlServer())).toEqual(ANSWER);
    expect(columnsRead()).toEqual(["Post: body id userId", "User: id name"]);
  });

  test("where every field is wrapped, the answer is right, and the resolver map makes it narrow", async () => {
    const { schema, resolvers } = sdlServer({ wrapped: true });
    expect(await ask(QUERY, { schema })).toEqual(ANSWER);
    expect(await ask(QUERY, { schema, select: selectFor(prisma, { resolvers }) })).toEqual(ANSWER);
    expect(columnsRead()).toEqual(["Post: body id userId", "User: id name"]);
  });

  test("resolveType gets the columns that it tells types apart by", async () => {
    const answer = await ask("{ entry { ... on Post { title } } }", sdlServer({ at: { model: "Post" } }));
    expect(answer).toEqual({ entry: { title: "Post 1" } });
  });

  test("the client's extensions and omissions hold", async () => {
    const loud = { needs: { title: true }, compute: ({ title }) => title.toUpperCase() };
    const own = connect({ omit: { post: { body: true } } }).$extends({ result: { post: { loud } } });
    const answer = await ask("{ post { loud body short } }", { ...sdlServer(), prisma: own, select: selectFor(own) });
    const bare = await ask("{ post { loud body } }", { ...sdlServer(), prisma: own, select: selectFor(own) });
    await own.$disconnect();
    expect([answer.post.short, bare.post]).toEqual(["Body", { loud: "POST 1", body: null }]);
  });

  test.each([
    ["{ post { comments(take: 1) { name } } }", {}, "cannot tell what the arguments of Post.comments mean"],
    ["{ post { short } }", { needs: ["author.nam"] }, 'Post.short needs "nam", which the Prisma model User lacks'],
    ["{ post { short } }", { needs: "body" }, "must be a list of names"],
    ["{ article { title } }", {}, "cannot tell which Prisma model Article stands for"],
    ["{ entry { __typename } }", {}, "cannot tell which Prisma model Entry stands for"],
    ["{ post { title } }", { at: { model: "post" } }, "there is no Prisma model post"],
    ["{ post { title } }", { at: "node" }, "Post has no field node"],
  ])("%s with %j is refused", async (query, options, message) => {
    expect(await ask(query, sdlServer(options))).toContain(message);
  });
});

test("what is no client is refused", () => {
  expect(() => selectFor(PrismaClient)).toThrow("selectFor needs a client of Prisma 5, 6 or 7");
});

test("keys are found in the schema's text", () => {
  const keys = keysInSchema(`
    model A {
      note String @default("} @id // x") // @id
      code String @map("c") @id
    }
    model B {
      x Int @unique
      @@id(name: "k", fields: [y(sort: Desc), z])
    }
    view C {
      u Int @unique
      @@unique([v, w])
    }`);
  expect(Object.fromEntries(keys)).toEqual({ A: ["code"], B: ["y", "z"], C: ["u", "v", "w"] });
});

test("importing it loads no package but graphql-js", () => {
  const hook = `export const resolve = (name, context, next) => (/^[.]|^file:/.test(name) || process._rawDebug(name), next(name, context))`;
  const script = `(await import("node:module")).register("data:text/javascript," + encodeURIComponent(${JSON.stringify(hook)}));
    await import("./packages/select/dist/standalone/index.js")`;
  const printed = execFileSync("sh", ["-c", '"$0" --input-type=module -e "$1" 2>&1', process.execPath, script]);
  expect(new Set(String(printed).trim().split("\n"))).toEqual(new Set(["@facet/model/classes", "graphql"]));
});
