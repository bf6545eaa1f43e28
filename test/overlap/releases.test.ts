import { closedAfterTest } from "../closedAfterTest.js";
import { createTestDatabase } from "../database.js";
import { deployMigrations } from "../../packages/migrate/src/index.js";
import { facet, launch, query, refusal } from "../facet.js";
import { holdLocks } from "../holdLocks.js";
import { sql } from "../sql.js";
import { tempFolder } from "../tempFolder.js";
import { writeRelease, type Release } from "./writeRelease.js";

const TITLE = "@Field() title!: string";
const FIRST: Release = {
  schema: "model Item {;id Int @id @default(autoincrement());title String;}",
  classes: { Item: ["history: true", TITLE] },
  migrations: { "1_init": `CREATE TABLE "Item" (id serial PRIMARY KEY, title text NOT NULL)` },
};
const SECOND: Release = {
  schema: "model Item {;id Int @id @default(autoincrement());title String;note String?;};model Tag {;id Int @id;}",
  classes: {
    Item: [`history: true, search: ["title"]`, TITLE, "@Field({ nullable: true }) note?: string"],
    Tag: ["history: true"],
  },
  migrations: {
    ...FIRST.migrations,
    "2_note": `ALTER TABLE "Item" ADD note text; CREATE TABLE "Tag" (id int PRIMARY KEY)`,
  },
  module: `handlers: [onChange(Item, { name: "audit" }, () => {})],
    jobs: [defineJob({ name: "nightly", schedule: "0 3 * * *", run() {} })]`,
};
const COUNT = "{ itemsCount }";

let url: string;
beforeEach(async () => {
  const database = await createTestDatabase({ empty: true });
  closedAfterTest({ close: database.drop });
  url = database.url;
});

const installed = () =>
  sql(
    url,
    `SELECT pg_get_triggerdef(oid) AS part FROM pg_trigger WHERE tgname ~ '^facet'
     UNION SELECT indexname FROM pg_indexes WHERE tablename = 'Item'
     UNION SELECT name || position FROM facet.handler UNION SELECT name FROM facet.cron ORDER BY 1`,
  );

test.each([false, true])("an older release takes nothing from a newer one (adopted: %s)", async (adopted) => {
  const [older, newer] = [FIRST, SECOND].map((release) => writeRelease(url, { ...release, adopted }));
  for (const place of [older, newer]) {
    if (adopted) await deployMigrations(url, `${place.cwd}/prisma/migrations`);
    await facet(place, "migrate", "deploy");
  }
  const before = await installed();
  await query(
    newer,
    `mutation { createItem(data: { title: "Pen", note: "Blue" }) { id } createTag(data: { id: 1 }) { id } }`,
  );
  expect(await query(older, "{ facetHistory { entries { model after } } }")).toEqual({
    facetHistory: { entries: [{ model: "Item", after: { id: 1, title: "Pen" } }] },
  });
  expect((await launch(older, "migrate", "deploy").finished).stderr).toContain("A newer release has been deployed");
  expect(await installed()).toEqual(before);
  expect(await query(newer, COUNT)).toEqual({ itemsCount: 1 });
});

test("a release that changes only its classes takes effect, and the one before still starts", async () => {
  const older = writeRelease(url, SECOND);
  const newer = writeRelease(url, { ...SECOND, classes: { Item: ["history: true", TITLE], Tag: [""] }, module: "" });
  const recorded = () =>
    sql(
      url,
      `TRUNCATE "Item", "Tag"; DELETE FROM facet.change; INSERT INTO "Item" VALUES (1, 'Pen', 'Blue');
       INSERT INTO "Tag" VALUES (1); SELECT after FROM facet.change ORDER BY id`,
    );
  await facet(older, "migrate", "deploy");
  await facet(newer, "migrate", "deploy");
  expect(await recorded()).toEqual([{ after: { id: 1, title: "Pen" } }]);
  expect(await launch(older, "query", COUNT).finished).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("A newer release has changed or removed the history triggers of Item"),
  });

  await facet(older, "migrate", "deploy", "--newest");
  await facet(newer, "migrate", "deploy");
  expect(await recorded()).toEqual([{ after: { id: 1, title: "Pen", note: "Blue" } }, { after: { id: 1 } }]);
  expect(await sql(url, "SELECT name FROM facet.handler")).toEqual([{ name: "audit" }]);
});

test("an older release starts and deploys while a newer one's migration runs, and after it has failed", async () => {
  const older = writeRelease(url, FIRST);
  const script = "SET lock_timeout = 0; SELECT pg_advisory_xact_lock(1); SELECT nonsense";
  const newer = writeRelease(url, { ...SECOND, migrations: { ...FIRST.migrations, "2_note": script } });
  await facet(older, "migrate", "deploy");
  const gate = await holdLocks(url, "SELECT pg_advisory_xact_lock(1)");
  const deploying = refusal(newer, "migrate", "deploy");
  await gate.waitedOnBy(1);
  expect(await query(older, COUNT)).toEqual({ itemsCount: 0 });
  expect(await refusal(newer, "query", COUNT)).toMatch(/^The database is behind this project. Pending:\n {2}- 2_note/);
  await gate.close();
  expect(await deploying).toContain("2_note failed");
  await facet(older, "migrate", "deploy");
  expect(await query(older, COUNT)).toEqual({ itemsCount: 0 });
});

test("a column or a table that has gone is named at start-up and in the request's error", async () => {
  const place = writeRelease(url, SECOND);
  await facet(place, "migrate", "deploy");
  await sql(url, `ALTER TABLE "Item" RENAME note TO remark; DROP TABLE "Tag"`);
  for (const [operation, missing] of [
    ["{ items { note } }", "the column of Item.note"],
    [`mutation { createItem(data: { title: "Pen", note: "Blue" }) { id } }`, "the column of Item.note"],
    ["{ tagsCount }", "the table of Tag"],
  ]) {
    const { stdout, stderr } = await launch(place, "query", operation).finished;
    expect(stderr).toContain("The database lacks Item.note, Tag");
    expect(JSON.parse(stdout).errors[0].message).toContain(`The database lacks ${missing}, which this release`);
  }
});

test("a script with no-history leaves one summary for each model that it wrote, and the next one its rows", async () => {
  const release = { ...SECOND, module: "" };
  await facet(writeRelease(url, release), "migrate", "deploy");
  const migrations = {
    ...SECOND.migrations,
    "3_fill": `-- facet: no-history
      INSERT INTO "Item" (title) SELECT 'Pen' FROM generate_series(1, 50); UPDATE "Item" SET note = title; DELETE FROM "Tag"`,
    "4_tag": `INSERT INTO "Tag" VALUES (1)`,
  };
  await facet(writeRelease(url, { ...release, migrations }), "migrate", "deploy");
  expect(await sql(url, "SELECT model, kind, summary FROM facet.change ORDER BY id")).toEqual([
    { model: "Item", kind: "IMPORTED", summary: "Migration 3_fill" },
    { model: "Tag", kind: "CREATED", summary: null },
  ]);

  const guest = `guest_${new URL(url).pathname.slice(1)}`;
  await sql(
    url,
    `BEGIN; CREATE ROLE ${guest}; GRANT INSERT ON "Tag" TO ${guest}; SET LOCAL SESSION AUTHORIZATION ${guest};
     SET LOCAL facet.summarized = 'on'; SET LOCAL facet.summary = 'Mine'; INSERT INTO "Tag" VALUES (2); COMMIT`,
  );
  expect(await sql(url, "SELECT kind FROM facet.change ORDER BY id DESC LIMIT 1")).toEqual([{ kind: "CREATED" }]);
});

test("reset asks first, forgets another branch's migration and the old rows' history, and seeds", async () => {
  await facet(writeRelease(url, SECOND), "migrate", "deploy");
  await sql(url, `INSERT INTO "Item" (title) VALUES ('Old'); CREATE SCHEMA other; CREATE TABLE other.kept ()`);
  const access = () => sql(url, "SELECT nspowner, nspacl::text FROM pg_namespace WHERE nspname = 'public'");
  const before = await access();
  const place = writeRelease(url, { ...FIRST, config: `seed: ({ db }) => db.item.create({ data: { title: "New" } })` });
  expect(await refusal(place, "migrate", "status")).toMatch(/2_note was applied .*facet migrate reset/);
  expect(await refusal(place, "migrate", "reset")).toMatch(/deletes every row of the database at .* add --force/);
  const production = { ...place, env: { ...place.env, NODE_ENV: "production" } };
  expect(await refusal(production, "migrate", "reset", "--force")).toContain("NODE_ENV is production");
  expect(await sql(url, `SELECT title FROM "Item"`)).toEqual([{ title: "Old" }]);

  await facet(place, "migrate", "reset", "--force");
  await facet(place, "seed");
  expect(await sql(url, "SELECT actor, after FROM facet.change ORDER BY id")).toEqual(
    [1, 2].map((id) => ({ actor: "seed", after: { id, title: "New" } })),
  );
  expect(await sql(url, `SELECT to_regclass('"Tag"') AS tag, to_regclass('other.kept') AS kept`)).toEqual([
    { tag: null, kept: "other.kept" },
  ]);
  expect(await access()).toEqual(before);
});

test("reset rebuilds the embedded database, and loads the sample", async () => {
  const place = { cwd: tempFolder(), inProcess: true };
  await facet(place, "query", `mutation { createBeast(data: { name: "Yale", description: "Horned" }) { id } }`);
  await facet(place, "migrate", "reset", "--force");
  expect(await query(place, `{ old: beast(name: "Yale") { name } sample: beast(name: "Manticore") { name } }`)).toEqual(
    {
      old: null,
      sample: { name: "Manticore" },
    },
  );
});
