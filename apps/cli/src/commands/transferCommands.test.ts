import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { withClient } from "@facet/db";
import { createTestDatabase, type TestDatabase } from "../../../../test/database.js";
import { FACET, facet, launch, refusal, type Place } from "../../../../test/facet.js";
import { until } from "../../../../test/until.js";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "facet-transfer-"));
let database: TestDatabase;
let place: Place;
beforeAll(async () => {
  database = await createTestDatabase();
  place = { cwd: process.cwd(), env: { DATABASE_URL: database.url }, inProcess: true };
  await facet(place, "migrate", "deploy");
});
afterAll(async () => {
  await database.drop();
  fs.rmSync(folder, { recursive: true });
});

const sql = async (text: string) => (await withClient(database.url, (client) => client.query(text))).rows;
function file(name: string, content: string) {
  fs.writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

test("a refusal names the flags, they settle it, and the export goes back in by a pipe", async () => {
  const beasts = file("beasts.csv", "Title;Description;A;B\nYale;Swivels its horns;;\n");
  expect(await refusal(place, "import", beasts, "--model", "Beast")).toContain('--map "Title=FIELD"');
  const flags = ["--model", "Beast", "--map", "Title=name", "--ignore", "A", "--ignore", "B"];
  expect(await facet(place, "import", beasts, ...flags)).toBe(
    "Imported (CSV).\n  Beast: 1 created, 0 updated, 0 unchanged\n",
  );

  const input = await facet(place, "export", "Beast", "--format", "jsonl");
  const again = execFileSync(FACET[0]!, [FACET[1]!, "import", "-", "--model", "Beast", "--dry-run"], {
    input,
    env: { ...process.env, ...place.env },
  });
  expect(String(again)).toBe("Dry run (JSON); nothing was changed.\n  Beast: 0 created, 0 updated, 1 unchanged\n");
});

test("an import that is killed half-way leaves the database as it was", async () => {
  await sql(`INSERT INTO "User" (id, name, email) VALUES (1, 'Before', 'one@example.com')`);
  const state = () =>
    sql(
      `SELECT (SELECT json_agg(u) FROM "User" u) AS users, (SELECT count(*) FROM "Post") AS posts, (SELECT count(*) FROM facet.change) AS history`,
    );
  const before = await state();
  const users = [
    { id: 1, name: "After" },
    { id: 2, name: "New", email: "two@example.com" },
  ];
  const blog = file("blog.json", JSON.stringify({ users, posts: [{ userId: 2, title: "A", body: "B" }] }));

  await withClient(database.url, async (client) => {
    // The import writes the users, and then waits here to write the posts.
    await client.query('BEGIN; LOCK "Post" IN SHARE MODE');
    const run = launch(place, "import", blog);
    const { pid } = await until(
      async () =>
        (
          await sql(
            `SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation' AND query LIKE 'INSERT INTO%"Post"%'`,
          )
        )[0],
    );
    run.child.kill("SIGKILL");
    await run.finished;
    await client.query("COMMIT");
    await until(async () => (await sql(`SELECT FROM pg_stat_activity WHERE pid = ${pid}`)).length === 0);
  });
  expect(await state()).toEqual(before);
});
