import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { createTestDatabase } from "../../../../test/database.js";
import { sql } from "../../../../test/sql.js";
import { tempFolder } from "../../../../test/tempFolder.js";
import { deployMigrations } from "../migrate/deployMigrations.js";
import { withSchemaClient } from "../withSchemaClient.js";
import { checkMigrations } from "./checkMigrations.js";

const FILES = [["schema.prisma", `datasource db {\n  provider = "postgresql"\n}\n`]];
const TABLES = `
  CREATE TYPE "Mood" AS ENUM ('calm', 'sad');
  CREATE TABLE "Owner" (id int PRIMARY KEY, code text);
  CREATE TABLE "Pet" (id int PRIMARY KEY, name text, "ownerId" int, size bigint, mood "Mood", past "Mood"[]);`;
const MANY = `INSERT INTO "Pet" SELECT n, 'pet' || n, NULL, n, 'calm' FROM generate_series(1, 20000) n`;

let database;
let url: string;
beforeEach(async () => {
  ({ url } = database = await createTestDatabase({ empty: true }));
  await deployMigrations(url, folderOf());
});
afterEach(() => database.drop());

function folderOf(...pending: string[]): string {
  return tempFolder(Object.fromEntries([TABLES, ...pending].map((script, at) => [`${at}_step/migration.sql`, script])));
}

async function check(...pending: string[]) {
  return (await checkMigrations(url, { files: FILES, migrationsDir: folderOf(...pending), needs: [] }, url)).hazards;
}

const harms = (hazards, kind: string) =>
  hazards.filter((one) => one.harm && one.kind === kind).map((one) => one.message);

test("says which steps block a large table, and that the same steps do not matter on a small one", async () => {
  const blocking = [
    [`CREATE INDEX ON "Pet" (name)`, /reads all of "Pet" while writes of it wait/, /CONCURRENTLY/],
    [`ALTER TABLE "Pet" ADD FOREIGN KEY ("ownerId") REFERENCES "Owner"`, /writes of "Owner" and it/, /NOT VALID/],
    [`ALTER TABLE "Pet" ALTER name SET NOT NULL`, /reads and writes of it/, /IS NOT NULL/],
    [`ALTER TABLE "Pet" ALTER size TYPE numeric`, /rewrites "Pet"/, /two releases/],
    [`ALTER TABLE "Pet" ADD token float DEFAULT random()`, /rewrites "Pet"/, /without a default/],
    [`DO $$ BEGIN EXECUTE 'ALTER TABLE "Pet" ADD CHECK (id > 0)'; END $$`, /reads all of "Pet"/, /NOT VALID/],
    [`UPDATE "Pet" SET size = 1`, /holds every row/, /batches.*no-history/],
    [`ALTER TABLE "Pet" ADD twin text; UPDATE "Pet" SET twin = name WHERE id > 5`, /reads and writes of it/, /batches/],
  ] as const;
  const scripts = blocking.map(([script]) => script);
  expect(harms(await check(...scripts), "lock")).toEqual([]);
  await sql(url, MANY);
  expect((await check(...scripts)).filter(({ harm, kind }) => harm && kind === "lock")).toMatchObject(
    blocking.map(([, message, remedy], at) => ({
      migration: `${at + 1}_step`,
      table: '"Pet"',
      rows: 20000,
      message: expect.stringMatching(message),
      remedy: expect.stringMatching(remedy),
    })),
  );
});

test("the safe way to make each change is no harm", async () => {
  await sql(url, MANY);
  const hazards = await check(
    `ALTER TABLE "Pet" ADD note text DEFAULT 'none' NOT NULL, ADD CONSTRAINT owned FOREIGN KEY ("ownerId") REFERENCES "Owner" NOT VALID`,
    `CREATE UNIQUE INDEX CONCURRENTLY named ON "Pet" (name)`,
    `ALTER TABLE "Pet" VALIDATE CONSTRAINT owned`,
    `CREATE TABLE "Toy" (id int); INSERT INTO "Toy" SELECT id FROM "Pet"; CREATE INDEX ON "Toy" (id)`,
  );
  expect(hazards.filter(({ harm }) => harm)).toEqual([]);
});

test("a write of rows is seen though an earlier statement of its transaction wrote to that table", async () => {
  await sql(url, MANY);
  const first = `INSERT INTO "Pet" (id) VALUES (0);\n`;
  const hazards = await check(
    `${first}UPDATE "Pet" SET size = 1`,
    `${first.replace("0", "-1")}ALTER TABLE "Pet" ADD twin text;\nUPDATE public."Pet" SET twin = name WHERE id BETWEEN 5 AND 20000`,
  );
  expect(hazards.filter(({ harm }) => harm)).toMatchObject([
    { migration: "1_step", line: 2, message: expect.stringContaining("holds every row") },
    { migration: "2_step", line: 3, message: expect.stringContaining("while reads and writes of it wait") },
  ]);
});

test("copying a large table's rows under a lock is harm, though empty tables need no scan for it", async () => {
  await sql(url, `${MANY}; CREATE TABLE "Toy" (id int)`);
  const copies = [
    `INSERT INTO "Toy" SELECT id FROM "Pet" WHERE id BETWEEN 5 AND 20000`,
    `INSERT INTO "Toy" SELECT p.id FROM "Owner" o LEFT JOIN "Pet" p ON p."ownerId" = o.id WHERE o.id = 1`,
    `CREATE TABLE "Kept" AS WITH most AS (SELECT id FROM "Pet" WHERE id BETWEEN 5 AND 20000) SELECT * FROM most`,
  ];
  const lookUp = `INSERT INTO "Toy" VALUES ((SELECT max(id) FROM "Pet"))`;
  const locked = [...copies, lookUp].map((script, at) => `ALTER TABLE "Owner" ADD note${at} text; ${script}`);
  expect(harms(await check(...copies), "lock")).toEqual([]);
  expect(harms(await check(...locked), "lock")).toEqual(
    copies.map(() => expect.stringContaining('reads all of "Pet" while reads and writes of "Owner" wait')),
  );
});

test("a lock is only for a moment if no long work follows in its transaction", async () => {
  const hazards = await check(
    `ALTER TABLE "Owner" ADD a text;\nCREATE INDEX ON "Pet" (name)`,
    `BEGIN; ALTER TABLE "Owner" ADD b text; COMMIT;\nALTER TABLE "Owner" ADD c text; COMMIT;\nCREATE INDEX ON "Pet" (size)`,
  );
  expect(hazards.filter(({ table }) => table === '"Owner"')).toMatchObject([
    { migration: "1_step", line: 1, message: expect.stringContaining("until the work on line 2 is done") },
    { migration: "2_step", line: 1, message: expect.stringContaining("for a moment") },
    { migration: "2_step", line: 2, message: expect.stringContaining("for a moment") },
  ]);
});

test("it says that a step would fail just when it does, whatever rows are stored", async () => {
  const swap = `CREATE TYPE "Next" AS ENUM ('calm', 'glad');`;
  const scripts = [
    `ALTER TABLE "Pet" ALTER name SET NOT NULL`,
    `ALTER TABLE "Pet" ADD age int NOT NULL`,
    `ALTER TABLE "Pet" RENAME name TO title; CREATE UNIQUE INDEX ON "Pet" (title, "ownerId")`,
    `CREATE UNIQUE INDEX ON "Pet" (lower(name)) WHERE size > 0`,
    `ALTER TABLE "Pet" ADD tag text DEFAULT 'x' UNIQUE`,
    `ALTER TABLE "Pet" ADD serial serial UNIQUE`,
    `ALTER TABLE "Pet" ADD FOREIGN KEY ("ownerId") REFERENCES "Owner"`,
    `CREATE TABLE "Vet" (id int PRIMARY KEY); ALTER TABLE "Pet" ADD FOREIGN KEY ("ownerId") REFERENCES "Vet"`,
    `ALTER TABLE "Pet" ADD CHECK (size < 100)`,
    `ALTER TABLE "Pet" ALTER size TYPE int`,
    `ALTER TABLE "Pet" ALTER name TYPE varchar(2)`,
    `ALTER TABLE "Pet" ALTER name TYPE int USING name::int`,
    `ALTER TABLE "Pet" ALTER name TYPE int USING length(name), ALTER size TYPE numeric(3, 1)`,
    `${swap} ALTER TABLE "Pet" ALTER COLUMN "mood" TYPE "Next" USING ("mood"::text::"Next")`,
    `${swap} ALTER TABLE "Pet" ALTER COLUMN "past" TYPE "Next"[] USING ("past"::text::"Next"[])`,
    `ALTER TYPE "Mood" RENAME VALUE 'sad' TO 'glad'; ${swap} ALTER TABLE "Pet" ALTER mood TYPE "Next" USING mood::text::"Next"`,
    `ALTER TABLE "Pet" DROP CONSTRAINT "Pet_pkey", ADD CONSTRAINT "Pet_pkey" PRIMARY KEY (name)`,
  ];
  const oneOf = (...values: string[]) => fc.constantFrom("NULL", ...values);
  const row = fc.tuple(
    oneOf("'7'", "'Rex'", "'rex'"),
    oneOf("1", "2"),
    oneOf("5", "5000000000"),
    oneOf("'calm'", "'sad'"),
    oneOf("'{calm}'", "'{sad}'"),
  );
  const outcomes = new Set();
  for (const [at, script] of scripts.entries()) {
    for (const rows of fc.sample(fc.array(row, { maxLength: 4 }), { seed: at, numRuns: 3 })) {
      const inserts = rows.map((values, id) => `INSERT INTO "Pet" VALUES (${id}, ${values.join()});`).join("");
      await sql(url, `TRUNCATE "Pet", "Owner"; INSERT INTO "Owner" VALUES (1); ${inserts}`);
      const said = (await check(script)).filter(({ kind }) => kind === "failure");
      const fails = await withSchemaClient(url, (client) => client.query(`BEGIN; ${script}; ROLLBACK`)).then(
        () => false,
        () => true,
      );
      expect({ script, rows, said: [...new Set(said.map(({ harm }) => harm))] }).toEqual({
        script,
        rows,
        said: fails ? [true] : [],
      });
      outcomes.add(fails);
    }
  }
  expect(outcomes.size).toBe(2);
}, 120_000);

test("it names the rows, and does not call them harm where an earlier statement writes their column", async () => {
  await sql(url, `INSERT INTO "Pet" (id, name) VALUES (1, 'Rex'), (2, NULL), (3, NULL)`);
  const required = `ALTER TABLE "Pet" ALTER name SET NOT NULL`;
  const failures = async (...scripts) => (await check(...scripts)).filter(({ kind }) => kind === "failure");
  expect(await failures(`UPDATE "Pet" SET size = 1`, required)).toMatchObject([
    { harm: true, rows: 2, message: 'It would fail. 2 rows of "Pet" would have NULL in "name": 2, 3.' },
  ]);
  expect(await failures(`UPDATE "Pet" SET name = '?' WHERE name IS NULL`, required)).toMatchObject([{ harm: false }]);
});

test("a script that cannot run is harm, and one that only needs the real rows is not", async () => {
  await sql(url, `ALTER TABLE "Pet" ADD FOREIGN KEY ("ownerId") REFERENCES "Owner"; INSERT INTO "Owner" VALUES (1)`);
  expect(
    await check(`INSERT INTO "Pet" (id, "ownerId") VALUES (1, 1);`, `\n\nALTER TABLE "Pet" DROP absent;`),
  ).toMatchObject([
    { harm: false, migration: "1_step", message: expect.stringContaining("without the stored rows") },
    { harm: true, migration: "2_step", line: 3, message: expect.stringContaining('"absent"') },
  ]);
});

test("it counts what would be lost", async () => {
  await sql(url, `INSERT INTO "Pet" (id, name) VALUES (1, 'Rex'), (2, NULL)`);
  const hazards = await check(
    `ALTER TABLE "Pet" RENAME name TO title`,
    `ALTER TABLE "Pet" DROP title; DROP TABLE "Owner"`,
  );
  expect(hazards.filter(({ kind }) => kind === "loss")).toMatchObject([
    { harm: false, rows: 0, table: '"Owner"' },
    { harm: true, rows: 1, migration: "2_step", message: 'Column "Pet"."name" is dropped. That touches 1 row.' },
  ]);
});

test("a role that only reads gets the same findings, and is told of the rows that it cannot see", async () => {
  const role = path.basename(url);
  await sql(
    url,
    `${MANY}; CREATE ROLE ${role} LOGIN PASSWORD 'pw'; ALTER ROLE ${role} SET default_transaction_read_only = on`,
  );
  await sql(url, `GRANT SELECT ON ALL TABLES IN SCHEMA public TO ${role}`);
  const script = `ALTER TABLE "Pet" ALTER "ownerId" SET NOT NULL; GRANT SELECT ON "Pet" TO ${role}`;
  const checkout = { files: FILES, migrationsDir: folderOf(script), needs: [] };
  const asReader = async () => (await checkMigrations(url.replace(/\/\/.*@/, `//${role}:pw@`), checkout)).hazards;
  expect(await asReader()).toEqual((await checkMigrations(url, checkout, url)).hazards);
  await sql(url, `ALTER TABLE "Pet" ENABLE ROW LEVEL SECURITY`);
  expect((await asReader())[0]).toMatchObject({
    kind: "failure",
    harm: true,
    remedy: expect.stringContaining("BYPASSRLS"),
  });
});

test("an edited migration would stop the deploy", async () => {
  const migrationsDir = folderOf();
  fs.appendFileSync(path.join(migrationsDir, "0_step/migration.sql"), "-- more");
  expect((await checkMigrations(url, { files: FILES, migrationsDir, needs: [] }, url)).hazards).toMatchObject([
    {
      harm: true,
      message: "Migration 0_step was edited after it was applied.",
      remedy: expect.stringMatching(/^Restore/),
    },
  ]);
});

test("a file in a migration's folder accepts one kind of harm, there alone", async () => {
  await sql(url, MANY);
  const migrationsDir = folderOf(
    `CREATE INDEX ON "Pet" (size); DELETE FROM "Pet" WHERE id = 1`,
    `CREATE INDEX ON "Pet" (name)`,
  );
  fs.writeFileSync(path.join(migrationsDir, "1_step/accept-lock"), "");
  const { hazards } = await checkMigrations(url, { files: FILES, migrationsDir, needs: [] }, url);
  expect(hazards.filter(({ harm }) => harm)).toMatchObject([
    { kind: "loss", migration: "1_step", remedy: expect.stringMatching(/1_step.accept-loss$/) },
    { kind: "lock", migration: "2_step" },
  ]);
});

test.each([
  [`DELETE FROM "Pet"`, 3],
  [`-- DELETE FROM the strays\nDELETE FROM public."Pet" WHERE name IS NOT NULL RETURNING id`, 2],
  [`DELETE FROM "Pet" a USING "Pet" b WHERE a.id > b.id`, 2],
  [`DELETE FROM "Pet" WHERE id = 9`, 0],
  [`ALTER TABLE "Pet" ALTER weight TYPE numeric(12, 2)`, undefined],
  [`ALTER TABLE "Pet" ALTER weight TYPE int`, 1],
  [`ALTER TABLE "Pet" ALTER name TYPE varchar(200)`, 0],
  [`ALTER TABLE "Pet" ALTER name TYPE int USING length(name)`, 2],
  [`ALTER TYPE "Mood" RENAME TO "Temper"`, undefined],
])("%s loses what %s rows hold", async (script, rows) => {
  await sql(
    url,
    `ALTER TABLE "Pet" ADD weight numeric(10, 1); INSERT INTO "Pet" (id, name, weight) VALUES (1, 'Rex', 1.5), (2, 'Bo', 2), (3, NULL, NULL)`,
  );
  const found = (await check(script)).filter(({ kind }) => kind === "loss" || kind === "failure");
  expect(found).toMatchObject(rows === undefined ? [] : [{ kind: "loss", rows, harm: rows > 0 }]);
});

test("a deploy that fails names the migrations that it has applied", () =>
  expect(deployMigrations(url, folderOf("SELECT 1", "SELECT 1 / 0"))).rejects.toThrow(
    /^Applied migration 1_step\nMigration 2_step failed/,
  ));
