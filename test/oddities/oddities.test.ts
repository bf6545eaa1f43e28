import { fileURLToPath } from "node:url";
import { Min } from "class-validator";
import { anyone, JSONScalar, Model } from "facet-graphql";
import { Arg, Ctx, Field, Int, Mutation, ObjectType, Query, Resolver } from "type-graphql";
import { createTestDatabase, generateFixtureClient } from "../database.js";
import { WAYS_IN } from "../pgbouncer.js";
import { forAll } from "../random/Dice.js";
import { startFacet } from "../startFacet.js";

const maybe = { nullable: true };
const open = { history: true, allow: { read: anyone, write: anyone } };
const LONG = "thisRelationHasANameThatIsSoLongThatPostgresWouldCutItShortOfItsEnd";
const LONG_FIELD = "thisFieldHasANameThatIsSoLongThatPostgresWouldCutItShortOfItsVeryEnd";

@ObjectType()
@Model(open)
class Label {
  @Field(() => Int) id!: number;
  @Field() name!: string;
  @Field(maybe) code!: string;
  @Field(() => Int) @Min(0) stock!: number;
  @Field(() => [JSONScalar]) notes!: unknown[];
  @Field(() => [Item]) items!: Item[];
  @Field(() => [Item]) checks!: Item[];
  @Field(() => [Item]) thisRelationHasANameThatIsSoLongThatPostgresWouldCutItShortOfItsEndOne!: Item[];
  @Field(() => [Item]) thisRelationHasANameThatIsSoLongThatPostgresWouldCutItShortOfItsEndTwo!: Item[];
}

@ObjectType()
@Model(open)
class Item {
  @Field(() => Int) id!: number;
  @Field(maybe) ok!: boolean;
  @Field(() => [Item]) follows!: Item[];
  @Field(() => [Item]) fans!: Item[];
  @Field(() => Int, maybe) thisFieldHasANameThatIsSoLongThatPostgresWouldCutItShortOfItsVeryEnd!: number;
}

@ObjectType()
@Model(open)
class Sample {
  @Field() sensor!: string;
  @Field() takenAt!: Date;
  @Field(() => Int) level!: number;
  @Field(maybe) seenAt!: Date;
}

@Resolver()
class HandWritten {
  @Mutation(() => String)
  async take(
    @Ctx() { db },
    @Arg("method") method: string,
    @Arg("n", () => Int) n: number,
    @Arg("swallow", maybe) swallow: boolean,
  ) {
    const write = db.label[method]({ where: { id: 1 }, data: { stock: { decrement: n } } });
    await (swallow ? write.catch(() => undefined) : write);
    return "taken";
  }

  @Mutation(() => [String])
  async restock(@Ctx() { db }) {
    const missing = { where: { id: 9 }, data: { stock: 1 } };
    const outcomes = await Promise.allSettled([
      db.label.update({ ...missing, where: { id: 1 } }),
      db.label.update(missing),
    ]);
    return outcomes.map(({ status }) => status);
  }

  @Mutation(() => [Sample])
  async unrestricted(@Ctx() { unrestrictedDb: { sample } }) {
    const change = (takenAt, level) =>
      sample.update({ where: { sensor_takenAt: { sensor: "s", takenAt } }, data: { level } });
    await change("2026-01-01T10:00:00.123456Z", 1);
    await change((await sample.findFirst({ where: { level: 789 } })).takenAt, 2);
    return sample.findMany({ select: { sensor: true, takenAt: true, seenAt: true }, orderBy: { takenAt: "asc" } });
  }

  @Query(() => String)
  async viaPrisma(@Ctx() { db, unrestrictedDb }) {
    const passing = await db.label.findMany({
      where: { checks: { every: { ok: false } }, id: 1 },
      select: { id: true },
    });
    const item = await unrestrictedDb.item.findUnique({
      where: { id: 1 },
      select: { label: { select: { price: true } } },
    });
    return JSON.stringify([passing, item.label.price.toFixed()]);
  }
}

describe.each(WAYS_IN)("served %s", (_, connect) => {
  let api, database, way;
  beforeAll(async () => {
    const schemaDir = fileURLToPath(new URL("schema", import.meta.url));
    const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
    const modules = [{ name: "oddities", models: [Label, Item, Sample], resolvers: [HandWritten] }];
    database = await createTestDatabase({ schemaDir });
    way = await connect(database.url);
    api = await startFacet({
      schemaDir,
      databaseUrl: way.url,
      env: { DATABASE_DIRECT_URL: database.url },
      config: { prisma: PrismaClient, modules },
    });
  });
  beforeEach(() =>
    api.sql(`TRUNCATE "Label", "Item", "Sample" RESTART IDENTITY CASCADE;
    INSERT INTO "Label" (name, code, stock, notes, price) VALUES
      ('Red', 'ab', 10, ARRAY['null', '1']::jsonb[], 12345678901234567890.0000000123), ('Green', NULL, 0, '{}', 0);
    INSERT INTO "Item" (ok, "labelId", "oneId", "twoId", long) VALUES (NULL, 1, 1, 2, 7), (false, 2, 2, 1, 8);
    INSERT INTO "Sample" SELECT 's', '2026-01-01 10:00:00.123Z'::timestamptz + n * interval '1 microsecond', n, '2026-01-01 10:00:00.123456Z'
    FROM unnest('{789, 0, 456}'::int[]) n`),
  );
  afterAll(async () => (await api.close(), await way.close(), await database.drop()));

  describe("a column whose collation ignores case", () => {
    test("is looked up alike alone and together", () =>
      forAll(3, 20, async (dice) => {
        const lookups = dice.times(2, 4, () => `label(name: "${dice.pick(["RED", "red", "gREEN", "blue"])}") { id }`);
        const together = await api.data(`{ ${lookups.map((lookup, at) => `a${at}: ${lookup}`).join(" ")} }`);
        for (const [at, lookup] of lookups.entries())
          expect(together[`a${at}`]).toEqual((await api.data(`{ ${lookup} }`)).label);
        expect(await api.data('{ a: label(name: "RED") { id } b: label(name: "green") { id } }')).toEqual({
          a: { id: 1 },
          b: { id: 2 },
        });
      }));

    test.each([
      'name: { contains: "ED" }',
      'name: { startsWith: "r", mode: insensitive }',
      'name: { equals: "RED", mode: insensitive }',
      'code: { endsWith: "B", mode: insensitive }',
    ])("can be searched, in a read and in a write: %s", async (filter) => {
      expect(await api.data(`{ labels(where: { ${filter} }) { id } }`)).toEqual({ labels: [{ id: 1 }] });
      expect(await api.data(`mutation { updateLabels(where: { ${filter} }, data: { stock: 1 }) { count } }`)).toEqual({
        updateLabels: { count: 1 },
      });
    });
  });

  test("`every` does not pass a NULL in the API, and does in `db`, as in Prisma; nested decimals are exact", async () => {
    const where = "{ checks: { every: { ok: { equals: false } } } }";
    expect(await api.data(`{ labels(where: ${where}) { id } viaPrisma }`)).toEqual({
      labels: [{ id: 2 }],
      viaPrisma: '[[{"id":1}],"12345678901234567890.0000000123"]',
    });
    await api.data(`mutation { updateLabels(where: ${where}, data: { stock: 5 }) { count } }`);
    expect(await api.data("{ labels { stock } }")).toEqual({ labels: [{ stock: 10 }, { stock: 5 }] });
  });

  test("names of any length are read", async () => {
    expect(
      await api.data(`{ label(id: 1) { a: ${LONG}One { ${LONG_FIELD} } b: ${LONG}Two { ${LONG_FIELD} } } }`),
    ).toEqual({
      label: { a: [{ [LONG_FIELD]: 7 }], b: [{ [LONG_FIELD]: 8 }] },
    });
  });

  test("a JSON null in a list is shown", async () => {
    expect(await api.data("{ label(id: 1) { notes } }")).toEqual({ label: { notes: [null, 1] } });
  });

  test("a many-to-many relation of a model with itself is read the way round that Prisma wrote it", async () => {
    await api.data("mutation { updateItem(id: 1, data: { follows: { connect: { id: 2 } } }) { id } }");
    expect(await api.data("{ items { follows { id } fans { id } } }")).toEqual({
      items: [
        { follows: [{ id: 2 }], fans: [] },
        { follows: [], fans: [{ id: 1 }] },
      ],
    });
  });

  test("`set: []` lets go of 40,000 links", async () => {
    await api.sql(
      `INSERT INTO "Item" (ok) SELECT true FROM generate_series(1, 40000); INSERT INTO _links SELECT id, 1 FROM "Item"`,
    );
    expect(await api.data("mutation { updateLabel(id: 1, data: { items: { set: [] } }) { itemsCount } }")).toEqual({
      updateLabel: { itemsCount: 0 },
    });
  });

  describe.each(["update", "updateMany"])("what a decrement in db.%s comes to", (method) => {
    const stock = async () => (await api.data("{ label(id: 1) { stock } }")).label.stock;

    test("is validated", async () => {
      await api.data(`mutation { take(method: "${method}", n: 10) }`);
      expect(await api.error(`mutation { take(method: "${method}", n: 40) }`)).toMatchObject({
        code: "BAD_USER_INPUT",
        fields: { stock: "stock must not be less than 0." },
      });
      expect(await stock()).toBe(0);
    });

    test("is not committed when the resolver catches the error", async () => {
      expect((await api.error(`mutation { take(method: "${method}", n: 40, swallow: true) }`)).code).toBe("CONFLICT");
      expect(await stock()).toBe(10);
    });
  });

  test("a caught error of a write that changed nothing lets the others commit", async () => {
    expect(await api.data("mutation { restock }")).toEqual({ restock: ["fulfilled", "rejected"] });
    expect(await api.data("{ label(id: 1) { stock } }")).toEqual({ label: { stock: 1 } });
  });

  describe("microseconds in a key", () => {
    const at = (digits) => `2026-01-01T10:00:00.${digits}Z`;
    const levels = async () => (await api.data("{ samples { level } }")).samples.map(({ level }) => level);

    test("are shown, while other instants keep to milliseconds", async () => {
      expect((await api.data("{ samples { takenAt seenAt } }")).samples).toEqual(
        ["123", "123456", "123789"].map((digits) => ({ takenAt: at(digits), seenAt: at("123") })),
      );
    });

    test.each([
      ["123", 0],
      ["123000", 0],
      ["123456", 456],
      ["123789", 789],
    ])("find, change and delete just the row at .%s", async (digits, level) => {
      const key = `sensor: "s", takenAt: "${at(digits)}"`;
      const { sample, twin } = await api.data(
        `query($at: DateTime!) { sample(${key}) { level nodeId } twin: sample(sensor: "s", takenAt: $at) { level nodeId } }`,
        { at: at(digits) },
      );
      expect([sample.level, twin.level]).toEqual([level, level]);
      expect(await api.data(`{ node(nodeId: "${sample.nodeId}") { ... on Sample { level } } }`)).toEqual({
        node: { level },
      });
      expect(await api.data(`mutation { updateSample(${key}, data: { level: -1 }) { level } }`)).toEqual({
        updateSample: { level: -1 },
      });
      expect(await levels()).toEqual([0, 456, 789].map((one) => (one === level ? -1 : one)));
      await api.data(`mutation { deleteSample(${key}) { level } }`);
      expect(await levels()).toEqual([0, 456, 789].filter((one) => one !== level));
    });

    test("are stored as given, or as the database made them, and have a history of their own", async () => {
      const { given, made } = await api.data(`mutation {
      given: createSample(data: { sensor: "s", takenAt: "${at("123001")}", level: 1 }) { takenAt level }
      made: createSample(data: { sensor: "t", level: 2 }) { takenAt } }`);
      expect(given).toEqual({ takenAt: at("123001"), level: 1 });
      expect(await api.sql(`SELECT level FROM "Sample" WHERE "takenAt" = $1`, [made.takenAt])).toEqual([{ level: 2 }]);
      const history = await api.data(
        `{ facetHistory(model: "Sample", key: { sensor: "s", takenAt: "${at("123001")}" }) { entries { key } } }`,
      );
      expect(history.facetHistory.entries).toEqual([{ key: { sensor: "s", takenAt: at("123001") } }]);
    });

    test("reach and leave Prisma Client whole in unrestrictedDb", async () => {
      expect((await api.data("mutation { unrestricted { takenAt seenAt level } }")).unrestricted).toEqual(
        ["123", "123456", "123789"].map((digits, level) => ({ takenAt: at(digits), seenAt: at("123"), level })),
      );
    });

    test("count in a filter that gives them, and in a cursor", async () => {
      expect(await api.data(`{ ms: samplesCount(where: { takenAt: { equals: "${at("123")}" } }) }`)).toEqual({ ms: 1 });
      await api.data(
        `mutation { deleteSamples(where: { takenAt: { in: ["${at("123456")}", "${at("123457")}"] } }) { count } }`,
      );
      expect(await levels()).toEqual([0, 789]);
      const first = (await api.data("{ samplesConnection(first: 1) { pageInfo { endCursor } } }")).samplesConnection
        .pageInfo.endCursor;
      expect(await api.data(`{ samplesConnection(after: "${first}") { nodes { level } } }`)).toEqual({
        samplesConnection: { nodes: [{ level: 789 }] },
      });
    });
  });
});
