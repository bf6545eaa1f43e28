import { expect, test } from "@jest/globals";
import { withClient } from "../packages/db/src/index.js";
import { loadDatamodel } from "../packages/prisma/src/index.js";
import { createTestDatabase } from "./database.js";
import { sql } from "./sql.js";

test.each([{}, { schemaDir: "prisma/schema" }])("a test database made with %j has a table a model", async (options) => {
  const database = await createTestDatabase(options);
  const { rows } = await withClient(database.url, (client) =>
    client.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'"),
  );
  await database.drop();
  const models = loadDatamodel("prisma/schema").models.map((model) => model.dbName ?? model.name);
  expect(rows.map((row) => row.tablename).sort()).toEqual(models.sort());
});

test("each copy of a fixture's database has the fixture's settings, and tables of its own", async () => {
  const copies = await Promise.all([1, 2].map(() => createTestDatabase({ schemaDir: "test/shapes/schema" })));
  await sql(copies[0].url, "CREATE TABLE added ()");
  const facts = "SELECT setconfig, to_regclass('added')::text AS added FROM pg_db_role_setting, pg_database d";
  const found = await Promise.all(
    copies.map(({ url }) => sql(url, `${facts} WHERE d.oid = setdatabase AND datname = current_database()`)),
  );
  await Promise.all(copies.map(({ drop }) => drop()));
  const setconfig = expect.arrayContaining(["TimeZone=Asia/Kathmandu"]);
  expect(found).toEqual([[{ setconfig, added: "added" }], [{ setconfig, added: null }]]);
});
