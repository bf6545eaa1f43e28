import { createRequire } from "node:module";
import { anyone, defineModule, JSONScalar, Model, provide, select, where, type Related } from "facet-graphql";
import { Arg, Authorized, Ctx, Directive, Field, FieldResolver, Info, Int, Mutation, ObjectType } from "type-graphql";
import { Query, Resolver, Root, Subscription, UseMiddleware } from "type-graphql";
import { buildApi } from "../../../../apps/api/src/schema/buildApi.js";
import example from "../../../../facet.config.js";
import { blogRows } from "../../../../test/blogRows.js";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { startFacet } from "../../../../test/startFacet.js";
import { subscriber, subscriptionsOpen } from "../../../../test/subscribers.js";
import { until } from "../../../../test/until.js";
import { loadDatamodel } from "../../../prisma/src/index.js";

const { createPubSub } = createRequire(new URL("../../../../apps/api/package.json", import.meta.url))("graphql-yoga");
const pubSub = createPubSub();
const seen = [];

@ObjectType()
@Model({ allow: { read: anyone } })
class User {
  @Field(() => Int) id!: number;
  @Field({ complexity: 400 }) name!: string;
  @Field() @Authorized("SELF") email!: string;
  @Field(() => [Post]) posts!: Post[];
}

@ObjectType()
@Model({ allow: { read: where({ published: true }), write: anyone } })
class Post {
  @Field(() => Int) id!: number;
  @Field() @UseMiddleware((_, next) => next()) title!: string;
  @Field({ simple: true }) body!: string;
  @Field(() => User) author!: Related<User>;
}

class Greeter {
  constructor(readonly greeting: string) {}
}
class Clock {}

@Resolver(() => Post)
class OwnResolver {
  constructor(private readonly greeter: Greeter) {}

  @Query(() => String) greet() {
    return this.greeter.greeting;
  }

  @Query(() => String, { nullable: true }) @Authorized("staff") secret() {
    return "told";
  }

  @Query(() => JSONScalar) echo(@Arg("value", () => JSONScalar) value: unknown) {
    return value;
  }

  @Query(() => [User], { complexity: ({ args, childComplexity }) => args.times * childComplexity })
  repeat(@Arg("times", () => Int, { nullable: true }) _: number, @Ctx() { db }, @Info() info) {
    return db.user.findMany({ select: select(info) });
  }

  @Mutation(() => Boolean) announce(@Arg("id", () => Int) id: number) {
    pubSub.publish("POSTS", { id });
    return true;
  }

  @Subscription(() => Post, { nullable: true, topics: "POSTS", filter: ({ payload }) => payload.id !== 3 })
  announced(@Root() post) {
    return post;
  }
}

@Resolver()
class ServedResolver {
  constructor(private readonly clock: Clock) {}

  @Query(() => Boolean) hasClock() {
    return this.clock instanceof Clock;
  }
}

class Shout {
  async use({ context }, next) {
    const value = await next();
    if (context.headers.has("x-shout") && typeof value === "string") return value.toUpperCase();
  }
}

describe("a project with TypeGraphQL's options", () => {
  let api, member;
  beforeAll(async () => {
    const sdl = {
      typeDefs: "extend type Query { plain: String }",
      resolvers: { Query: { plain: () => "sdl", hasClock: () => true } },
    };
    const services = [provide(Clock, () => new Clock())];
    api = await startFacet({
      env: { FACET_MAX_COST: "5000" },
      config: {
        modules: [
          defineModule({ name: "blog", models: [User, Post], resolvers: [OwnResolver, ServedResolver], services, sdl }),
        ],
        globalMiddlewares: [
          ({ info }, next) => (seen.push(`${info.parentType.name}.${info.fieldName}`), next()),
          Shout,
        ],
        authChecker: ({ root, context: { caller } }, [role]) =>
          role === "SELF" ? root.username === caller.sub : caller.roles.includes(role),
        container: ({ context }) => ({ get: (type) => new type(new Greeter(`Hello, ${context.caller.sub}`)) }),
        pubSub,
      },
    });
    await api.sql(`${blogRows({ users: 2 })}; UPDATE "Post" SET published = false WHERE id = 2;
      UPDATE "User" SET username = 'ann' WHERE id = 1`);
    member = await api.key([], "ann");
  });
  afterAll(() => api.close());

  test.each([
    ["{ post(id: 1) { id title body author { name } } }", "Query.post Post.id Post.title Post.author User.name"],
    ["{ postsCount }", "Query.postsCount"],
    ["{ user(id: 1) { postsConnection { totalCount } } }", "Query.user User.postsConnection PostConnection.totalCount"],
    ["{ greet plain hasClock }", "Query.greet Query.plain Query.hasClock"],
    ['mutation { updatePost(id: 1, data: { body: "b" }) { id } }', "Mutation.updatePost Post.id"],
  ])("global middleware runs once on each field of %s that is not simple", async (query, fields) => {
    seen.length = 0;
    await api.data(query, {}, member);
    expect(seen.sort()).toEqual(fields.split(" ").sort());
  });

  test("it can change a derived answer, which is still one statement under the rules", async () => {
    const request = [
      '{ users(where: { name: { equals: "User 1" } }) { name posts { id } } }',
      {},
      member,
      { "x-shout": "1" },
    ];
    expect(await api.data(...request)).toEqual({ users: [{ name: "USER 1", posts: [{ id: 1 }] }] });
    expect(await api.statementsOf(...request)).toHaveLength(1);
  });

  test("the authChecker guards resolvers, and columns with their whole row at hand", async () => {
    expect(await api.error("{ secret }", {}, member)).toMatchObject({ code: "UNAUTHORIZED" });
    expect(await api.data("{ secret }", {}, await api.key(["staff"]))).toEqual({ secret: "told" });
    const { data, errors } = await api.ask("{ users { email } }", {}, member);
    expect([data.users, errors.length]).toEqual([[{ email: "user1@example.com" }, { email: null }], 1]);
    const guess = '{ usersCount(where: { email: { startsWith: "user2" } }) }';
    expect(await api.error(guess, {}, member)).toMatchObject({ code: "FORBIDDEN" });
  });

  test("the container makes a resolver for each request", async () => {
    expect(await api.data("{ greet }", {}, member)).toEqual({ greet: "Hello, ann" });
    expect(await api.data("{ greet }", {}, await api.key([], "bob"))).toEqual({ greet: "Hello, bob" });
  });

  test.each(["ws", "sse"])(
    "a topic reaches a subscriber over %s, whose rules the row is read under",
    async (transport) => {
      await subscriptionsOpen(api.url, 0);
      const stream = closedAfterTest(subscriber(transport, api.url, "subscription { announced { title } }", member));
      await subscriptionsOpen(api.url, 1);
      await api.data("mutation { a: announce(id: 3) b: announce(id: 2) c: announce(id: 1) }", {}, member);
      await until(() => stream.events.length === 2);
      expect([stream.events, stream.errors]).toEqual([[null, { title: "Post 1" }], []]);
    },
  );

  test.each([
    ["{ users(take: 12) { name } }", undefined],
    ["{ users(take: 13) { name } }", "FACET_MAX_COST"],
    ["{ repeat(times: 5000) { id } }", undefined],
    ["query ($n: Int = 2501) { repeat(times: $n) { id a: id } }", "FACET_MAX_COST"],
    ["{ repeat { name } }", undefined],
    ["{ repeat(times: -9000) { id } users(take: 13) { name } }", "FACET_MAX_COST"],
  ])("complexity counts in %s", async (query, limit) => {
    const error = await api.error(query, {}, member);
    expect(error && (error.limit ?? error)).toBe(limit);
  });

  test("a JSON literal reaches a hand-written resolver", async () => {
    expect(await api.data("{ a: echo(value: { x: { y: 1 } }) b: echo(value: [{ x: 2 }]) }", {}, member)).toEqual({
      a: { x: { y: 1 } },
      b: [{ x: 2 }],
    });
  });
});

describe("start-up", () => {
  const datamodel = loadDatamodel("prisma/schema");
  const build = (options, module = {}) =>
    buildApi({ prisma: example.prisma, modules: [{ name: "test", ...module }], ...options }, datamodel, {});

  @ObjectType("Beast")
  @Model({ prisma: "Beast" })
  class Creature {
    @Field(() => Int) id!: number;
    @Field() description!: string;
    @Field({ simple: true, defaultValue: "" }) @Authorized() @UseMiddleware(Shout) name!: string;
  }

  @Resolver(() => Creature)
  class CreatureResolver {
    @FieldResolver() @Directive("@upper") description(): string {
      return "";
    }

    @Subscription(() => Int, { subscribe: () => pubSub.subscribe("A"), filter: () => true }) count() {
      return 1;
    }
  }

  @Resolver()
  class MixedResolver {
    constructor(
      readonly clock: Clock,
      readonly greeter: Greeter,
    ) {}
  }

  const beasts = { models: [Creature], resolvers: [CreatureResolver] };
  const container = { get: (type) => new type() };

  test.each([
    [{ container }, { resolvers: [OwnResolver] }, "OwnResolver.announced: `topics` needs a `pubSub`"],
    [
      { container },
      { resolvers: [MixedResolver], services: [provide(Clock, () => ({}))] },
      "The container is not asked",
    ],
    [{ authChecker: () => true }, beasts, "Beast.name has a simple resolver, which runs no authChecker"],
    [{ globalMiddlewares: [function log() {}] }, {}, "globalMiddlewares[0] must be an arrow function"],
    [{ authMode: "null" }, {}, "needs an authChecker"],
    [{ container: {} }, {}, "container must have a method `get`"],
    [{ pubSub: {} }, {}, "pubSub must have a method `subscribe(topic)`"],
    [{ resolvers: [OwnResolver] }, {}, "resolvers: Resolvers belong to a module"],
  ])("refuses what cannot work (%#)", (options, module, message) => {
    expect(() => build(options, module)).toThrow(message);
  });

  test("tells of what has no effect", () => {
    const { notices } = build({ globalMiddleware: [], emitSchemaFile: true }, beasts).description;
    expect(notices).toEqual(
      expect.arrayContaining(
        [
          '@Directive("@upper"), as on CreatureResolver.description, does nothing',
          "CreatureResolver.count has a `subscribe`, so its",
          "Beast.name has a simple resolver, which runs no @UseMiddleware.",
          "The defaultValue of Beast.name is not used.",
          "Beast.description has a resolver of its own, so the column is left out of inputs, filters",
          '"globalMiddleware" in the configuration. Did you mean "globalMiddlewares"?',
          "`facet schema` prints the schema",
        ].map((part) => expect.stringContaining(part)),
      ),
    );
  });

  test("has nothing to tell of the example project", () => {
    expect(buildApi(example, datamodel, {}).description.notices).toEqual([]);
  });

  test("passes TypeGraphQL's other options on", () => {
    @ObjectType()
    class Lonely {
      @Field() note!: string;
    }
    const { schema } = build({ orphanedTypes: [Lonely], nullableByDefault: true });
    expect(String(schema.getType("Lonely").getFields().note.type)).toBe("String");
  });
});
