import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { createTestDatabase } from "../../../../test/database.js";
import { facet, refusal } from "../../../../test/facet.js";
import { sql } from "../../../../test/sql.js";
import { tempFolder } from "../../../../test/tempFolder.js";

const EXAMPLE = "20261220000000_init";
const LEDGER = `
  CREATE TABLE _prisma_migrations (
    id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz, migration_name varchar(255) NOT NULL,
    logs text, rolled_back_at timestamptz, started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count int NOT NULL DEFAULT 0);
  INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name) VALUES ('1', '', now(), '20240101_theirs')`;

/** A folder with no project, and a database that `script` has set up. */
async function placeWith(script, cwd = tempFolder()) {
  const database = await createTestDatabase({ empty: true });
  closedAfterTest({ close: database.drop });
  await sql(database.url, script);
  return { cwd, env: { DATABASE_URL: database.url }, inProcess: true };
}

const contents = ({ env }) =>
  sql(
    env.DATABASE_URL,
    `SELECT oid::regclass::text, query_to_xml('TABLE ' || oid::regclass, true, false, '')::text
     FROM pg_class WHERE oid >= 16384 AND relkind = 'r' ORDER BY 1`,
  );

test.each([
  ["ledger", `${LEDGER}; CREATE TABLE orders ()`, "20240101_theirs"],
  ["ledger and a table that the example has too", `${LEDGER}; CREATE TABLE "User" ()`, "20240101_theirs"],
  ["tables", "CREATE TABLE orders ()", "orders"],
  ["tables in a schema of its own", "CREATE SCHEMA shop; CREATE TABLE shop.orders ()", "shop.orders"],
])("the example is not deployed beside another project's %s", async (_, script, sign) => {
  const place = await placeWith(script);
  const before = await contents(place);
  expect(await refusal(place, "migrate", "deploy")).toMatch(new RegExp(`${sign}.*facet init`, "s"));
  expect(await contents(place)).toEqual(before);
});

test.each(
  [["serve"], ["seed"], ["migrate", "status"], ["migrate", "resolve", "--applied", EXAMPLE]].map((args) => [args]),
)("%j refuses there too", async (args) => {
  const place = await placeWith(LEDGER);
  const before = await contents(place);
  expect(await refusal(place, ...args)).toContain("facet init");
  expect(await contents(place)).toEqual(before);
});

test("a checkout of Facet does not deploy into another project's ledger", async () => {
  const place = await placeWith(LEDGER, process.cwd());
  const before = await contents(place);
  expect(await refusal(place, "migrate", "deploy")).toContain("facet init");
  expect(await contents(place)).toEqual(before);
});

test("a failed row that the example left can be taken back", async () => {
  const place = await placeWith(
    `${LEDGER}; INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('2', '', '${EXAMPLE}')`,
  );
  expect(await facet(place, "migrate", "resolve", "--rolled-back", EXAMPLE)).toContain("as rolled back");
});

test("the example is deployed in an empty database, and again once that has other tables", async () => {
  const place = await placeWith("CREATE SCHEMA tools; CREATE EXTENSION pg_buffercache SCHEMA tools");
  const first = await facet(place, "migrate", "deploy");
  expect(first).toContain(`Applied migration ${EXAMPLE}`);
  expect(first).toContain("Applied the history triggers of Post.");
  await sql(place.env.DATABASE_URL, "CREATE TABLE scratch ()");
  expect(await facet(place, "migrate", "deploy")).toBe("The database is up to date.\n");
});
