import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import type { Description } from "@facet/model";
import { pendingFacetTables } from "../../../../apps/server/src/database/pendingFacetTables.js";
import { createTestDatabase, type TestDatabase } from "../../../../test/database.js";
import { holdLocks } from "../../../../test/holdLocks.js";
import { sql } from "../../../../test/sql.js";
import { describeStorage } from "../../../model/src/describe/describeStorage.js";
import { parseDatamodel } from "../../../prisma/src/schemaLanguage.js";
import { FACET_TABLES_VERSION } from "../../../role/src/index.js";
import { deployFacetTables } from "./deployFacetTables.js";
import { MIGRATIONS } from "./migrations.js";

const SCHEMA = ["Vehicle", "Truck", "Event"].map((name) => `model ${name} {\n id Int @id\n}\n`).join("");

let database: TestDatabase;
beforeAll(async () => {
  database = await createTestDatabase({ empty: true });
  await sql(
    database.url,
    `CREATE TABLE "Vehicle" (id int PRIMARY KEY);
     CREATE TABLE "Truck" () INHERITS ("Vehicle");
     CREATE TABLE tanker () INHERITS ("Truck");
     CREATE TABLE "Event" (id int PRIMARY KEY) PARTITION BY RANGE (id);
     CREATE TABLE early PARTITION OF "Event" FOR VALUES FROM (0) TO (10);
     CREATE TABLE later PARTITION OF "Event" FOR VALUES FROM (10) TO (30) PARTITION BY RANGE (id);
     CREATE TABLE teens PARTITION OF later FOR VALUES FROM (10) TO (20)`,
  );
});
afterAll(() => database.drop());

function historyOn(...names: string[]): Description {
  const stored = describeStorage(parseDatamodel([["schema.prisma", SCHEMA]]));
  for (const name of names) stored.get(name)!.history = true;
  return { models: [...stored.values()], stored, notices: [], work: [] };
}

async function recorded(script: string): Promise<string[]> {
  const read = "SELECT concat_ws(' ', model, kind, key ->> 'id') AS entry FROM facet.change ORDER BY 1";
  return (await sql(database.url, `DELETE FROM facet.change; ${script}; ${read}`)).map(({ entry }) => entry);
}

test("a row of a child table is recorded once for each model that lists it", async () => {
  await deployFacetTables(database.url, historyOn("Vehicle", "Truck"));
  expect(await recorded('INSERT INTO "Vehicle" VALUES (1); INSERT INTO tanker VALUES (2)')).toEqual([
    "Truck CREATED 2",
    "Vehicle CREATED 1",
    "Vehicle CREATED 2",
  ]);
  expect(await recorded('TRUNCATE ONLY "Vehicle"')).toEqual(["Vehicle DELETED 1"]);
  expect(await recorded('TRUNCATE "Vehicle"')).toEqual(["Truck DELETED 2", "Vehicle DELETED 2"]);
});

test("the triggers go with the model's history, and with the inheritance", async () => {
  await deployFacetTables(database.url, historyOn("Vehicle"));
  expect(await recorded("INSERT INTO tanker VALUES (3)")).toEqual(["Vehicle CREATED 3"]);
  await sql(database.url, 'ALTER TABLE tanker NO INHERIT "Truck"');
  await deployFacetTables(database.url, historyOn("Vehicle"));
  expect(await recorded("INSERT INTO tanker VALUES (4); TRUNCATE tanker")).toEqual([]);
});

test("a truncated partition is recorded, and a new one neither stops a server nor escapes the parent's TRUNCATE", async () => {
  await deployFacetTables(database.url, historyOn("Event"));
  expect(await recorded('INSERT INTO "Event" VALUES (1), (11)')).toEqual(["Event CREATED 1", "Event CREATED 11"]);
  expect(await recorded("TRUNCATE later")).toEqual(["Event DELETED 11"]);
  await sql(database.url, "CREATE TABLE twenties PARTITION OF later FOR VALUES FROM (20) TO (30)");
  expect(await pendingFacetTables(database.url, historyOn("Event"))).toEqual([]);
  expect(await recorded("INSERT INTO twenties VALUES (21)")).toEqual(["Event CREATED 21"]);
  expect(await recorded('TRUNCATE "Event"')).toEqual(["Event DELETED 1", "Event DELETED 21"]);
});

describe("behind another transaction's lock", () => {
  test.each([
    ["installing", [], ["Vehicle", "Event"]],
    ["removing", ["Vehicle", "Event"], []],
  ])("%s triggers lets other writers by, and finishes when the lock goes", async (_, before, after) => {
    await deployFacetTables(database.url, historyOn(...before));
    const lock = await holdLocks(database.url, 'INSERT INTO "Event" VALUES (2)');
    const deploying = deployFacetTables(database.url, historyOn(...after));
    await lock.waitedOnBy(1);
    await sql(database.url, `SET lock_timeout = '10s'; DELETE FROM "Vehicle"; DELETE FROM "Event"`);
    await lock.close();
    await deploying;
    expect(await pendingFacetTables(database.url, historyOn(...after))).toEqual([]);
  });

  test("a deploy gives up in the end, and names the table and the holder", async () => {
    await deployFacetTables(database.url, historyOn());
    await holdLocks(database.url, 'INSERT INTO "Event" VALUES (2)');
    await expect(
      deployFacetTables(database.url, historyOn("Event"), { limits: { lockMs: 400, retryMs: 0 } }),
    ).rejects.toThrow(
      /history triggers of Event, which waited for a lock on "Event", behind pid \d+ .*facet migrate deploy/,
    );
  });
});

test("the server asks for every one of Facet's own migrations", () => {
  expect(FACET_TABLES_VERSION).toBe(MIGRATIONS.length);
});
