import { expect, test } from "@jest/globals";
import { loadDatamodel, withClient } from "../packages/db/src/index.js";
import { createTestDatabase } from "./database.js";

test.each([{}, { schemaDir: "prisma/schema" }])("a test database made with %j has a table a model", async (options) => {
  const database = await createTestDatabase(options);
  const { rows } = await withClient(database.url, (client) =>
    client.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'"),
  );
  await database.drop();
  const models = loadDatamodel("prisma/schema").models.map((model) => model.dbName ?? model.name);
  expect(rows.map((row) => row.tablename).sort()).toEqual(models.sort());
});
