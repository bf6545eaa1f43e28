import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, beforeEach, expect, jest, test } from "@jest/globals";
import { createTestDatabase, type TestDatabase } from "../../../../test/database.js";
import { holdLocks } from "../../../../test/holdLocks.js";
import { sql } from "../../../../test/sql.js";
import { tempFolder, writeFiles } from "../../../../test/tempFolder.js";
import { until } from "../../../../test/until.js";
import { deployMigrations } from "../migrate/deployMigrations.js";
import { migrationStatus } from "../migrate/migrationStatus.js";

const NAMES = ["a", "b", "c", "d", "e"];
const TABLES = NAMES.map((name) => `CREATE TABLE ${name} (id int);`).join("\n");
const READER = "SET application_name = report; SELECT FROM a";
const BEHIND = String.raw`behind pid \d+ \(report, in a transaction for \d+ s, idle in transaction\)`;

let database: TestDatabase;
let url: string;
let folder: string;
let said: string[];
beforeEach(async () => {
  ({ url } = database = await createTestDatabase({ empty: true }));
  folder = tempFolder({ "1_tables/migration.sql": TABLES });
  await deployMigrations(url, folder);
  said = [];
  jest.spyOn(console, "error").mockImplementation((line) => said.push(line));
});
afterEach(() => (jest.restoreAllMocks(), database.drop()));

function deploy(script: string, lockMs = 300, retryMs = 60_000) {
  writeFiles(folder, { "2_step/migration.sql": script });
  return deployMigrations(url, folder, { limits: { lockMs, retryMs } });
}

test.each([
  "ALTER TABLE a ADD x int",
  "INSERT INTO b VALUES (1); ALTER TABLE a ADD x int",
  "SET lock_timeout = 0; ALTER TABLE a ADD x int",
  "VACUUM b; BEGIN; INSERT INTO b VALUES (1); ALTER TABLE a ADD x int; COMMIT",
])("%j lets traffic by, says who is in its way, and applies once", async (script) => {
  const reader = await holdLocks(url, READER);
  const deploying = deploy(script);
  await reader.waitedOnBy(1);
  await sql(url, "SET lock_timeout = '2s'; INSERT INTO a VALUES (1)");
  await until(() => said.length > 0);
  expect(said[0]).toMatch(new RegExp(`waiting for a lock on a, ${BEHIND}`));
  expect(await migrationStatus(url, folder)).toMatchObject({ pending: ["2_step"], failed: [] });
  await reader.close();
  expect(await deploying).toEqual(["2_step"]);
  expect(await sql(url, "SELECT FROM b")).toHaveLength(script.includes("INSERT") ? 1 : 0);
});

test("the waits of one transaction for several tables share one allowance", async () => {
  const readers = await Promise.all(NAMES.slice(1).map((name) => holdLocks(url, `SELECT FROM ${name}`)));
  const deploying = deploy(NAMES.map((name) => `ALTER TABLE ${name} ADD x int;`).join(""), 1_000);
  await readers[0]!.waitedOnBy(1);
  const releasing = Promise.all(readers.map((reader, i) => sleep(700 * (i + 1)).then(reader.close)));
  await sql(url, "SET lock_timeout = '2s'; SELECT FROM a");
  await releasing;
  expect(await deploying).toEqual(["2_step"]);
});

test("after giving up with nothing applied, a plain deploy is enough", async () => {
  const reader = await holdLocks(url, READER);
  await expect(deploy("ALTER TABLE b ADD x int;\nALTER TABLE a ADD x int", 300, 400)).rejects.toThrow(
    new RegExp(`2_step failed: Gave up .* a lock on a, ${BEHIND}.\nNothing of it was applied.*facet migrate deploy`),
  );
  expect(await migrationStatus(url, folder)).toMatchObject({ pending: ["2_step"], failed: [] });
  await reader.close();
  expect(await deployMigrations(url, folder)).toEqual(["2_step"]);
});

test("what has been committed is not run again, and must be resolved", async () => {
  await holdLocks(url, READER);
  const script = "DO $$ BEGIN INSERT INTO b VALUES (1); COMMIT; ALTER TABLE a ADD x int; END $$";
  await expect(deploy(script)).rejects.toThrow(/may have been applied[^]*resolve --rolled-back/);
  expect(await sql(url, "SELECT FROM b")).toHaveLength(1);
});

test.each([
  "CREATE INDEX CONCURRENTLY ON a (id)",
  "REINDEX TABLE CONCURRENTLY a",
  "ALTER TABLE whole DETACH PARTITION a CONCURRENTLY",
])("%s waits past both limits, and says for whom", async (script) => {
  await sql(
    url,
    "CREATE TABLE whole (id int PRIMARY KEY) PARTITION BY LIST (id); ALTER TABLE a ALTER id SET NOT NULL; ALTER TABLE whole ATTACH PARTITION a FOR VALUES IN (1)",
  );
  const writer = await holdLocks(url, "SET application_name = report; INSERT INTO whole VALUES (1)");
  const deploying = deploy(script, 100, 0);
  await until(() => said.length > 0);
  expect(said[0]).toMatch(new RegExp(`line 1, waiting for another transaction to end, ${BEHIND}`));
  await writer.close();
  expect(await deploying).toEqual(["2_step"]);
});

test("a repeatable script runs again after a failure, and after its process was killed", async () => {
  const script =
    "-- facet: repeatable\nBEGIN; ALTER TABLE a ADD IF NOT EXISTS x int; COMMIT;\nSELECT 1 / count(*) FROM b;";
  await expect(deploy(script)).rejects.toThrow(/division by zero\nIt is repeatable, so nothing needs undoing/);
  await sql(url, "INSERT INTO b VALUES (1); UPDATE _prisma_migrations SET rolled_back_at = NULL, logs = NULL");
  expect((await migrationStatus(url, folder)).failed).toMatchObject([{ name: "2_step", mayRunAgain: true }]);
  expect(await deployMigrations(url, folder)).toEqual(["2_step"]);
});

test("a checksum without zero padding is no edit", async () => {
  const padded = createHash("sha256").update(TABLES).digest("hex");
  const early = padded.replace(/../g, (byte) => byte.replace(/^0/, ""));
  expect(early).not.toBe(padded);
  await sql(url, `UPDATE _prisma_migrations SET checksum = '${early}'`);
  expect(await deploy("SELECT")).toEqual(["2_step"]);
});
