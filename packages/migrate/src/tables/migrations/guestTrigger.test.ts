import { randomUUID } from "node:crypto";
import { pendingFacetTables } from "../../../../../apps/server/src/database/pendingFacetTables.js";
import { closedAfterTest } from "../../../../../test/closedAfterTest.js";
import { createTestDatabase } from "../../../../../test/database.js";
import { ownPostgres } from "../../../../../test/ownPostgres.js";
import { sql } from "../../../../../test/sql.js";
import { ADMIN_KEY, startFacet } from "../../../../../test/startFacet.js";
import { subscriber, subscriptionsOpen } from "../../../../../test/subscribers.js";
import { until } from "../../../../../test/until.js";
import { withClient } from "../../../../db/src/withClient.js";
import { deployFacetTables } from "../deployFacetTables.js";

/** A server on the example's tables as `script` has changed them. */
async function startAfter(script = "") {
  const database = await createTestDatabase();
  closedAfterTest({ close: database.drop });
  await sql(database.url, script);
  return closedAfterTest(await startFacet({ databaseUrl: database.url }));
}

/** Each entry's kind and what it has for one column, the oldest first. */
async function history(api, column) {
  const { facetHistory } = await api.data("{ facetHistory { entries { kind before after } } }");
  return facetHistory.entries.reverse().map(({ kind, before, after }) => [kind, (after ?? before)?.[column]]);
}

const addBeast = (name) => `INSERT INTO "Beast" (name, description) VALUES ('${name}', '')`;

describe("json that jsonb cannot hold", () => {
  const addUser = (column, value) =>
    `INSERT INTO "User" (name, email, ${column}) VALUES ('Ann', 'a@example.com', ${value})`;

  test.each([
    ["json", String.raw`'"\u0000"'`],
    ["json", String.raw`'{"\ud83d": 1}'`],
    ["json", "'1e999999'"],
    ["json[]", String.raw`ARRAY['"\u0000"'::json]`],
    ["document", String.raw`'"\ude00"'`],
    ["pair", String.raw`ROW(1, '"\u0000"')`],
  ])("in an unexposed %s column, %s, fails no write", async (type, value) => {
    const api = await startAfter("CREATE DOMAIN document AS json; CREATE TYPE pair AS (n int, body json)");
    await sql(
      api.databaseUrl,
      `ALTER TABLE "User" ADD raw ${type};
       ${addUser("raw", value)}; UPDATE "User" SET name = 'Bo'; UPDATE "User" SET name = 'Bo'; DELETE FROM "User";
       ${addUser("raw", value)}; TRUNCATE "User" CASCADE`,
    );
    expect(await history(api, "name")).toEqual([
      ["CREATED", "Ann"],
      ["UPDATED", "Bo"],
      ["DELETED", "Bo"],
      ["CREATED", "Ann"],
      ["DELETED", "Ann"],
    ]);
  });

  test("in an exposed column is recorded with replacement characters, or else left out", async () => {
    const api = await startAfter(`ALTER TABLE "User" ALTER address TYPE json`);
    const odd = String.raw`["a\u0000b", "\\u0000", "\\\u0000", "\uD83D\ude00", "\ud83d\ud83d\ude00\ude00", "\"\n"]`;
    await sql(api.databaseUrl, `${addUser("address", `'${odd}'`)}; UPDATE "User" SET address = '1e999999'`);
    expect(await history(api, "address")).toEqual([
      ["CREATED", ["a\ufffdb", "\\u0000", "\\\ufffd", "😀", "\ufffd😀\ufffd", '"\n']],
      ["UPDATED", undefined],
    ]);
  });
});

describe("a virtual generated column", () => {
  const virtual = (expression) =>
    `ALTER TABLE "Beast" DROP "imageUrl", ADD "imageUrl" text GENERATED ALWAYS AS (${expression}) VIRTUAL`;

  test("has its value in history and in events", async () => {
    const api = await startAfter(virtual("lower(name) || '.png'"));
    const stream = closedAfterTest(
      subscriber("ws", api.url, "subscription { beastChanged { node { imageUrl } } }", ADMIN_KEY),
    );
    await subscriptionsOpen(api.url, 1);
    await sql(api.databaseUrl, addBeast("Yale"));
    expect(await until(() => stream.events[0])).toEqual({ node: { imageUrl: "yale.png" } });
    await sql(
      api.databaseUrl,
      `UPDATE "Beast" SET name = 'Roc'; DELETE FROM "Beast"; ${addBeast("Hydra")}; TRUNCATE "Beast"`,
    );
    expect(await history(api, "imageUrl")).toEqual([
      ["CREATED", "yale.png"],
      ["UPDATED", "roc.png"],
      ["DELETED", "roc.png"],
      ["CREATED", "hydra.png"],
      ["DELETED", "hydra.png"],
    ]);
  });

  test("that fails when it is read fails no write", async () => {
    const api = await startAfter(virtual("1 / length(description)"));
    await sql(api.databaseUrl, `${addBeast("Yale")}; TRUNCATE "Beast"`);
    expect(await history(api, "imageUrl")).toEqual([
      ["CREATED", undefined],
      ["DELETED", undefined],
    ]);
  });
});

describe("a writer's settings", () => {
  test("do not switch history off, even beside another transaction's summary", async () => {
    const api = await startAfter();
    const writer = `role_${randomUUID().replaceAll("-", "")}`;
    await sql(api.databaseUrl, `CREATE ROLE ${writer}; GRANT ALL ON "Beast", "Beast_id_seq" TO ${writer}`);
    await withClient(api.databaseUrl, async (client) => {
      await client.query(
        `BEGIN; SET LOCAL ROLE ${writer}; SET LOCAL facet.summarized = ',Beast,'; ${addBeast("Yale")}`,
      );
      await api.facet.transact({ roles: ["admin"] }, {}, async (session) => {
        await session.summarizeHistory([api.facet.description.stored.get("Beast")], "An import");
        await session.sql.query(addBeast("Imported"));
        await session.sql.query(`INSERT INTO "User" (name, email) VALUES ('Ann', 'a@example.com')`);
      });
      await client.query(`${addBeast("Roc")}; COMMIT`);
    });
    expect(await history(api, "name")).toEqual([
      ["CREATED", "Yale"],
      ["IMPORTED", undefined],
      ["CREATED", "Ann"],
      ["CREATED", "Roc"],
    ]);
  });

  test("do not hide a change to a float by rounding it", async () => {
    const api = await startAfter(`ALTER TABLE "Beast" ADD weight float8 DEFAULT 1.1`);
    await sql(api.databaseUrl, `${addBeast("Yale")}; SET extra_float_digits = -15; UPDATE "Beast" SET weight = 1.2`);
    expect(await history(api, "name")).toEqual([
      ["CREATED", "Yale"],
      ["UPDATED", "Yale"],
    ]);
  });

  test("lose their hold on the triggers that 0.1.0 installed", async () => {
    const { databaseUrl: url, facet, ...api } = await startAfter();
    const [{ call }] = await sql(
      url,
      `SELECT substring(pg_get_triggerdef(oid) FROM 'EXECUTE.*') AS call FROM pg_trigger
       WHERE tgrelid = '"Beast"'::regclass AND tgname = 'facet_history'`,
    );
    await sql(
      url,
      `CREATE OR REPLACE TRIGGER facet_history AFTER INSERT OR UPDATE OR DELETE ON "Beast" FOR EACH ROW
       WHEN (coalesce(current_setting('facet.summarized', true), '') NOT LIKE '%,Beast,%') ${call}`,
    );
    expect(await pendingFacetTables(url, facet.description)).toEqual(["the history triggers of Beast"]);
    await deployFacetTables(url, facet.description);
    await sql(url, `SET facet.summarized = ',Beast,'; ${addBeast("Yale")}`);
    expect(await history(api, "name")).toEqual([["CREATED", "Yale"]]);
  });
});

test("another application's transaction can be prepared while someone subscribes", async () => {
  const server = await ownPostgres();
  await sql(server.url, "ALTER SYSTEM SET max_prepared_transactions = 1");
  await server.stop("fast");
  await server.start();
  const api = closedAfterTest(await startFacet({ databaseUrl: server.url }));
  const stream = closedAfterTest(subscriber("ws", api.url, "subscription { beastChanged { node { name } } }", null));
  await until(async () => (await api.sql("SELECT is_called FROM facet.listened_until"))[0].is_called);
  await subscriptionsOpen(api.url, 1);
  await sql(server.url, `BEGIN; ${addBeast("Yale")}; PREPARE TRANSACTION 'theirs'`);
  await sql(server.url, "COMMIT PREPARED 'theirs'");
  expect(await until(() => stream.events[0])).toEqual({ node: { name: "Yale" } });
});
