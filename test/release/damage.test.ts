import fs from "node:fs";
import { sql } from "../sql.js";
import { restoreRelease } from "./restoreRelease.js";

const page = fs.readFileSync("docs/how-to/repair-0.1.0.md", "utf8");
const statementsIn = (text: string) => [...text.matchAll(/```sql\n(.*?)```/gs)].map(([, statement]) => statement);
const under = (heading: string) => statementsIn(page.split("\n## ").find((part) => part.startsWith(heading)));

let database;
beforeAll(async () => void (database = await restoreRelease(1)));
afterAll(() => database?.drop());

/** Runs a statement with psql's variables taken from a row. */
const run = (statement: string, variables = {}) =>
  sql(
    database.url,
    statement.replace(/ :(\w+)/g, (_, name) => ` ${variables[name]}`),
  );

test("a cleared column is found and put back", async () => {
  const [find, mend] = under("Columns set to NULL");
  const found = await run(find);
  expect(found).toMatchObject([{ model: "Note", key: { id: 1 }, name: "body", value: "Ship on Friday" }]);
  await run(mend, found[0]);
  expect(await run('SELECT title, body FROM "Note" WHERE id = 1')).toEqual([
    { title: "Plan C", body: "Ship on Friday" },
  ]);
});

test("JSON that lost a key is found", async () => {
  const found = await run(under("JSON that lost a part")[0]);
  expect(found.map(({ key, was, value }) => [key, was, value])).toEqual([
    [{ id: 1 }, { size: 2, theme: "dim" }, { size: 2 }],
  ]);
});

test("a widened delete is found, and the row that was not meant comes back", async () => {
  const [find, mend] = under("Bulk writes that reached too far");
  const found = await run(find);
  expect(found).toMatchObject([{ model: "Note", kind: "DELETED", keys: [{ id: 2 }, { id: 3 }] }]);
  await run(mend, found[0]);
  expect(await run('SELECT * FROM "Note" WHERE id IN (2, 3)')).toEqual([
    { id: 3, orgId: "B", title: "Blue", slug: "blue", body: "Keep me", meta: [{ k: "blue" }] },
  ]);
});

test("the subject whose write was skipped is found", async () => {
  expect(await run(`SELECT "orgId" FROM "Note" WHERE title = 'Shared'`)).toEqual([{ orgId: "B" }]);
  expect(await run(under("Writes that never happened")[0])).toEqual([{ actor: "u", tenants: ["A", "B"] }]);
});

test("a doubled row is found", async () => {
  const found = await run(under("Doubled rows")[0]);
  expect(found.map(({ sensor, takenAt }) => [sensor, takenAt.toISOString()])).toEqual([
    ["hall", "2025-03-04T10:00:00.123Z"],
  ]);
});

test("an import that history lacks is found", async () => {
  expect(await run(under("Imports missing from history")[0])).toMatchObject([
    { model: "Part", summary: expect.stringContaining("1 updated, 10001 unchanged") },
  ]);
});
