import { jest } from "@jest/globals";
import { owner, via, where } from "facet-graphql";
import { OpenTransaction } from "../../packages/db/src/client/OpenTransaction.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { ANN, ROWS, startExpenses } from "./startExpenses.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const ruled = (rule) => ({ allow: { read: rule, write: rule } });
const MEMBERS = { Team: ruled(owner("memberships.sub")), Expense: ruled(via("team")), Line: ruled(via("expense")) };
const UPDATE = "mutation($data: ExpenseUpdateInput!) { updateExpense(id: 1, data: $data) { linesCount tagsCount } }";

let api;
beforeAll(async () => (api = await startExpenses(MEMBERS)));
afterAll(() => api.close());
beforeEach(() => api.sql(ROWS));

const update = (data) => api.ask(UPDATE, { data }, ANN);
const db = async (...calls) => (await api.data("mutation($calls: JSON!) { db(calls: $calls) }", { calls }, ANN)).db;

describe("the statements of a member's write do not grow with its rows", () => {
  const codes = (count) => range(count).map((n) => ({ code: `c${n}` }));
  const names = (count) => range(count).map((n) => ({ name: `t${n}` }));
  const inTwo = (count) =>
    `INSERT INTO "Line" (code, "expenseId") SELECT 'c' || n, 2 FROM generate_series(0, ${count - 1}) n`;
  const inOne = (count) => inTwo(count).replace("n, 2", "n, 1");
  const tags = (count) => `INSERT INTO "Tag" SELECT n, 't' || n FROM generate_series(0, ${count}) n;
    INSERT INTO "_ExpenseToTag" SELECT 1, id FROM "Tag" WHERE id::int % 2 = 0`;
  const none = () => "SELECT";
  const both = (item) => ({ where: item, create: item });

  test.each([
    ["create", none, (n) => ({ lines: { create: codes(n) } }), [1002, 0], 15],
    ["connect", inTwo, (n) => ({ lines: { connect: codes(n) } }), [1002, 0], 15],
    ["many-to-many set", tags, (n) => ({ tags: { set: names(n) } }), [2, 1000], 15],
    ["many-to-many connect", tags, (n) => ({ tags: { connect: names(n) } }), [2, 1001], 15],
    ["many-to-many create", none, (n) => ({ tags: { create: names(n) } }), [2, 1000], 15],
    [
      "many-to-many connectOrCreate",
      (n) => tags(n / 2),
      (n) => ({ tags: { connectOrCreate: names(n).map(both) } }),
      [2, 1000],
      20,
    ],
    [
      "update",
      inOne,
      (n) => ({ lines: { update: codes(n).map((where, amount) => ({ where, data: { amount } })) } }),
      [1002, 0],
      15,
    ],
    [
      "upsert",
      (n) => inOne(n / 2),
      (n) => ({ lines: { upsert: codes(n).map((one) => ({ ...both(one), update: { amount: 2 } })) } }),
      [1002, 0],
      20,
    ],
    ["delete", inOne, (n) => ({ lines: { delete: codes(n) } }), [2, 0], 15],
    [
      "create at two levels",
      none,
      (n) => ({ lines: { create: range(n / 2).map(() => ({ parts: { create: { expenseId: 1 } } })) } }),
      [1002, 0],
      20,
    ],
  ])("%s", async (_, rows, data, [linesCount, tagsCount], most) => {
    const sent = [];
    for (const count of [10, 1000]) {
      await api.sql(`${ROWS}; ${rows(count)}`);
      sent.push((await api.statementsOf(UPDATE, { data: data(count) }, ANN)).length);
    }
    expect(sent[1]).toBe(sent[0]);
    expect(sent[1]).toBeLessThanOrEqual(most);
    expect((await update({})).data.updateExpense).toEqual({ linesCount, tagsCount });
  });

  test("a set of a one-to-many relation", async () => {
    const open = closedAfterTest(
      await startExpenses({ ...MEMBERS, Line: ruled([via("expense"), where({ expenseId: null })]) }),
    );
    await open.sql(`${ROWS}; ${inTwo(1000)}`);
    expect(
      (await open.statementsOf(UPDATE, { data: { lines: { set: codes(1000) } } }, ANN)).length,
    ).toBeLessThanOrEqual(15);
    expect(await open.sql(`SELECT "expenseId", count(*)::int FROM "Line" GROUP BY 1 ORDER BY 1`)).toEqual([
      { expenseId: 1, count: 1000 },
      { expenseId: null, count: 2 },
    ]);
  });
});

test("a model with hooks takes one round trip a row, in the order of its rows", async () => {
  const events = [];
  const note =
    (name) =>
    ({ row, data }: any) =>
      void events.push(`${name} ${row?.code ?? data.code}`);
  const names = ["beforeCreate", "afterCreate", "beforeUpdate", "afterUpdate", "beforeDelete", "afterDelete"];
  const hooks = Object.fromEntries(names.map((name) => [name, note(name)]));
  const hooked = closedAfterTest(await startExpenses({ ...MEMBERS, Line: { ...MEMBERS.Line, hooks } }));
  const send = jest.spyOn(OpenTransaction.prototype, "send");
  closedAfterTest({ close: () => send.mockRestore() });
  await hooked.sql(`${ROWS}; DELETE FROM "Line"`);
  for (const [action, field] of [
    ["Create", `createLines(data: [${range(50).map((n) => `{ expenseId: ${1 + (n % 2)}, code: "${n}" }`)}])`],
    ["Update", "updateLines(where: {}, all: true, data: { expenseId: 2 }, increment: { amount: 1 })"],
    ["Delete", "deleteLines(where: {}, all: true)"],
  ]) {
    events.length = 0;
    send.mockClear();
    await hooked.data(`mutation { ${field} { count } }`, {}, ANN);
    expect(events).toEqual(range(50).flatMap((n) => [`before${action} ${n}`, `after${action} ${n}`]));
    expect(send.mock.calls.length).toBeLessThanOrEqual(53);
  }
});

test("a hook is given its row as the hook of the row before has left it", async () => {
  const seen = [];
  const hooks = {
    beforeUpdate: ({ row }) => seen.push(row.note),
    afterUpdate: ({ row }, { unrestrictedDb }) => unrestrictedDb.line.updateMany({ data: { note: `after ${row.id}` } }),
  };
  const hooked = closedAfterTest(await startExpenses({ Line: { hooks } }));
  await hooked.sql(ROWS);
  await hooked.data("mutation { updateLines(where: {}, all: true, data: { amount: 2 }) { count } }", {}, ANN);
  expect(seen).toEqual(["", "after 1"]);
});

test("what the database refuses in a set is blamed on its own row", async () => {
  const create = range(100).map((n) => ({ code: `c${n === 77 ? 3 : n}` }));
  expect((await update({ lines: { create } })).errors[0].extensions.fields).toEqual({
    "data.lines.create.77.code": "Another Line already has this code.",
  });
});

test("the items of a list act one after another", async () => {
  await api.sql(`UPDATE "Line" SET code = id`);
  const shift = [2, 1].map((id) => ({ where: { id }, data: { code: `${id + 1}` } }));
  const rename = [
    { where: { code: "3" }, data: { code: "x" } },
    { where: { code: "x" }, data: { amount: 7 } },
  ];
  expect((await update({ lines: { update: [...shift, ...rename] } })).errors).toBeUndefined();
  const chain = `[{ expenseId: 1, code: "a" }, { expenseId: 1, code: "b", parent: { connect: { code: "a" } } }]`;
  await api.data(`mutation { createLines(data: ${chain}) { count } }`, {}, ANN);
  expect(await api.sql(`SELECT code, amount, "parentId" FROM "Line" ORDER BY id`)).toEqual([
    { code: "2", amount: 1, parentId: null },
    { code: "x", amount: 7, parentId: null },
    { code: "a", amount: 1, parentId: null },
    { code: "b", amount: 1, parentId: 101 },
  ]);
});

test("skipDuplicates leaves out the rows that have no room, and holds the others to their rule", async () => {
  await api.sql(`UPDATE "Line" SET code = id`);
  const create = (rows, name = "createLinesAndReturn", selection = "code") =>
    api.ask(
      `mutation($rows: [LineCreateInput!]!) { rows: ${name}(data: $rows, skipDuplicates: true) { ${selection} } }`,
      { rows },
      ANN,
    );
  const rows = (...codes) => codes.map((code) => ({ code, expenseId: 1 }));
  expect((await create(rows("a", "1", "b", "a"))).data.rows).toEqual([{ code: "a" }, { code: "b" }]);
  expect((await create(rows("a"))).data.rows).toEqual([]);
  expect((await create(rows("a", "c"), "createLines", "count")).data.rows).toEqual({ count: 1 });
  expect((await create([...rows("a"), { code: "d" }])).errors[0].extensions.code).toBe("FORBIDDEN");
  expect((await create([{ expense: { connect: { id: 1 } } }])).errors[0].message).toMatch(
    /^data.0.expense.connect: Cannot be used with/,
  );
});

test("rows that are connected through one column must agree on it", async () => {
  await api.sql(`DELETE FROM "Booking"; DELETE FROM "Room"; DELETE FROM "Desk";
    INSERT INTO "Room" VALUES ('north', 'a'); INSERT INTO "Desk" VALUES ('north', 'd'), ('south', 'd')`);
  const named = (site, name) => ({ connect: { site_name: { site, name } } });
  const book = (site) => [
    "booking",
    "create",
    { data: { room: named("north", "a"), desk: named(site, "d") }, select: { site: true } },
  ];
  expect(await db(book("south"), book("north"))).toEqual(["BAD_USER_INPUT", { site: "north" }]);
});

test("a time of day is stored alike by every write", async () => {
  const at = '"1970-01-01T19:00:00-05:00"';
  for (const field of [
    `createBooking(data: { site: "a", at: ${at} })`,
    `upsertBookings(by: id, data: [{ id: 1, site: "a", at: ${at} }, { id: 2, site: "a", at: null }])`,
    `updateBooking(id: 1, data: { at: ${at} })`,
  ]) {
    await api.sql(
      `DELETE FROM "Booking"; INSERT INTO "Booking" (id, site) VALUES (1, 'a'), (2, 'a'); SELECT setval('"Booking_id_seq"', 9)`,
    );
    await api.data(`mutation { ${field} { id } }`);
    expect(await api.sql(`SELECT at::text FROM "Booking" WHERE at IS NOT NULL`)).toEqual([{ at: "00:00:00" }]);
  }
});

test("a refusal that writes nothing can be caught, and the transaction goes on", async () => {
  const create = (expenseId) => ["line", "create", { data: { expenseId }, select: { expenseId: true } }];
  const calls = [create(3), ["line", "update", { where: { id: 9 }, data: { amount: 1 } }], create(2)];
  expect(await db(...calls)).toEqual(["BAD_USER_INPUT", "NOT_FOUND", { expenseId: 2 }]);
});

test("merge keeps the order of the keys in a column of the type json", async () => {
  await api.sql(`UPDATE "Line" SET original = '{"z": 1.50, "o": {"y": 1, "b": 2}, "a": 3}'`);
  await api.data(
    `mutation { updateLine(id: 1, merge: { original: { a: null, o: { y: 5, a: 6 }, c: [] } }) { id } }`,
    {},
    ANN,
  );
  const [{ text }] = await api.sql(`SELECT original::text AS text FROM "Line" WHERE id = 1`);
  expect(text.replaceAll(" ", "")).toBe('{"z":1.50,"o":{"y":5,"b":2,"a":6},"c":[]}');
});

describe("a write's size", () => {
  const big = "x".repeat(1_000_000);
  let small;
  beforeAll(async () => (small = await startExpenses({}, { env: { FACET_MAX_WRITE_BYTES: "20000000" } })));
  afterAll(() => small.close());

  test.each([
    (n) => `createLines(data: [${range(n).map(() => "{ expenseId: 1, note: $big }")}])`,
    (n) => `updateLines(where: { id: { lt: ${101 + n} } }, data: { note: $big })`,
    (n) => `updateLines(where: { id: { lt: ${101 + n} } }, merge: { details: { big: $big } })`,
    (n) => `updateLines(where: { id: { lt: ${101 + n} } }, merge: { original: { big: $big } })`,
  ])("is held to its limit before anything is written: %#", async (field) => {
    await small.sql(
      `${ROWS}; DELETE FROM "Line"; INSERT INTO "Line" ("expenseId") SELECT 1 FROM generate_series(1, 30)`,
    );
    const mutation = (n) => `mutation($big: String!) { rows: ${field(n)} { count } }`;
    small.statements.length = 0;
    expect((await small.error(mutation(30), { big }, ANN)).limit).toBe("FACET_MAX_WRITE_BYTES");
    expect(small.statements.filter((text) => /^(INSERT|UPDATE)/.test(text))).toEqual([]);
    expect(await small.data(mutation(10), { big }, ANN)).toEqual({ rows: { count: 10 } });
  });

  test("counts the stored values that a validator must see, and takes those a few at a time", async () => {
    await small.sql(
      `${ROWS}; INSERT INTO "Line" ("expenseId", details) SELECT 1, jsonb_build_object('big', repeat('x', 1000000)) FROM generate_series(1, 30)`,
    );
    const merge = (below) =>
      `mutation { updateLines(where: { id: { lt: ${below} } }, merge: { details: { a: 1 } }) { count } }`;
    expect((await small.error(merge(999), {}, ANN)).limit).toBe("FACET_MAX_WRITE_BYTES");
    const statements = await small.statementsOf(merge(116), {}, ANN);
    expect(statements.filter((text) => text.startsWith("UPDATE"))).toHaveLength(3);
  });
});
