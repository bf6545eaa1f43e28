import { ADMIN, describeProject, Model } from "@facet/model";
import { Field, Int, ObjectType } from "type-graphql";
import { Facet, readSettings } from "../../../../apps/api/src/index.js";
import example from "../../../../facet.config.js";
import { createTestDatabase } from "../../../../test/database.js";
import { sql } from "../../../../test/sql.js";
import { tempFolder, writeFiles } from "../../../../test/tempFolder.js";
import { loadDatamodel } from "../../../prisma/src/loadDatamodel.js";
import { readSchemaFiles } from "../../../prisma/src/readSchemaFiles.js";
import { baselineScript } from "../introspect/baselineScript.js";
import { introspectDatabase } from "../introspect/introspectDatabase.js";
import { withSchemaClient } from "../withSchemaClient.js";
import { deployMigrations } from "./deployMigrations.js";
import { planMigration } from "../plan/planMigration.js";
import { searchIndexes } from "./searchIndexes.js";
import { nextMigrationName, writeMigration } from "./writeMigration.js";

const LONG = `Odd ${"ü".repeat(28)}`;
const SEARCH = '{ docs(search: "rye") { id } }';

let database, folder, schemaDir;
beforeEach(async () => {
  database = await createTestDatabase({ empty: true });
  [folder, schemaDir] = [tempFolder(), tempFolder()];
});
afterEach(() => database.drop());

/** A project of these blocks, with a class for each `search` that is given. */
function project(blocks: string, searches: Record<string, unknown>, schemas = "") {
  const settings = `generator client {\n provider = "prisma-client"\n previewFeatures = ["views", "partialIndexes"]\n}
    datasource db {\n provider = "postgresql"\n ${schemas}\n}\n`;
  writeFiles(schemaDir, { "schema.prisma": settings + blocks.replaceAll(";", "\n") });
  const models = Object.entries(searches).map(([prisma, search]) => {
    @ObjectType(prisma)
    @Model({ prisma, search })
    class Searched {
      @Field(() => Int) id!: number;
    }
    return Searched;
  });
  return { config: { ...example, modules: [{ name: "test", models }] }, datamodel: loadDatamodel(schemaDir) };
}

/** Writes and applies the next migration, and gives the names of its steps. */
async function migrate({ config, datamodel }, url = database.url): Promise<string[]> {
  const { description } = describeProject({ modules: config.modules, datamodel, env: {} });
  const { sql, parts, drifted } = await planMigration(url, schemaDir, folder, { indexes: searchIndexes(description) });
  expect(drifted).toBe(false);
  for (const part of parts) writeMigration(folder, { name: nextMigrationName(folder, "step"), sql: part.sql });
  await deployMigrations(url, folder);
  return sql.match(/(?<=^-- )\w+/gm) ?? [];
}

/** PostgreSQL's plan for the statement that a query compiles to, where it has an index to take. */
async function planOf(query: string, { config, datamodel }, url = database.url, caller = ADMIN): Promise<string> {
  let last;
  const env = { DATABASE_URL: url };
  const onStatement = (text, values) => (last = { text: `EXPLAIN ${text}`, values });
  const facet = new Facet({ config, datamodel, settings: readSettings(env), env, onStatement });
  expect((await facet.execute({ query }, caller).finally(() => facet.close())).errors).toBeUndefined();
  return withSchemaClient(url, async (client) => {
    await client.query("SET enable_seqscan = off; SET enable_indexscan = off");
    return JSON.stringify((await client.query(last)).rows);
  });
}

test("the blog's migrations have the index that its lists, connections and counts of posts use", async () => {
  const blog = await createTestDatabase();
  const sources = { config: example, datamodel: loadDatamodel("prisma/schema") };
  try {
    for (const query of [
      'posts(search: "rye") { id }',
      'postsConnection(search: "rye") { nodes { id } }',
      'postsCount(search: "rye")',
    ])
      expect(await planOf(`{ ${query} }`, sources, blog.url, { sub: "1", roles: [] })).toContain("Post_search_");
  } finally {
    await blog.drop();
  }
});

test("an index comes with its table, follows its declaration and its column, and goes", async () => {
  const url = `${database.url}?schema=shop`;
  await sql(database.url, "CREATE SCHEMA shop");
  const doc = (type = "String") => `model Doc {; id Int @id; title ${type}; body String?; @@map("${LONG}");}
    view Seen {; id Int @unique; title String;}`;
  const first = project(doc(), { Doc: ["title"], Seen: ["title"] });
  expect(await migrate(first, url)).toEqual(["CreateTable", "CreateSearchIndex"]);
  expect(await migrate(first, url)).toEqual([]);

  const changed = project(doc('String @map("heading")'), { Doc: { columns: ["title", "body"], language: "simple" } });
  expect(await migrate(changed, url)).toEqual(["DropSearchIndex", "AlterTable", "CreateSearchIndex"]);
  expect(await planOf(SEARCH, changed, url)).toMatch(/Bitmap Index Scan on \\"Odd ü+_search_\w{8}_facet/);
  expect((await planMigration(url, schemaDir, folder)).sql).toBe("");
  expect(await migrate(project(doc('String @map("heading")'), { Doc: undefined }), url)).toEqual(["DropSearchIndex"]);
});

test("a stored vector's index is left alone by Prisma and by introspection, and gives way to the team's own", async () => {
  const doc = (index = "") =>
    project(
      `model Doc {; id Int @id; words Unsupported("tsvector")?; ${index}; @@schema("other");}`,
      { Doc: ["words"] },
      'schemas = ["public", "other"]',
    );
  expect(await migrate(doc())).toEqual(["CreateSchema", "CreateTable", "CreateSearchIndex"]);
  expect(await migrate(doc())).toEqual([]);
  expect(await planOf(SEARCH, doc())).toContain("Doc_search_");

  const files = readSchemaFiles(schemaDir);
  const pulled = await introspectDatabase(database.url, files, files[0][0]);
  expect(pulled.files[0][1]).not.toMatch(/@@index|expression index/);
  expect(await baselineScript(database.url, pulled.files)).not.toContain("_search_");

  expect(await migrate(doc("@@index([words], type: Gin)"))).toEqual(["DropSearchIndex", "CreateIndex"]);
  expect(await migrate(doc())).toEqual(["DropIndex", "CreateSearchIndex"]);
});
