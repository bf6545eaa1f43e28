import { jest } from "@jest/globals";
import { all, anyone, owner, via, where } from "facet-graphql";
import { withClient } from "../../packages/db/src/withClient.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { holdLocks } from "../holdLocks.js";
import { sql } from "../sql.js";
import { until } from "../until.js";
import { ANN, BOB, ROWS, startExpenses } from "./startExpenses.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const writable = (write) => ({ allow: { read: anyone, write } });
const DRAFT = { Expense: writable(all(owner("owner"), where({ status: "DRAFT" }))) };
const SUBMIT = `UPDATE "Expense" SET status = 'SUBMITTED' WHERE id = 1`;
const CREATE = "createLine(data: { expenseId: 1 }) { id }";

/** While `GATE` is held, Ann's transactions that have written a line stop just before their commit. */
const GATE = "SELECT pg_advisory_xact_lock(7)";
const INSTALL_GATE = `
  CREATE FUNCTION pass_gate() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN IF current_setting('facet.actor', true) = 'ann' THEN PERFORM pg_advisory_xact_lock_shared(7); END IF; RETURN NULL; END $$;
  CREATE CONSTRAINT TRIGGER gate AFTER INSERT OR UPDATE OR DELETE ON "Line" INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION pass_gate()`;

async function start(options) {
  const api = await startExpenses(options);
  await api.sql(INSTALL_GATE);
  return api;
}

const waiting = async (api) =>
  (
    await sql(
      api.databaseUrl,
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'",
    )
  ).length;
const lines = (api) => api.sql(`SELECT id < 100 AS old, "expenseId", amount FROM "Line" ORDER BY id`);

/** Starts the work, and says whether it comes to wait for a lock, as the last of so many, before it ends. */
async function begin(api, work: Promise<any>, count: number) {
  let ended = false;
  const outcome = work.finally(() => (ended = true));
  await until(async () => ended || (await waiting(api)) >= count);
  return { waits: !ended, outcome };
}

/** The write is sent while the change is made and not yet committed. */
function afterChange(api, change: string, field: string, key = ANN) {
  return withClient(api.databaseUrl, async (client) => {
    await client.query(`BEGIN; ${change}`);
    const write = await begin(api, api.ask(`mutation { ${field} }`, {}, key), 1);
    await client.query("COMMIT");
    return write.outcome;
  });
}

/** The change is sent while the write has only its commit left. */
async function beforeChange(api, change: string, field: string) {
  const gate = await holdLocks(api.databaseUrl, GATE);
  const write = await begin(api, api.ask(`mutation { ${field} }`, {}, ANN), 1);
  const changing = await begin(api, sql(api.databaseUrl, change), 2);
  await gate.close();
  await changing.outcome;
  return { reachedGate: write.waits, changeWaited: changing.waits, answer: await write.outcome };
}

const WRITES = [
  CREATE,
  "createLine(data: { expense: { connect: { id: 1 } } }) { id }",
  "createLines(data: [{ expenseId: 1 }, { expenseId: 1 }]) { count }",
  "updateLine(id: 1, data: { amount: 5 }) { id }",
  "updateLines(where: {}, all: true, data: { amount: 5 }) { count }",
  "updateLinesAndReturn(where: {}, all: true, increment: { amount: 5 }) { id }",
  "upsertLine(id: 1, create: {}, update: { amount: 5 }) { id }",
  "upsertLines(by: id, data: [{ id: 1, amount: 5 }, { id: 2, amount: 5 }]) { id }",
  "deleteLine(id: 1) { id }",
  "deleteLines(where: {}, all: true) { count }",
  `db(calls: [["line", "update", { where: { id: 1 }, data: { amount: 5 } }]])`,
];

const throughTeam = (rule) => ({ Team: writable(rule), Expense: writable(via("team", "update")) });
const unapproved = { Expense: writable(where({ approvals: { none: { granted: true } } })) };

describe.each([
  ["its parent's column", DRAFT, SUBMIT],
  [
    "its parent's column, with a hook",
    { ...DRAFT, Line: { hooks: { beforeCreate() {}, beforeUpdate() {}, beforeDelete() {} } } },
    SUBMIT,
  ],
  ["what its parent is not", { Line: writable(where({ NOT: { expense: { status: "SUBMITTED" } } })) }, SUBMIT],
  ["its grandparent's column", throughTeam(where({ active: true })), `UPDATE "Team" SET active = false`],
  ["its parent's staying where it is", throughTeam(owner("memberships.sub")), `UPDATE "Expense" SET "teamId" = 2`],
  ["a membership", throughTeam(owner("memberships.sub")), `DELETE FROM "Membership" WHERE sub = 'ann'`],
  ["a membership's column", throughTeam(owner("memberships.sub")), `UPDATE "Membership" SET sub = 'eve'`],
  ["a many-to-many link", throughTeam(owner("people.sub")), `DELETE FROM "_PersonToTeam" WHERE "A" = 'ann'`],
  ["there being no such row", unapproved, `INSERT INTO "Approval" VALUES (2, 1, true)`],
  ["no row's coming to match", unapproved, `UPDATE "Approval" SET granted = true`],
])("a rule that rests on %s holds at the commit", (_, options, change) => {
  let api;
  beforeAll(async () => (api = await start(options)));
  afterAll(() => api.close());

  test.each(WRITES)("%s", async (field) => {
    const ask = () => api.ask(`mutation { ${field} }`, {}, ANN);
    /** The outcome of one after the other. */
    async function serial(changeFirst: boolean) {
      await api.sql(ROWS);
      if (changeFirst) await api.sql(change);
      return [await ask(), await lines(api)];
    }
    const [refused, done] = [await serial(true), await serial(false)];
    expect(refused[1]).not.toEqual(done[1]);

    await api.sql(ROWS);
    expect([await afterChange(api, change, field), await lines(api)]).toEqual(refused);
    await api.sql(ROWS);
    const { reachedGate, changeWaited, answer } = await beforeChange(api, change, field);
    expect([reachedGate, changeWaited, answer, await lines(api)]).toEqual([true, true, ...done]);
  });
});

test("a row that a write refers to cannot be hidden under it", async () => {
  const hiding = { Expense: { allow: { read: where({ status: "DRAFT" }) } }, Line: writable(anyone) };
  const api = closedAfterTest(await start(hiding));
  for (const field of WRITES.slice(0, 3)) {
    await api.sql(ROWS);
    expect((await afterChange(api, SUBMIT, field)).errors[0].message).toContain("There is no such Expense.");
    await api.sql(ROWS);
    expect(await beforeChange(api, SUBMIT, field)).toMatchObject({ reachedGate: true, changeWaited: true });
  }
});

test("a membership that is replaced by an equal one refuses nothing", async () => {
  const api = closedAfterTest(await start(throughTeam(owner("memberships.sub"))));
  for (const field of WRITES) {
    await api.sql(ROWS);
    const before = await lines(api);
    const replace = `DELETE FROM "Membership"; INSERT INTO "Membership" VALUES (9, 1, 'ann')`;
    expect([field, (await afterChange(api, replace, field)).errors]).toEqual([field, undefined]);
    expect(await lines(api)).not.toEqual(before);
  }
});

test("a deletion answers with the row and its relations as the writer that it waited for left them", async () => {
  const api = closedAfterTest(await start({}));
  await api.sql(ROWS);
  const change = `UPDATE "Expense" SET total = 9 WHERE id = 1; INSERT INTO "Line" (id, "expenseId") VALUES (3, 1)`;
  expect((await afterChange(api, change, "deleteExpense(id: 1) { total linesCount }")).data).toEqual({
    deleteExpense: { total: 9, linesCount: 3 },
  });
});

test("an upsert creates the row that was being deleted", async () => {
  const api = closedAfterTest(await start({}));
  await api.sql(`${ROWS}; UPDATE "Line" SET code = 'a' WHERE id = 1`);
  const upsert = `upsertLine(code: "a", create: { expenseId: 1, amount: 2 }, update: { amount: 3 }) { amount }`;
  expect((await afterChange(api, `DELETE FROM "Line"`, upsert)).data).toEqual({ upsertLine: { amount: 2 } });
});

/** The outcomes of operations that are sent at once. None may be run again, as the loser of a deadlock is. */
async function atOnce(api, operations: [field: string, key: string][]) {
  const transaction = jest.spyOn(api.facet.database, "transaction");
  const answers = await Promise.all(operations.map(([field, key]) => api.ask(`mutation { ${field} }`, {}, key)));
  expect(transaction).toHaveBeenCalledTimes(operations.length);
  transaction.mockRestore();
  return answers.map(({ errors }) => errors?.[0].extensions.code ?? "done");
}

test.each([
  ["memberships", (id) => `deleteMembership(id: ${id}) { id }`],
  ["memberships", (id) => `deleteMemberships(where: { id: { equals: ${id} } }) { count }`],
  ["memberships", (id) => `updateTeam(id: 1, data: { memberships: { delete: { id: ${id} } } }) { id }`],
  [
    "people",
    (id) => `updateTeam(id: 1, data: { people: { disconnect: { sub: "${id === 1 ? "ann" : "bob"}" } } }) { id }`,
  ],
])("of two members who remove each other at once, one stays: %s, %#", async (relation, remove) => {
  const api = closedAfterTest(await startExpenses({ Team: writable(owner(`${relation}.sub`)) }));
  const table = relation === "people" ? "_PersonToTeam" : "Membership";
  for (let round = 0; round < 3; round++) {
    await api.sql(ROWS);
    const lock = await holdLocks(api.databaseUrl, `LOCK "${table}" IN EXCLUSIVE MODE`);
    const both = atOnce(api, [
      [remove(2), ANN],
      [remove(1), BOB],
    ]);
    await lock.waitedOnBy(2);
    await lock.close();
    await both;
    expect(await api.sql(`SELECT FROM "${table}"`)).toHaveLength(1);
  }
});

describe("writers under one parent", () => {
  const MEMBERS = throughTeam(owner("memberships.sub"));

  test.each([
    ["without hooks", {}],
    ["with a hook that takes no context", { Line: { hooks: { beforeCreate: ({ data }) => (data.note = "") } } }],
  ])("do not wait for each other, %s", async (_, more) => {
    const api = closedAfterTest(await start({ ...MEMBERS, ...more }));
    await api.sql(ROWS);
    const gate = await holdLocks(api.databaseUrl, GATE);
    const held = await begin(api, api.data(`mutation { ${CREATE} }`, {}, ANN), 1);
    for (const field of [CREATE, WRITES[2], WRITES[3], `a: ${CREATE} b: deleteLine(id: 2) { id }`])
      expect([field, (await begin(api, api.data(`mutation { ${field} }`, {}, BOB), 2)).waits]).toEqual([field, false]);
    await gate.close();
    await held.outcome;
  });

  test("leave alone a row of which their rule reads only the key", async () => {
    const api = closedAfterTest(await start(MEMBERS));
    await api.sql(ROWS);
    expect(await beforeChange(api, `UPDATE "Team" SET active = false`, CREATE)).toMatchObject({
      reachedGate: true,
      changeWaited: false,
    });
  });

  const add = { where: { id: 1 }, data: { total: { increment: 1 } } };
  const TRIGGER = `CREATE FUNCTION add_up() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN UPDATE "Expense" SET total = total + 1 WHERE id = NEW."expenseId" AND NEW.id > 100; RETURN NULL; END $$;
    CREATE TRIGGER add_up AFTER INSERT ON "Line" FOR EACH ROW EXECUTE FUNCTION add_up()`;
  test.each([
    ["a hook", { Line: { hooks: { afterCreate: (_, { db }) => db.expense.update(add) } } }, CREATE],
    ["a trigger", {}, CREATE],
    ["a second field", {}, `${CREATE} updateExpense(id: 1, increment: { total: 1 }) { id }`],
    [
      "a resolver",
      {},
      `db(calls: [["line", "create", { data: { expenseId: 1 } }], ["expense", "update", { where: { id: 1 }, data: { total: { increment: 1 } } }]])`,
    ],
  ])("do not deadlock when %s updates the parent", async (what, more, field) => {
    const options = { ...MEMBERS, ...more };
    let api = closedAfterTest(await startExpenses(options));
    if (what === "a trigger") {
      await api.sql(TRIGGER);
      api = closedAfterTest(await startExpenses(options, { databaseUrl: api.databaseUrl }));
    }
    await api.sql(ROWS);
    expect(
      await atOnce(
        api,
        range(32).map((n) => [field, n % 2 ? ANN : BOB]),
      ),
    ).toEqual(Array(32).fill("done"));
    expect(await api.sql(`SELECT total FROM "Expense" WHERE id = 1`)).toEqual([{ total: 32 }]);
  });

  test("do not deadlock with writes from above, or with its deletion", async () => {
    const api = closedAfterTest(await startExpenses(MEMBERS));
    const fields = [
      CREATE,
      "updateLine(id: 1, increment: { amount: 1 }) { id }",
      "updateLines(where: { id: { lt: 3 } }, increment: { amount: 1 }) { count }",
      "updateExpense(id: 1, data: { total: 1, lines: { update: { where: { id: 1 }, data: { amount: 2 } } } }) { id }",
      "updateLine(id: 2, data: { expense: { update: { total: 2 } } }) { id }",
      "updateTeam(id: 1, data: { expenses: { update: { where: { id: 1 }, data: { total: 3 } } } }) { id }",
    ];
    for (let round = 0; round < 5; round++) {
      await api.sql(ROWS);
      const operations = range(30).map((n): any => [
        n === 20 ? "deleteExpense(id: 1) { id }" : fields[(n * 5 + round) % 6],
        ANN,
      ]);
      expect((await atOnce(api, operations))[20]).toBe("done");
    }
  });
});
