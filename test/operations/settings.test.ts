import { execFileSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { anyone, BytesScalar, DecimalScalar, JSONScalar, Model, sql as fragment, Sql } from "facet-graphql";
import { Field, Float, Int, ObjectType } from "type-graphql";
import { readSchemaFiles } from "../../packages/prisma/src/index.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { createTestDatabase, generateFixtureClient } from "../database.js";
import { facet } from "../facet.js";
import { WAYS_IN } from "../pgbouncer.js";
import { sql } from "../sql.js";
import { ADMIN_KEY, startFacet } from "../startFacet.js";
import { subscriber, subscriptionsOpen } from "../subscribers.js";
import { describeSlow } from "../suite.js";
import { tempFolder } from "../tempFolder.js";
import { until } from "../until.js";
import { setUnusually } from "../unusualSettings.js";
import { walkPages } from "../walkPages.js";

const schemaDir = fileURLToPath(new URL("schema", import.meta.url));
const maybe = { nullable: true };

@ObjectType()
@Model({ history: true, search: ["text"], allow: { read: anyone } })
class Sample {
  @Field(() => Int) id!: number;
  @Field() text!: string;
  @Field(maybe) name!: string;
  @Field(() => Float, maybe) single!: number;
  @Field(() => Float, maybe) ratio!: number;
  @Field(() => BytesScalar, maybe) bytes!: Buffer;
  @Field(maybe) at!: Date;
  @Field(() => JSONScalar, maybe) meta!: unknown;
  @Field(() => DecimalScalar, maybe) cash!: string;
  @Sql((row) => fragment`${row.at} - timestamptz '2026-01-01Z'`) @Field(maybe) age!: string;
}

const VALUES = { name: "Ash", single: 1234567, ratio: 0.1 + 0.2, bytes: "AFz/", at: "2026-02-03T04:05:06.789Z" };
const FIELDS = "name single ratio bytes at age";
const ROW = { ...VALUES, age: "33 days 04:05:06.789" };

describe.each(WAYS_IN)("whatever the database is set to, %s", (_, wayIn) => {
  let database, way, api;
  beforeAll(async () => {
    database = await createTestDatabase({ schemaDir });
    await sql(database.url, "CREATE SCHEMA extensions; ALTER EXTENSION citext SET SCHEMA extensions");
    await setUnusually(database.url);
    way = await wayIn(database.url);
    const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
    const config = { prisma: PrismaClient, modules: [{ name: "samples", models: [Sample] }] };
    api = await startFacet({ schemaDir, config, databaseUrl: way.url, env: { DATABASE_DIRECT_URL: database.url } });
  });
  afterAll(async () => {
    await api?.close();
    await way?.close();
    await database.drop();
  });

  test("values are written, read, filtered, heard and put back as they are", async () => {
    const stream = subscriber("sse", api.url, `subscription { sampleChanged { node { ${FIELDS} } } }`, null);
    await subscriptionsOpen(api.url, 1);
    const create = `mutation ($data: SampleCreateInput!) { createSample(data: $data) { ${FIELDS} } }`;
    expect(await api.data(create, { data: { ...VALUES, text: "" } })).toEqual({ createSample: ROW });
    await until(() => stream.events.length > 0).finally(stream.close);
    expect(stream.events).toEqual([{ node: ROW }]);

    const { facetOperationId: id } = await api.data("mutation { deleteSample(id: 1) { id } facetOperationId }");
    await api.data("mutation ($id: ID!) { facetUndo(operation: $id) { count } }", { id });
    const where = Object.fromEntries(
      Object.entries({ ...VALUES, name: "ASH" }).map(([name, equals]) => [name, { equals }]),
    );
    const read = `query ($where: SampleWhereInput) { samples(where: $where) { ${FIELDS} } }`;
    expect(await api.data(read, { where })).toEqual({ samples: [ROW] });
    const lookups = await Promise.all([1, 2, 3, 4].map(() => api.data(`{ sample(id: 1) { ${FIELDS} } }`)));
    expect(lookups).toEqual(Array(4).fill({ sample: ROW }));
    const { unrestrictedDb } = api.facet.context({ caller: { roles: [] } });
    expect(await unrestrictedDb.sample.aggregate({ _max: { ratio: true } })).toEqual({ _max: { ratio: 0.1 + 0.2 } });
  });

  test("a search is paged to its end", async () => {
    await sql(
      database.url,
      `INSERT INTO public."Sample" (text) SELECT repeat('tea and ', 1 + n % 7) FROM generate_series(1, 30) n`,
    );
    const pages = await walkPages(api, "samplesConnection", 'search: "tea"', "id", { size: 2 });
    expect(new Set(pages.map(({ id }) => id)).size).toBe(30);
  });
});

describeSlow("money", () => {
  const hasGerman = execFileSync("locale", ["-a"], { encoding: "utf8" }).includes("de_DE.utf8");
  if (!hasGerman) console.warn("The locale de_DE.UTF-8 is not installed, so money is not tried under it.");

  (hasGerman ? test : test.skip)("is the same amount under a locale that writes a decimal comma", async () => {
    const { url, drop } = await createTestDatabase({ schemaDir });
    closedAfterTest({ close: drop });
    await sql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET lc_monetary = 'de_DE.UTF-8'`);
    const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
    const config = { prisma: PrismaClient, modules: [{ name: "samples", models: [Sample] }] };
    const api = closedAfterTest(await startFacet({ schemaDir, config, databaseUrl: url }));
    await api.data(`mutation {
      createSamples(data: [{ text: "", cash: "12.35" }, { text: "", cash: "1" }]) { count }
      updateSamples(where: { cash: { in: ["12.35", "0.5"] } }, increment: { cash: "0.5" }) { count }
      upsertSamples(by: [id], data: [{ id: 2, text: "", cash: "-1234.56" }]) { id }
      createSample(data: { text: "", cash: "0.01" }) { id } }`);
    const headers = { authorization: `Bearer ${ADMIN_KEY}` };
    await fetch(`${api.url}/import?model=Sample`, {
      method: "POST",
      headers,
      body: '[{ "text": "a", "cash": "7.25" }]',
    });
    const { facetOperationId: id } = await api.data("mutation { deleteSample(id: 2) { id } facetOperationId }");
    await api.data("mutation ($id: ID!) { facetUndo(operation: $id) { count } }", { id });
    const amounts = ["12.85", "-1234.56", "0.01", "7.25"].map((cash) => ({ cash }));
    expect(await sql(url, 'SELECT cash::numeric FROM "Sample" ORDER BY id')).toEqual(amounts);
    expect(await api.data('{ samples(where: { cash: { lte: "12.85", not: "1.285" } }) { cash } }')).toEqual({
      samples: amounts,
    });
  });
});

describeSlow("the command", () => {
  test("migrates, adopts and gives keys to such a database as to any other", async () => {
    const adopted = async (unusual: boolean) => {
      const { url, drop } = await createTestDatabase({ empty: true });
      closedAfterTest({ close: drop });
      if (unusual) await setUnusually(url);
      const example = { cwd: tempFolder(), env: { DATABASE_URL: url }, inProcess: true };
      await facet(example, "migrate", "deploy");
      await facet(example, "key", "create", "--role", "editor", "--expires", "2099-02-03T04:05:06Z");
      expect(await facet(example, "key", "list")).toContain("2099-02-03");
      expect(await facet(example, "migrate", "status")).toContain("agree");
      await sql(
        url,
        `ALTER TABLE public."Beast" ADD seen date DEFAULT '2026-02-03', ADD size real DEFAULT 1234567, ADD mark bytea DEFAULT '\\x5c'`,
      );
      const cwd = tempFolder();
      await facet({ cwd }, "init", "--from-database", url);
      return readSchemaFiles(path.join(cwd, "prisma/schema")).map(([, text]) => text);
    };
    const schema = await adopted(true);
    expect(schema.join()).toContain("@default(1234567)");
    expect(schema).toEqual(await adopted(false));
  });
});
