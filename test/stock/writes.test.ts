import { fileURLToPath } from "node:url";
import { generateFixtureClient } from "../database.js";
import { forAll } from "../random/Dice.js";
import { randomRequest } from "../random/randomRequest.js";
import { startFacet } from "../startFacet.js";
import { TENANT_SECRET, tenantToken } from "../tenants/startTenants.js";
import { hookCalls, stock } from "./models.js";

const [ME, BUYER] = [tenantToken("A"), tenantToken("A", "u2", { roles: ["buyer"] })];
const TABLES = ["Item", "Shelf", "Label", "Ledger", "Reading", "_ItemToLabel"];
const range = (length) => Array.from({ length }, (_, index) => index);

let api;
beforeAll(async () => {
  const schemaDir = fileURLToPath(new URL("schema", import.meta.url));
  const { PrismaClient } = await import(await generateFixtureClient(schemaDir));
  const config = { prisma: PrismaClient, modules: [stock] };
  api = await startFacet({ schemaDir, config, env: { FACET_JWT_SECRET: TENANT_SECRET, FACET_MAX_LIST_ROWS: "3000" } });
});
afterAll(() => api.close());
beforeEach(async () => {
  hookCalls.length = 0;
  await api.sql(`DELETE FROM "Item"; DELETE FROM "Shelf"; DELETE FROM "Label"; DELETE FROM "Ledger"; DELETE FROM "Reading";
    ALTER SEQUENCE "Item_id_seq" RESTART 1; DELETE FROM facet.change;
    INSERT INTO "Shelf" VALUES ('a', 'A', 'café'), ('b', 'B', 'theirs');
    INSERT INTO "Item" ("orgId", sku, stock, cost, "view count", "updatedAt") VALUES
      ('A', 'nail', 60, 5, NULL, '2020-01-01'), ('A', 'bolt', 0, 5, 7, '2020-01-01'), ('B', 'nail', 60, 5, NULL, '2020-01-01');
    INSERT INTO "Ledger" VALUES ('cash', 'A', 10, '{m}', '{"n": 12345678901234567890}'), ('bank', 'A', 20, '{}', NULL)`);
});

/** The answer of a mutation's one field. */
const write = async (field: string, key = ME) =>
  Object.values<any>(await api.data(`mutation { ${field} }`, {}, key))[0];
const column = async (expression: string, table = "Item") =>
  (await api.sql(`SELECT ${expression} AS value FROM "${table}" ORDER BY ${table === "Item" ? "id" : 1}`)).map(
    ({ value }) => value,
  );
const snapshot = () =>
  api.sql(`${TABLES.map((name) => `SELECT t::text FROM "${name}" t`).join(" UNION ALL ")} ORDER BY 1`);
const db = async (...call) => (await api.data("mutation($call: JSON!) { db(call: $call) }", { call }, ME)).db;

/** The field's error, once it is sure that nothing was written. */
async function refused(field: string, key = ME) {
  const before = await snapshot();
  const error = await api.error(`mutation { ${field} }`, {}, key);
  expect(await snapshot()).toEqual(before);
  return error;
}

async function expectRefusal(field: string, code: string, paths: string[], key = ME) {
  const error = await refused(field, key);
  expect([error?.code, Object.keys(error?.fields ?? {})]).toEqual([code, paths]);
}

describe("increment, push and merge", () => {
  test("100 decrements at once of a stock of 60 give 60 successes and a stock of 0", async () => {
    const take = () => api.error("mutation { updateItem(id: 1, increment: { stock: -1 }) { id } }", {}, ME);
    const errors = (await Promise.all(range(100).map(take))).filter(Boolean);
    const message =
      "The result is not valid. stock must not be less than 0. Give another value, or set the field through `data`.";
    expect(errors.map(({ fields }) => fields)).toEqual(Array(40).fill({ "increment.stock": message }));
    expect(await column("stock")).toEqual([0, 0, 60]);
  });

  test("single and bulk writes at once lose nothing", async () => {
    const changes = (n) => `increment: { views: 1 }, push: { log: [${n}] }, merge: { meta: { deep: { k${n}: true } } }`;
    await Promise.all(
      range(20).map((n) =>
        write(
          n % 2
            ? `updateItem(id: 1, ${changes(n)}) { id }`
            : `updateItems(where: {}, all: true, ${changes(n)}) { count }`,
        ),
      ),
    );
    const { items } = await api.data("{ items { views log meta } }");
    expect(items.map(({ views, log, meta }) => [views, log.length, Object.keys(meta?.deep ?? {}).length])).toEqual([
      [20, 20, 20],
      [17, 10, 10],
      [null, 0, 0],
    ]);
  });

  test("null counts as nothing yet, and the change is stamped and recorded", async () => {
    const changes = `data: { grade: good }, increment: { views: 2 }, push: { tags: "a" }, merge: { meta: { a: 1, b: null } }`;
    const changed = { grade: "good", tags: ["a"], meta: { a: 1 } };
    expect(await write(`updateItemsAndReturn(where: {}, all: true, ${changes}) { views grade tags meta }`)).toEqual([
      { views: 2, ...changed },
      { views: 9, ...changed },
    ]);
    expect(await column(`"updatedAt" > '2021-01-01'`)).toEqual([true, true, false]);
    expect(await api.sql(`SELECT count(*)::int FROM facet.change`)).toEqual([{ count: 5 }]);
  });

  test.each(["updateItem(id: 1,", "updateItemsAndReturn(where: { id: { equals: 1 } },"])(
    "%s keeps every digit",
    async (call) => {
      await api.sql(`UPDATE "Item" SET big = 9007199254740993, price = 1234567890123456789012345678.01, cash = 1.10, weight = 0.1,
      counted = '{2020-01-01 00:00:00.123456Z}', log = ARRAY['12345678901234567890'::jsonb],
      meta = '{"n": 12345678901234567890.10, "s": "1 \\"2\\"", "__proto__": 1, "o": {"x": [1e30], "y": 1}, "t": 1}'`);
      await write(
        `${call} increment: { big: "9007199254740993", price: "1000000000000000000000000000.01", cash: "-0.05", weight: 0.2 },
        push: { counted: ["2021-01-01T00:00:00Z"], log: [{ a: 0.30000000000000004 }, [1]] }, merge: { meta: { o: { y: null, z: 2 }, t: { u: 1 } } }) { id }`,
        BUYER,
      );
      expect(
        (
          await column(
            "ARRAY[big::text, price::text, cash::numeric::text, weight::text, counted::text, to_jsonb(log)::text, meta::text]",
          )
        )[0],
      ).toEqual([
        "18014398509481986",
        "2234567890123456789012345678.02",
        "1.05",
        "0.30000000000000004",
        '{"2020-01-01 00:00:00.123456+00","2021-01-01 00:00:00+00"}',
        '[12345678901234567890, {"a": 0.30000000000000004}, [1]]',
        `{"n": 12345678901234567890.10, "o": {"x": [1${"0".repeat(30)}], "z": 2}, "s": "1 \\"2\\"", "t": {"u": 1}, "__proto__": 1}`,
      ]);
    },
  );

  test.each([
    ["", "BAD_USER_INPUT", ["data"]],
    ["data: null, increment: null", "BAD_USER_INPUT", ["data"]],
    ["data: { stock: 1 }, increment: { stock: 1 }", "BAD_USER_INPUT", ["increment.stock"]],
    ["increment: { stock: null }, push: { tags: null }", "BAD_USER_INPUT", ["increment.stock", "push.tags"]],
    ["increment: { stock: -61 }", "BAD_USER_INPUT", ["increment.stock"]],
    ["increment: { stock: 2147483647, small: 32767 }", "BAD_USER_INPUT", ["increment.stock", "increment.small"]],
    ['increment: { big: "9223372036854775807" }', "BAD_USER_INPUT", ["increment.big"]],
    ['increment: { cash: "0.001" }', "BAD_USER_INPUT", ["increment.cash"]],
    ["increment: { weight: 1000 }", "BAD_USER_INPUT", ["increment.weight"]],
    ["data: { views: 1 }, increment: { doubled: 1 }", "BAD_USER_INPUT", ["increment.doubled"]],
    ['push: { tags: ["b", "c", "d"] }', "BAD_USER_INPUT", ["push.tags"]],
    ["merge: { meta: [1] }", "BAD_USER_INPUT", ["merge.meta"]],
    ["merge: { meta: { into: 1 } }", "BAD_USER_INPUT", ["merge.meta"]],
    ["increment: { stock: 941 }", "FORBIDDEN", []],
    ['increment: { price: "1" }', "FORBIDDEN", []],
    ["increment: { id: 1 }", "GRAPHQL_VALIDATION_FAILED", []],
  ])("%s is refused, alone and in bulk", async (changes, code, paths) => {
    await api.sql(`UPDATE "Item" SET small = 1, big = 1, tags = '{a}', meta = '["a list"]'`);
    await expectRefusal(`updateItem(id: 1, ${changes}) { id }`, code, paths);
    await expectRefusal(`updateItems(where: { stock: { gt: 0 } }, ${changes}) { count }`, code, paths);
  });

  test("a caller learns nothing of a value that it may write but not read, nor of a hidden row", async () => {
    const [small, large] = [-1, -9].map((amount) => `updateItem(id: 2, increment: { cost: ${amount} }) { id }`);
    expect(await refused(small)).toMatchObject({ code: "FORBIDDEN", message: expect.stringContaining("Item.cost") });
    expect(await refused(large)).toEqual(await refused(small));
    await expectRefusal("updateItem(id: 3, increment: { stock: -99 }) { id }", "NOT_FOUND", []);
    expect(await write("updateItems(where: {}, all: true, increment: { cost: -1 }) { count }")).toEqual({ count: 1 });
    expect(await column("cost")).toEqual([4, 5, 5]);
  });

  test("a hook sees the result as a plain value, and may refuse or change it", async () => {
    expect((await refused(`updateLedgers(where: {}, all: true, increment: { balance: 85 }) { count }`)).message).toBe(
      "That is too much.",
    );
    hookCalls.length = 0;
    const changes = `increment: { balance: -15 }, push: { notes: "a" }, merge: { meta: { a: 1 } }`;
    expect(await write(`updateLedgersAndReturn(where: {}, all: true, ${changes}) { name balance notes }`)).toEqual([
      { name: "bank", balance: 5, notes: ["a"] },
      { name: "cash", balance: 0, notes: ["a", "m"] },
    ]);
    expect(hookCalls).toEqual([
      ["bank", 20, 5],
      ["cash", 10, 0],
    ]);
    expect(await column("meta->>'n'", "Ledger")).toEqual(["12345678901234567890", null]);
  });
});

describe("the bulk writes that return their rows", () => {
  const CREATE = "mutation($data: [ItemCreateInput!]!) { createItemsAndReturn(data: $data) { sku shelf { code } } }";

  test("create them in the order given, and write and read them in one statement each", async () => {
    const wide = {
      orgId: "A",
      stock: 1,
      views: 1,
      small: 1,
      big: "1",
      weight: 1,
      cost: 1,
      grade: "good",
      tags: [],
      meta: 1,
    };
    const data = range(3000).map((n) => ({ ...wide, sku: `s${(n * 7) % 3000}`, ...(n % 2 && { shelfId: "a" }) }));
    api.statements.length = 0;
    expect((await api.data(CREATE, { data }, ME)).createItemsAndReturn).toEqual(
      data.map(({ sku, shelfId }) => ({ sku, shelf: shelfId ? { code: "café" } : null })),
    );
    expect(api.statements.filter((sql) => sql.startsWith("INSERT"))).toHaveLength(1);
    expect(api.statements.filter((sql) => sql.includes('"code"'))).toHaveLength(1);

    const all = "where: {}, all: true, increment: { stock: 1 }";
    await expectRefusal(`updateItemsAndReturn(${all}) { id }`, "LIMIT_EXCEEDED", []);
    expect(await write(`updateItems(${all}) { count }`)).toEqual({ count: 3002 });
  });

  test("write nothing unless the caller may read every row", async () => {
    const data = `[{ orgId: "A", code: "mine" }, { orgId: "B", code: "gift" }]`;
    await expectRefusal(`createShelvesAndReturn(data: ${data}) { id }`, "FORBIDDEN", [], BUYER);
    expect(await write(`createShelves(data: ${data}) { count }`, BUYER)).toEqual({ count: 2 });
  });

  test("return a row whose key has changed, no rows, and rows that are left as they are", async () => {
    expect(await write(`updateShelvesAndReturn(where: {}, all: true, data: { id: "z" }) { id }`)).toEqual([
      { id: "z" },
    ]);
    expect(await write(`createItemsAndReturn(data: []) { id }`)).toEqual([]);
    expect(await write(`upsertItems(by: id, data: []) { id }`)).toEqual([]);
    expect(await write(`updateItemsAndReturn(where: {}, all: true, data: {}) { id }`)).toEqual([{ id: 1 }, { id: 2 }]);
  });

  test("cost as many rows as they are given", async () => {
    const query =
      "mutation($data: [ItemCreateInput!]!) { createItemsAndReturn(data: $data) { labels(take: 1000) { id } } }";
    const data = range(1000).map((n) => ({ orgId: "A", sku: `s${n}` }));
    expect((await api.error(query, { data }, ME)).limit).toBe("FACET_MAX_COST");
    await api.data(query, { data: data.slice(0, 2) }, ME);
  });

  test("are methods of context.db", async () => {
    const select = { sku: true, cost: true, shelf: { select: { code: true } } };
    const data = [
      { orgId: "A", sku: "z", shelfId: "a", cost: 1, stock: 1 },
      { orgId: "A", sku: "y", cost: 1 },
    ];
    expect(await db("item", "createManyAndReturn", { data, select })).toMatchObject([
      { sku: "z", cost: 1, shelf: { code: "café" } },
      { sku: "y", cost: null, shelf: null },
    ]);
    const args = { where: { sku: "nail" }, data: { stock: { decrement: 1 } }, select: { id: true, stock: true } };
    expect(await db("item", "updateManyAndReturn", args)).toEqual([{ id: 1, stock: 59 }]);
  });
});

describe("a bulk upsert", () => {
  const UPSERT = "mutation($data: [ItemCreateInput!]!) { upsertItems(by: [sku, orgId], data: $data) { id sku } }";

  test("updates the fields that each row gives, creates the others, and answers in the order given", async () => {
    const data = `[{ orgId: "A", sku: "tack" }, { orgId: "A", sku: "bolt", views: null, shelfId: "a" }, { orgId: "A", sku: "nail", stock: 1, id: 1 }]`;
    expect(await write(`upsertItems(by: [orgId, sku], data: ${data}) { id stock views shelf { code } }`)).toEqual([
      { id: 4, stock: 0, views: null, shelf: null },
      { id: 2, stock: 0, views: null, shelf: { code: "café" } },
      { id: 1, stock: 1, views: null, shelf: null },
    ]);
    expect(await column(`"updatedAt" > '2021-01-01'`)).toEqual([true, true, false, true]);
    const history = await api.sql(`SELECT actor FROM facet.change WHERE actor = 'u1'`);
    expect(history).toHaveLength(3);
  });

  test("stores each kind of value as a single update does", async () => {
    const values = String.raw`stock: 3, views: 4, small: -5, big: "-9007199254740993", price: "1234567890123456789012345678.01", cash: "-1234.56",
      weight: 0.30000000000000004, grade: poor, photo: "AFwi", tags: ["NULL", "a\"\\{,", ""], counted: ["2021-01-01T01:00:00.123+01:00"],
      log: [{ a: "\"" }, [1], "x"], meta: { a: ["\\", null] }`;
    await write(`updateItem(id: 1, data: { ${values} }) { id }`, BUYER);
    await write(`upsertItems(by: id, data: { id: 2, orgId: "A", sku: "bolt", ${values} }) { id }`, BUYER);
    const [single, bulk] = await column(`(to_jsonb("Item") - '{id, sku, updatedAt}'::text[])::text`);
    expect(bulk).toBe(single);
  });

  test("sends as many statements for 2,000 rows as for 100", async () => {
    const rows = (length, stock) =>
      range(length).map((n) => ({ orgId: "A", sku: `s${n}`, stock, ...(n % 3 && { price: "1" }) }));
    const sent = [];
    for (const length of [100, 2000]) {
      await api.data(UPSERT, { data: rows(length, 0).map((row) => ({ ...row, price: "1" })) }, BUYER);
      sent.push((await api.statementsOf(UPSERT, { data: rows(length, 2) }, BUYER)).length);
    }
    expect(sent[1]).toBe(sent[0]);
    expect((await column("stock")).slice(3)).toEqual(Array(2000).fill(2));
  });

  const item = (fields: string) => `{ orgId: "A", sku: "nail", ${fields} }`;
  const fresh = `{ orgId: "A", sku: "new" }`;
  test.each([
    [`by: sku, data: ${fresh}`, "BAD_USER_INPUT", ["by"]],
    [`by: [id, sku, orgId], data: ${fresh}`, "BAD_USER_INPUT", ["by"]],
    [`by: id, data: [${item("id: 1")}, ${fresh}]`, "BAD_USER_INPUT", ["data.1.id"]],
    [`by: [orgId, sku], data: [${fresh}, ${item("")}, ${fresh}]`, "BAD_USER_INPUT", ["data.2"]],
    [
      `by: [orgId, sku], data: [{ orgId: "A", sku: "" }, ${item("stock: -1")}]`,
      "BAD_USER_INPUT",
      ["data.0.sku", "data.1.stock"],
    ],
    [`by: [orgId, sku], data: [${fresh}, ${item("id: 9")}]`, "BAD_USER_INPUT", ["data.1.id"]],
    [`by: [orgId, sku], data: [${fresh}, ${item('shelfId: "b"')}]`, "BAD_USER_INPUT", ["data.shelfId"]],
    [`by: [orgId, sku], data: [${fresh}, ${item("doubled: 1")}]`, "BAD_USER_INPUT", ["data.doubled"]],
    [`by: [orgId, sku], data: [${fresh}, ${item("stock: 1001")}]`, "FORBIDDEN", []],
    [`by: [orgId, sku], data: [${fresh}, ${item('price: "1"')}]`, "FORBIDDEN", []],
    [`by: [orgId, sku], data: { orgId: "A", sku: "heap", stock: 1 }`, "FORBIDDEN", []],
    [`by: [orgId, sku], data: { orgId: "B", sku: "new" }`, "FORBIDDEN", []],
    [`by: id, data: { id: 1, orgId: "B", sku: "gift" }`, "FORBIDDEN", []],
    [`by: id, data: ${item("id: 2")}`, "CONFLICT", ["data.orgId", "data.sku"]],
  ])("refuses %s", async (args, code, paths) => {
    await api.sql(`INSERT INTO "Item" ("orgId", sku, stock) VALUES ('A', 'heap', 2000)`);
    await expectRefusal(`upsertItems(${args}) { id }`, code, paths);
  });

  test("takes a hidden row for a missing one", async () => {
    expect(await write(`upsertItems(by: id, data: { id: 3, orgId: "A", sku: "mine" }) { id }`)).toEqual([{ id: 4 }]);
    expect(await column(`"orgId" || sku`)).toEqual(["Anail", "Abolt", "Bnail", "Amine"]);
    await expectRefusal(
      `upsertShelves(by: code, data: { orgId: "A", code: "theirs" }) { id }`,
      "CONFLICT",
      ["data.code"],
      BUYER,
    );
  });

  test("leaves it to PostgreSQL which keys are equal", async () => {
    const twice = `upsertShelves(by: code, data: [{ orgId: "A", code: "né" }, { orgId: "A", code: "NE" }]) { id }`;
    expect((await refused(twice, BUYER)).message).toBe("data.1: Has the same code as data.0. Give each row once.");
    expect(
      await write(`upsertShelves(by: code, data: { orgId: "A", code: "CAFE", note: "n" }) { id code note }`),
    ).toEqual([{ id: "a", code: "café", note: "n" }]);
  });

  test("tells instants apart by their microseconds", async () => {
    const at = (fraction) => `2020-01-01T00:00:00.${fraction}Z`;
    const upsert = (...fractions) =>
      `upsertReadings(by: at, data: [${fractions.map((one) => `{ at: "${at(one)}", value: ${one} }`)}]) { at }`;
    await write(upsert("123456", "123457", "200001"));
    await write(upsert("123457", "200"));
    await write(upsert("123"));
    expect(await column("value", "Reading")).toEqual([123, 200, 123456, 123457, 200001]);
    await expectRefusal(upsert("200", "200000"), "BAD_USER_INPUT", ["data.1"]);
  });

  test("runs hooks and nested writes for each row, and can change a key", async () => {
    await write(`upsertLedgers(by: name, data: [{ name: "new" }, { name: "cash", balance: -1 }]) { name }`);
    expect(hookCalls).toEqual([
      ["cash", 10, 0],
      ["created", "new"],
    ]);
    const data = `{ id: "z", orgId: "A", code: "café", items: { connect: { id: 1 } } }`;
    expect(await write(`upsertShelves(by: code, data: ${data}) { id items { id } }`)).toEqual([
      { id: "z", items: [{ id: 1 }] },
    ]);
  });

  test("takes few locks, however its keys are spread over an operation's fields", async () => {
    const field = (length, n) =>
      `f${n}: upsertItems(by: [orgId, sku], data: [${range(length).map((at) => `{ orgId: "A", sku: "${n} ${at}" }`)}]) { id }`;
    const locks = async (...lengths) =>
      (await api.data(`mutation { ${lengths.map(field)} advisoryLocks }`, {}, ME)).advisoryLocks;
    expect(await locks(100)).toBe(1);
    expect(await locks(...Array(12).fill(32))).toBe(256 + 2);
  });

  test("succeeds beside others of the same keys, single or bulk, few or many, in any order", async () => {
    const skus = range(60).map((n) => `s${n}`);
    const lists = [skus, skus.toReversed(), skus.slice(0, 9), skus.slice(0, 9).reverse(), skus.slice(5, 20).reverse()];
    api.statements.length = 0;
    await Promise.all(
      [...lists, ...lists]
        .reverse()
        .flatMap((list, stock) => [
          api.data(UPSERT, { data: list.map((sku) => ({ orgId: "A", sku, stock })) }, ME),
          write(
            `upsertItem(orgId: "A", sku: "s${stock}", create: { orgId: "A", sku: "s${stock}" }, update: { stock: 1 }) { id }`,
          ),
        ]),
    );
    expect(await column("id")).toHaveLength(63);
    expect(api.statements).not.toContain("ROLLBACK");
  });
});

describe("connectOrCreate", () => {
  const label = (name: string) => `{ where: { name: "${name}" }, create: { name: "${name}" } }`;
  const shelf = (code: string) =>
    `shelf: { connectOrCreate: { where: { code: "${code}" }, create: { orgId: "A", code: "${code}" } } }`;

  test("connects the row that is there, and creates the one that is not, on every kind of relation", async () => {
    const labels = `labels: { connectOrCreate: [${["a", "b", "a"].map(label)}] }`;
    expect(
      await write(
        `createItem(data: { orgId: "A", sku: "x", ${shelf("cafe")}, ${labels} }) { shelfId labels { name } }`,
      ),
    ).toEqual({
      shelfId: "a",
      labels: [{ name: "a" }, { name: "b" }],
    });
    expect(await write(`updateItem(id: 1, data: { ${shelf("new")} }) { shelf { code } }`, BUYER)).toEqual({
      shelf: { code: "new" },
    });
    const items = ["nail", "tack"].map(
      (sku) => `{ where: { orgId: "A", sku: "${sku}" }, create: { orgId: "A", sku: "${sku}" } }`,
    );
    expect(
      await write(`updateShelf(id: "a", data: { items: { connectOrCreate: [${items}] } }) { items { sku } }`),
    ).toEqual({
      items: [{ sku: "nail" }, { sku: "x" }, { sku: "tack" }],
    });
  });

  test.each([
    [shelf("new"), "FORBIDDEN", [], ME],
    [shelf("theirs"), "FORBIDDEN", [], ME],
    [shelf("theirs"), "CONFLICT", ["data.shelf.connectOrCreate.create.code"], BUYER],
    [`labels: { connectOrCreate: ${label("")} }`, "BAD_USER_INPUT", ["data.labels.connectOrCreate.0.create.name"], ME],
    [
      `labels: { connectOrCreate: { where: { name: "a" }, create: { name: "b" } } }`,
      "BAD_USER_INPUT",
      ["data.labels.connectOrCreate.0.create.name"],
      ME,
    ],
    [
      `labels: { connectOrCreate: { where: {}, create: { name: "b" } } }`,
      "BAD_USER_INPUT",
      ["data.labels.connectOrCreate.0.where"],
      ME,
    ],
  ])("refuses %s with %s", (data, code, paths, key) =>
    expectRefusal(`updateItem(id: 1, data: { ${data} }) { id }`, code, paths, key),
  );

  test("is a nested write of context.db", async () => {
    const labels = { connectOrCreate: { where: { name: "a" }, create: { name: "a" } } };
    for (const id of [1, 2]) await db("item", "update", { where: { id }, data: { labels }, select: { id: true } });
    expect(await api.data("{ labels { itemsCount } }")).toEqual({ labels: [{ itemsCount: 2 }] });
  });

  test("succeeds beside others of the same keys, in any order and any spelling", async () => {
    const names = ["a", "b", "c"];
    api.statements.length = 0;
    await Promise.all(
      range(12).map((n) => {
        const labels = `labels: { connectOrCreate: [${(n % 2 ? names : names.toReversed()).map(label)}] }`;
        return write(
          `createItem(data: { orgId: "A", sku: "s${n}", ${shelf(["né", "NE", "nè"][n % 3])}, ${labels} }) { id }`,
          BUYER,
        );
      }),
    );
    expect(await api.data("{ shelvesCount labels { itemsCount } }")).toEqual({
      shelvesCount: 3,
      labels: Array(3).fill({ itemsCount: 12 }),
    });
    expect(api.statements).not.toContain("ROLLBACK");
  });
});

test("an @Sql field is in no write's input, and context.db refuses to write it", async () => {
  for (const name of ["StepCreateInput", "StepUpdateInput", "StepIncrement"])
    expect(api.facet.schema.getType(name).getFields()).not.toHaveProperty("paces");
  await expect(db("step", "create", { data: { increment: 1, paces: 2 } })).rejects.toThrow(
    "paces: Is an @Sql field, which cannot be written. Leave it out.",
  );
  expect(await write("createStepsAndReturn(data: { increment: 1, taken: 2 }) { paces }")).toEqual([{ paces: 4 }]);
});

test("a chosen key does not take a restarted sequence back", async () => {
  await api.sql(`ALTER SEQUENCE "Label_id_seq" RESTART 500`);
  expect(await write(`createLabel(data: { id: 7, name: "chosen" }) { id }`)).toEqual({ id: 7 });
  expect(await write(`createLabel(data: { name: "drawn" }) { id }`)).toEqual({ id: 500 });
});

test("no write of any form changes another organisation's rows, and one that fails changes nothing", async () => {
  const theirs = (rows) => rows.filter(({ t }) => /^\(\w+,B,/.test(t));
  const sent = [];
  let before = await snapshot();
  await forAll(5, 150, async (dice) => {
    const roots = /^(update(Item|Items|ItemsAndReturn)|(create|upsert)(Items|Shelves)(AndReturn)?)$/;
    const { query, variables } = randomRequest(dice, api.facet.schema, roots, { awkward: dice.oneIn(3) });
    const { errors } = await api.ask(query, variables, BUYER);
    const after = await snapshot();
    const fixed = errors ? (rows) => rows : theirs;
    const fault = errors?.find(({ extensions }) => extensions.code === "INTERNAL_SERVER_ERROR");
    expect([query, variables, fault, fixed(after)]).toEqual([query, variables, undefined, fixed(before)]);
    before = after;
    sent.push(query + JSON.stringify(variables));
  });
  for (const word of ["increment:", "push:", "merge:", "AndReturn", "by:", "connectOrCreate"])
    expect(sent.join()).toContain(word);
});

test("the new names yield to a project's own, and open no way round a hand-written mutation", async () => {
  await write("createStep(data: { increment: 5 }) { taken }");
  expect(await write("updateStep(increment: 5, increment_: { taken: 2 }) { taken }")).toEqual({ taken: 2 });
  expect(await write("upsertSteps")).toBe("by hand");
  expect(api.facet.description.notices).toEqual([
    "The upsertMany operation of Step is named upsertSteps_, because upsertSteps is taken.",
    "The argument increment of updateStep is named increment_, because increment is taken.",
  ]);
  expect(
    Object.keys(api.facet.schema.getMutationType().getFields())
      .filter((name) => name.includes("Labels"))
      .sort(),
  ).toEqual(["createLabels", "deleteLabels", "updateLabels", "updateLabelsAndReturn"]);
});
