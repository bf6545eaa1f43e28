import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { DateScalar, DecimalScalar, Model, type Related, TimeScalar } from "facet-graphql";
import { Field, Float, Int, ObjectType } from "type-graphql";
import { withClient } from "../../packages/db/src/index.js";
import { createTestDatabase, generateFixtureClient } from "../database.js";
import { startFacet } from "../startFacet.js";
import { walkPages } from "../walkPages.js";

const maybe = { nullable: true };

@ObjectType()
@Model({})
class Client {
  @Field(() => Int) id!: number;
  @Field(maybe) code!: string;
  @Field(maybe) email!: string;
  @Field(() => [Order]) orders!: Order[];
}

@ObjectType()
@Model({ history: true })
class Order {
  @Field(() => Int) id!: number;
  @Field(() => Client, maybe) client!: Related<Client>;
  @Field(() => [String]) tags!: string[];
  @Field(() => [Int]) sizes!: number[];
  @Field(maybe) until!: Date;
  @Field(() => DateScalar, maybe) day!: Date;
  @Field(() => TimeScalar, maybe) closes!: Date;
  @Field(() => TimeScalar, maybe) opens!: Date;
  @Field(() => Float, maybe) weight!: number;
  @Field(() => DecimalScalar, maybe) total!: unknown;
  @Field(() => Int, maybe) twice!: number;
  @Field(() => Int, maybe) not!: number;
}

@ObjectType()
@Model({})
class Log {
  @Field(() => Int) id!: number;
  @Field() text!: string;
}

@ObjectType()
@Model({})
class Visit {
  @Field(() => Int) year!: number;
}

let api, database;
beforeAll(async () => {
  const schemaDir = fileURLToPath(new URL("schema", import.meta.url));
  const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
  database = await createTestDatabase({ empty: true });
  await withClient(database.url, (client) => client.query(fs.readFileSync(`${schemaDir}/../tables.sql`, "utf8")));
  const modules = [{ name: "legacy", models: [Client, Order, Log, Visit] }];
  api = await startFacet({ databaseUrl: database.url, schemaDir, config: { prisma: PrismaClient, modules } });
});
afterAll(async () => (await api.close(), await database.drop()));
beforeEach(() =>
  api.sql(`TRUNCATE "Client", "Order", "Log" RESTART IDENTITY;
    INSERT INTO "Client" (code, email) VALUES ('Ab', 'Ann@Example.com'), (NULL, NULL)`),
);

const orders = (column, ...values) =>
  api.sql(`INSERT INTO "Order" ("clientCode", ${column}) VALUES ${values.map((value) => `('Ab', '${value}')`)}`);
const atRootAndNested = async (field) => {
  const data = await api.data(`{ orders { ${field} } client(id: 1) { orders { ${field} } } }`);
  expect(data.client.orders).toEqual(data.orders);
  return data.orders.map((row) => row[field]);
};
const pagedIds = async (column) =>
  (await walkPages(api, "ordersConnection", `orderBy: { ${column}: asc }`, "id", { size: 1 })).map(({ id }) => id);

test("a create that a trigger diverts fails, and leaves nothing behind", async () => {
  expect(await api.error(`mutation { createLog(data: { text: "x" }) { id } }`)).toMatchObject({ code: "CONFLICT" });
  expect(await api.data("{ logsCount }")).toEqual({ logsCount: 0 });
});

test("a write that a trigger stops says so", async () => {
  await api.sql(`INSERT INTO "Log" (text) VALUES ('x')`);
  for (const write of ["deleteLog(id: 1)", `updateLog(id: 1, data: { text: "y" }, where: { text: { equals: "x" } })`]) {
    expect((await api.error(`mutation { ${write} { id } }`)).message).toMatch(/^A trigger in the database stopped/);
  }
});

test.each([
  ["updateClient(id: 2, data: { orders: { connect: { id: 1 } } })", "data.orders.connect.0"],
  ["updateClient(id: 2, data: { orders: { create: {} } })", "data.orders.create.0"],
  ["updateOrder(id: 1, data: { client: { connect: { id: 2 } } })", "data.client.connect"],
  ["createOrder(data: { client: { create: {} } })", "data.client.create"],
])("%s is refused, because the key that it would link by is null", async (write, path) => {
  await orders("weight", 1);
  expect((await api.error(`mutation { ${write} { id } }`)).fields).toEqual({
    [path]: "That Client has no code, by which Order rows refer to it.",
  });
  expect(await api.data("{ orders { client { id } } }")).toEqual({ orders: [{ client: { id: 1 } }] });
});

test.each([
  [`email: { startsWith: "ann" }`],
  [`email: { contains: "example.COM" }`],
  [`code: { equals: "aB", mode: insensitive }`],
  [`code: { endsWith: "B", mode: insensitive }`],
])("%s finds what PostgreSQL's own comparison would", async (where) => {
  expect(await api.data(`{ clients(where: { ${where} }) { id } }`)).toEqual({ clients: [{ id: 1 }] });
  expect(await api.data(`mutation { deleteClients(where: { ${where} }) { count } }`)).toEqual({
    deleteClients: { count: 1 },
  });
});

test("a list of an extension's type is read and written", async () => {
  await orders("tags", '{A,"b, c"}');
  expect(await atRootAndNested("tags")).toEqual([["A", "b, c"]]);
  expect(await api.data(`mutation { createOrder(data: { tags: ["x"] }) { tags } }`)).toEqual({
    createOrder: { tags: ["x"] },
  });
});

test("a time with a zone is shown in UTC", async () => {
  await orders("opens", "10:00+02", "23:00-05:30");
  expect(await atRootAndNested("opens")).toEqual(["08:00:00.000Z", "04:30:00.000Z"]);
});

test.each([
  ["closes", ["00:00", "24:00", "12:00", "24:00"]],
  ["total", ["-Infinity", "Infinity", "1", "NaN"]],
])("paging by %s passes %j", async (column, values) => {
  await orders(column, ...values);
  expect(await pagedIds(column)).toEqual([1, 3, 2, 4]);
  const page = `query($after: String) { client(id: 1) {
    ordersConnection(orderBy: { ${column}: asc }, after: $after) { edges { cursor node { id } } } } }`;
  const edges = async (after?) => (await api.data(page, { after })).client.ordersConnection.edges;
  expect(await edges((await edges())[2].cursor)).toMatchObject([{ node: { id: 4 } }]);
});

test.each([
  ["until", "infinity"],
  ["until", "0044-03-15 BC"],
  ["day", "-infinity"],
  ["weight", "NaN"],
])("%s of %s is an error at that field alone", async (column, value) => {
  await orders(column, value);
  // The second time, the operation is compiled.
  for (let run = 1; run <= 2; run++) {
    const { data, errors } = await api.ask(`{ orders { id ${column} } }`);
    expect(data).toEqual({ orders: [{ id: 1, [column]: null }] });
    expect(errors).toMatchObject([{ path: ["orders", 0, column], extensions: { code: "CONFLICT" } }]);
  }
  const { facetHistory } = await api.data(`{ facetHistory(first: 1) { entries { after } } }`);
  expect(facetHistory.entries[0].after[column]).toBeUndefined();
});

test("a cursor on such a value, and a list with a NULL, are errors that name the column", async () => {
  await orders("until", "infinity");
  expect(await api.error("{ ordersConnection(orderBy: { until: asc }) { edges { cursor } } }")).toMatchObject({
    code: "CONFLICT",
    message: expect.stringContaining("Order.until"),
  });
  await orders("weight", "NaN");
  const byWeight = await api.error("{ ordersConnection(orderBy: { weight: asc }) { edges { cursor } } }");
  expect(byWeight.message).toContain("Order.weight");
  await orders("sizes", "{1,NULL}");
  expect(await api.error("{ orders { sizes } }")).toMatchObject({
    code: "CONFLICT",
    message: expect.stringContaining("sizes"),
  });
});

test("a generated column and a missing partition are refused by name", async () => {
  const generated = { "data.twice": "The database generates this value. Leave it out." };
  await orders("weight", 1);
  expect((await api.error("mutation { createOrder(data: { twice: 1 }) { id } }")).fields).toEqual(generated);
  expect((await api.error("mutation { updateOrder(id: 1, data: { twice: 1 }) { id } }")).fields).toEqual(generated);
  expect((await api.error("mutation { createVisit(data: { year: 1 }) { year } }")).message).toContain("partition");
});

test("what cannot be compared is not offered for it", async () => {
  const names = (type) => Object.keys(api.facet.schema.getType(type).getFields());
  expect(names("OrderWhereInput")).not.toContain("not");
  expect(names("OrderOrderByInput").filter((name) => ["not", "opens", "closes"].includes(name))).toEqual(["closes"]);
});

test("reading a materialized view that was never filled says what to do", async () => {
  await api.sql("CREATE MATERIALIZED VIEW unfilled AS SELECT 1 AS one WITH NO DATA");
  await expect(api.sql("SELECT one FROM unfilled")).rejects.toThrow("Run REFRESH MATERIALIZED VIEW");
});
