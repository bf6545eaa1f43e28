import path from "node:path";
import { afterEach, beforeEach, expect, test } from "@jest/globals";
import { createTestDatabase, type TestDatabase } from "../../../../test/database.js";
import { sql } from "../../../../test/sql.js";
import { tempFolder, writeFiles } from "../../../../test/tempFolder.js";
import { deployMigrations } from "./deployMigrations.js";
import { invalidIndexProblems } from "./invalidIndexes.js";
import { migrationStatus } from "./migrationStatus.js";
import { planMigration } from "../plan/planMigration.js";
import { rehearseMigration } from "../plan/rehearseMigration.js";
import { resolveMigration } from "./resolveMigration.js";
import { nextMigrationName } from "./writeMigration.js";

const TABLE = `CREATE TABLE "Pet" (id int PRIMARY KEY, name text, weight numeric(6, 2));`;
const HAND_WRITTEN = `
  CREATE FUNCTION shout() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.name := NEW.name || '; hey'; RETURN NEW; END $$;
  CREATE TRIGGER shout BEFORE INSERT ON "Pet" FOR EACH ROW EXECUTE FUNCTION shout();
  CREATE UNIQUE INDEX heavy ON "Pet" (name) WHERE weight > 10;
  INSERT INTO "Pet" VALUES (1, 'Rex', 12.25);`;

let database: TestDatabase;
let url: string;
beforeEach(async () => ({ url } = database = await createTestDatabase({ empty: true })));
afterEach(() => database.drop());

const migrations = (...scripts: string[]) =>
  tempFolder(Object.fromEntries(scripts.map((script, i) => [`${i + 1}_step/migration.sql`, script])));
const pet = (fields: string) =>
  tempFolder({
    "schema.prisma": `datasource db {\n provider = "postgresql"\n}\nmodel Pet {\n id Int @id\n ${fields.replaceAll(";", "\n")}\n}`,
  });

test("hand-written SQL applies whole, and the next migration leaves it alone", async () => {
  const folder = migrations(TABLE, HAND_WRITTEN);
  expect(await deployMigrations(url, folder)).toEqual(["1_step", "2_step"]);
  expect(await sql(url, `SELECT name FROM "Pet"`)).toEqual([{ name: "Rex; hey" }]);
  expect(
    await planMigration(url, pet("name String?; weight Decimal? @db.Decimal(6, 2); age Int?"), folder),
  ).toMatchObject({
    sql: `-- AlterTable\nALTER TABLE "Pet" ADD COLUMN     "age" INTEGER;\n`,
    losses: [],
    drifted: false,
  });
});

test("a script with a byte-order mark applies, and one in another encoding is refused untried", async () => {
  const folder = migrations(`\ufeff${TABLE}`);
  expect(await deployMigrations(url, folder)).toEqual(["1_step"]);
  expect((await planMigration(url, pet("name String?; weight Decimal? @db.Decimal(6, 2)"), folder)).sql).toBe("");
  const script = `-- A pet\nINSERT INTO "Pet" VALUES (1, 'Léo');`;
  writeFiles(folder, { "2_step/migration.sql": Buffer.from(script, "latin1") });
  await expect(deployMigrations(url, folder)).rejects.toThrow(/Line 2 of .*2_step.migration.sql is not UTF-8/);
  expect(await migrationStatus(url, folder)).toMatchObject({ pending: ["2_step"], failed: [], edited: [] });
});

test("deploys at once apply each migration once, even one that builds an index concurrently", async () => {
  const folder = migrations(`${TABLE} SELECT pg_sleep(0.3);`, `CREATE INDEX CONCURRENTLY by_name ON "Pet" (name)`);
  const applied = await Promise.all([1, 2, 3].map(() => deployMigrations(url, folder)));
  expect(applied.flat()).toEqual(["1_step", "2_step"]);
  expect(await sql(url, "SELECT 1 FROM _prisma_migrations")).toHaveLength(2);
});

test.each(["", "BEGIN;"])(
  "a failed migration is undone and blocks others until resolved (prefix %j)",
  async (begin) => {
    const folder = migrations(TABLE, `${begin} INSERT INTO "Pet" VALUES (1); SELECT nonsense;`);
    const report =
      /2_step failed: column "nonsense" does not exist\nPostgreSQL undid all[^]*facet migrate resolve --rolled-back 2_step/;
    await expect(deployMigrations(url, folder)).rejects.toThrow(report);
    await expect(deployMigrations(url, folder)).rejects.toThrow(report);
    expect(await sql(url, `SELECT * FROM "Pet"`)).toEqual([]);

    await expect(resolveMigration(url, folder, "1_step", "rolled-back")).rejects.toThrow("Those are: 2_step.");
    await resolveMigration(url, folder, "2_step", "rolled-back");
    writeFiles(folder, { "2_step/migration.sql": `INSERT INTO "Pet" VALUES (1);` });
    expect(await deployMigrations(url, folder)).toEqual(["2_step"]);
  },
);

const MOOD = `CREATE TYPE "Mood" AS ENUM ('calm'); CREATE TABLE "Pet" (id int PRIMARY KEY, mood "Mood");`;

test("scripts that cannot be one transaction apply and replay, with each statement run once and unchanged", async () => {
  const folder = migrations(
    MOOD,
    `INSERT INTO "Pet" VALUES (1); COMMIT; INSERT INTO "Pet" VALUES (2);
     ALTER TYPE "Mood" ADD VALUE 'glad'; BEGIN; ALTER TABLE "Pet" ALTER mood SET DEFAULT 'glad'; COMMIT;`,
    String.raw`-- Léo 🐕;
     CREATE FUNCTION cry() RETURNS text BEGIN ATOMIC SELECT 1; SELECT E'é\';' || $x$;$x$ /* a /* ; */ ; */; END -- ;
     ; CREATE INDEX CONCURRENTLY a ON "Pet" (mood); CREATE INDEX CONCURRENTLY b ON "Pet" (id, mood);
     DROP INDEX CONCURRENTLY a; DROP INDEX CONCURRENTLY b -- done`,
    `VACUUM "Pet"; DO $$ BEGIN INSERT INTO "Pet" VALUES (3); COMMIT; END $$;`,
    "-- Nothing yet.",
  );
  expect(await deployMigrations(url, folder)).toHaveLength(5);
  expect(await sql(url, `SELECT mood, cry() FROM "Pet" WHERE id = 3`)).toEqual([{ mood: "glad", cry: "é';;" }]);
  const schema = pet("mood Mood? @default(glad);};enum Mood {;calm;glad");
  expect(await planMigration(url, schema, folder)).toMatchObject({ sql: "", losses: [], drifted: false });
});

test("a new enum value that is also the default is rehearsed as far as it can be, and applies", async () => {
  const folder = migrations(`${MOOD} INSERT INTO "Pet" VALUES (1), (2);`);
  await deployMigrations(url, folder);
  const plan = await planMigration(
    url,
    pet("mood Mood?; next Mood? @default(glad); @@index([next]);};enum Mood {;calm;glad"),
    folder,
  );
  expect(await rehearseMigration(url, plan.sql)).toBeUndefined();
  expect(await rehearseMigration(url, `${plan.sql} ALTER TABLE "Pet" ADD age int NOT NULL;`)).toMatch("null values");
  writeFiles(folder, { "2_step/migration.sql": plan.sql });
  expect(await deployMigrations(url, folder)).toEqual(["2_step"]);
});

test.each([
  [`ALTER TYPE "Mood" ADD VALUE 'glad';\nSELECT nonsense;`, "undid all", "{calm}"],
  [`ALTER TYPE "Mood" ADD VALUE 'glad';\nSELEC;`, "undid all", "{calm}"],
  [
    `ALTER TYPE "Mood" ADD VALUE 'glad';\nBEGIN;\nSELECT 'glad'::"Mood";\nSELECT nonsense;`,
    "before the one on line 2 stay",
    "{calm,glad}",
  ],
  [`DO $$ BEGIN ALTER TYPE "Mood" ADD VALUE 'glad'; COMMIT; PERFORM nonsense; END $$`, "may have been", "{calm,glad}"],
])("a failure says what stays of %j", async (script, outcome, moods) => {
  await expect(deployMigrations(url, migrations(MOOD, script))).rejects.toThrow(outcome);
  expect(await sql(url, `SELECT enum_range(NULL::"Mood")::text AS moods`)).toEqual([{ moods }]);
});

test("a failed concurrent build leaves no index, and an invalid one is reported and built again", async () => {
  const build = `CREATE UNIQUE INDEX CONCURRENTLY IF NOT EXISTS "One" ON "Pet" (name);`;
  const folder = migrations(
    `${TABLE} INSERT INTO "Pet" VALUES (1, 'Rex'), (2, 'Rex');`,
    `ALTER TABLE "Pet" ADD IF NOT EXISTS age int;\n${build}`,
  );
  await expect(deployMigrations(url, folder)).rejects.toThrow(
    /is duplicated.\n.*before the one on line 2 stay applied/,
  );
  expect(await sql(url, `SELECT to_regclass('"One"') AS index`)).toEqual([{ index: null }]);

  await expect(sql(url, build)).rejects.toThrow("could not create unique index");
  expect(await invalidIndexProblems(url)).toEqual([
    expect.stringContaining('REINDEX INDEX CONCURRENTLY public."One";'),
  ]);
  await sql(url, `DELETE FROM "Pet" WHERE id = 2`);
  await resolveMigration(url, folder, "2_step", "rolled-back");
  await deployMigrations(url, folder);
  expect(await invalidIndexProblems(url)).toEqual([]);
  await expect(sql(url, `INSERT INTO "Pet" VALUES (2, 'Rex')`)).rejects.toThrow("duplicate key");
});

test("an edited migration is refused, but converted line endings are no edit", async () => {
  const folder = migrations(`${TABLE}\n`);
  await deployMigrations(url, folder);
  writeFiles(folder, { "1_step/migration.sql": `${TABLE}\r\n` });
  expect(await deployMigrations(url, folder)).toEqual([]);
  writeFiles(folder, { "1_step/migration.sql": `${TABLE} -- more` });
  await expect(deployMigrations(url, folder)).rejects.toThrow(/1_step was edited after it was applied. Restore/);
});

test("a database with tables and no ledger is left alone until it has a baseline", async () => {
  await sql(url, TABLE);
  const folder = migrations(TABLE, "SELECT set_config('search_path', '', false);");
  await expect(deployMigrations(url, folder)).rejects.toThrow("facet migrate resolve --applied");
  await resolveMigration(url, folder, "1_step", "applied");
  expect(await deployMigrations(url, folder)).toEqual(["2_step"]);
  expect(await migrationStatus(url, migrations(TABLE))).toMatchObject({ pending: [], missing: ["2_step"] });
});

test("a plan lists what it would lose and notices drift, and a rehearsal changes nothing", async () => {
  const folder = migrations(TABLE, HAND_WRITTEN, `CREATE TABLE "Old" (id int PRIMARY KEY);`);
  await deployMigrations(url, folder);
  await sql(url, `ALTER TABLE "Pet" ADD stray int`);
  const plan = await planMigration(url, pet("weight Int?; age Int"), folder);
  expect(plan.drifted).toBe(true);
  expect(plan.losses).toEqual([
    'Table "Old" is dropped (rows here: 0).',
    'Column "Pet"."name" is dropped (values here: 1).',
    'Column "Pet"."weight" becomes INTEGER, which may round or cut it (values here: 1).',
  ]);
  expect(await rehearseMigration(url, plan.sql)).toMatch(/"age" of relation "Pet" contains null values/);
  expect(await rehearseMigration(url, `BEGIN;\nDELETE FROM "Pet";\nCOMMIT;\n`)).toBeUndefined();
  expect(await sql(url, `SELECT name FROM "Pet"`)).toHaveLength(1);
});

test("a role that may not create databases can still plan, in a schema of its own", async () => {
  const role = path.basename(url);
  await sql(url, `CREATE ROLE ${role} LOGIN PASSWORD 'pw'; CREATE SCHEMA app AUTHORIZATION ${role}`);
  const own = `${url.replace(/\/\/.*@/, `//${role}:pw@`)}?schema=app`;
  const folder = migrations(TABLE);
  await deployMigrations(own, folder);
  expect(await sql(url, `SELECT * FROM app."Pet"`)).toEqual([]);
  const plan = await planMigration(own, pet("name String?; weight Decimal? @db.Decimal(6, 2)"), folder);
  expect(plan).toMatchObject({ sql: "", losses: [], drifted: false });
});

test("a new migration sorts last, and its name cannot leave the folder", () => {
  const folder = tempFolder({ "99990101000000_future/migration.sql": "" });
  expect(nextMigrationName(folder, "../Add Pets!")).toBe("99990101000001_add_pets");
});
