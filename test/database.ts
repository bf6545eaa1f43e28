import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { diffSchemas } from "../packages/migrate/src/migrate/diffSchemas.js";
import { withClient } from "../packages/db/src/withClient.js";
import { generateClient } from "../packages/prisma/src/generateClient.js";
import { readSchemaFiles } from "../packages/prisma/src/readSchemaFiles.js";
import { runsUnusually } from "./suite.js";
import { setUnusually } from "./unusualSettings.js";

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

type Prepare = (url: string) => Promise<unknown>;

const knownTemplates = new Set<string>();

/**
 * A fresh database on the tests' server, with this repository's migrations applied. With `schemaDir` it has that
 * folder's tables instead, and then any .sql files in it are run: Prisma creates no views. With `empty` it has nothing.
 */
export async function createTestDatabase(options: { schemaDir?: string; empty?: boolean } = {}): Promise<TestDatabase> {
  const { schemaDir, empty } = options;
  return forTest(schemaDir ? await fixtureTemplate(schemaDir) : empty ? "template0" : "facet");
}

/** As `createTestDatabase()`, and then changed by `prepare`, which is run for the first database with this `key`. */
export async function createPreparedDatabase(key: string, prepare: Prepare): Promise<TestDatabase> {
  return forTest(await templateFor(key, "facet", prepare));
}

async function forTest(template: string): Promise<TestDatabase> {
  const database = await copyOf(template);
  if (runsUnusually()) await setUnusually(database.url);
  return database;
}

function fixtureTemplate(schemaDir: string): Promise<string> {
  const files = readSchemaFiles(schemaDir);
  const names = fs.readdirSync(schemaDir).filter((file) => file.endsWith(".sql"));
  const scripts = names.sort().map((name) => fs.readFileSync(path.join(schemaDir, name), "utf8"));
  return templateFor(JSON.stringify([files, scripts]), "template0", async (url) => {
    await run(url, await diffSchemas(url, "empty", files));
    for (const script of scripts) await run(url, script);
  });
}

/** The name of a template that all test files share. It gets that name only when it is whole. */
async function templateFor(key: string, base: string, prepare: Prepare): Promise<string> {
  const name = `template_${createHash("sha256").update(key).digest("hex").slice(0, 32)}`;
  if (knownTemplates.has(name)) return name;
  await withClient(urlOf("postgres"), async (client) => {
    await client.query("SELECT pg_advisory_lock(hashtext($1))", [name]);
    if ((await client.query("SELECT FROM pg_database WHERE datname = $1", [name])).rowCount) return;
    const { url } = await copyOf(base);
    await prepare(url);
    await client.query(`ALTER DATABASE ${new URL(url).pathname.slice(1)} RENAME TO ${name}`);
  });
  knownTemplates.add(name);
  return name;
}

async function copyOf(template: string): Promise<TestDatabase> {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await withClient(urlOf("postgres"), async (client) => {
    await client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`);
    // PostgreSQL does not copy what ALTER DATABASE has set.
    await client.query(
      `INSERT INTO pg_db_role_setting SELECT copy.oid, setrole, setconfig
       FROM pg_db_role_setting JOIN pg_database template ON template.oid = setdatabase, pg_database copy
       WHERE template.datname = $1 AND copy.datname = $2`,
      [template, name],
    );
  });
  return { url: urlOf(name), drop: () => run(urlOf("postgres"), `DROP DATABASE ${name} WITH (FORCE)`) };
}

/**
 * Generates the client of a fixture schema, whose generator has `output = "../generated"`, and returns the path of
 * its client.ts for `await import(...)`.
 */
export async function generateFixtureClient(schemaDir: string): Promise<string> {
  return path.join(await generateClient(schemaDir), "client.ts");
}

function urlOf(database: string): string {
  return new URL(database, process.env.FACET_TEST_SERVER_URL).href;
}

async function run(url: string, sql: string): Promise<void> {
  await withClient(url, (client) => client.query(sql));
}
