import fs from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createGzip } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { createTestDatabase } from "../database.js";
import { facet, startServer } from "../facet.js";
import { sql } from "../sql.js";
import { tempFolder } from "../tempFolder.js";
import { TENANT_SECRET, tenantToken } from "../tenants/startTenants.js";

const MODELS = ["Page", "Memo"];
const SCHEMA = MODELS.map(
  (name) => `model ${name} {
  id    String  @id @default(cuid())
  owner String
  text  String
  size  Int?
  extra Json?
}`,
).join("\n");

const CONFIG = `import { defineConfig, Model, owner, Preset } from "facet-graphql";
import { GraphQLJSON } from "graphql-scalars";
import { Field, Int, ObjectType } from "type-graphql";
import { PrismaClient } from "./prisma/generated/client.js";

const allow = { read: owner("owner"), write: owner("owner") };
const hooks = { beforeCreate() {}, afterCreate() {}, beforeUpdate() {}, afterUpdate() {} };
${MODELS.map(
  (name) => `
@ObjectType()
@Model({ allow${name === "Memo" ? ", hooks" : ""} })
class ${name} {
  @Field(() => String) id!: string;
  @Field(() => String) @Preset((caller) => caller.sub) owner!: string;
  @Field(() => String) text!: string;
  @Field(() => Int, { nullable: true }) size?: number;
  @Field(() => GraphQLJSON, { nullable: true }) extra?: unknown;
}`,
).join("\n")}

export default defineConfig({ prisma: PrismaClient, modules: [{ name: "large", models: [${MODELS}] }] });`;

const [ROWS, MEGABYTE] = [400, 1_000_000];
/** The file is over one and a half times the heap, so nothing that holds all of its rows can pass. */
const HEAP = "--max-old-space-size=256";

const cwd = tempFolder();
let database: Awaited<ReturnType<typeof createTestDatabase>>;
let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  database = await createTestDatabase({ empty: true });
  const env = { DATABASE_URL: database.url, FACET_JWT_SECRET: TENANT_SECRET };
  await facet({ cwd, env }, "init");
  fs.writeFileSync(path.join(cwd, "prisma/schema/large.prisma"), SCHEMA);
  fs.writeFileSync(path.join(cwd, "facet.config.ts"), CONFIG);
  await facet({ cwd, env }, "migrate", "dev", "--name", "large");
  server = await startServer({ cwd, env: { ...env, NODE_OPTIONS: HEAP } });
}, 120_000);
afterAll(async () => {
  await server?.stop();
  await database.drop();
});

/** Posts as a member, while another client keeps asking for the server's health. */
async function posted(route: string, body: Buffer | string) {
  const headers = {
    authorization: `Bearer ${tenantToken("", "ann")}`,
    ...(route === "/graphql" && { "content-type": "application/json" }),
  };
  let done = false;
  const answer = fetch(new URL(route, server.url()), { method: "POST", headers, body })
    .then(async (response) => JSON.parse(await response.text()))
    .finally(() => (done = true));
  while (!done) {
    expect((await fetch(new URL("/healthz", server.url()))).status).toBe(200);
    await Promise.race([answer, new Promise((later) => setTimeout(later, 100))]);
  }
  return answer;
}

/** Sends gzipped JSON Lines. */
async function imported(query: string, count: number, record: (at: number) => object) {
  const lines = Readable.from(Array(count).keys()).map((at) => `${JSON.stringify(record(at))}\n`);
  return posted(`/import?${query}`, await buffer(lines.pipe(createGzip({ level: 1 }))));
}

const long = (letter: string, length = MEGABYTE) => letter.repeat(length);

describe.each(MODELS)("400 rows of a megabyte each, into %s", (model) => {
  const file = (letter: string) => (at: number) => ({ id: `r${at}`, text: long(letter) });

  test.each([
    ["are created", "", "a", { created: ROWS }],
    ["are updated in a dry run with a preview", "&preview", "b", { updated: ROWS }],
    ["are updated", "", "c", { updated: ROWS }],
  ])(
    "%s",
    async (_, flags, letter, counts) => {
      expect(await imported(`model=${model}${flags}`, ROWS, file(letter))).toMatchObject({ models: [counts] });
    },
    120_000,
  );

  test("are refused, row by row", async () => {
    const { errors } = await imported(`model=${model}`, ROWS, (at) => ({
      id: `x${at}`,
      owner: "bob",
      text: long("d"),
    }));
    expect(errors[0].extensions.problemCount).toBe(ROWS);
    expect(await sql(database.url, `SELECT count(*)::int FROM "${model}"`)).toEqual([{ count: ROWS }]);
  }, 120_000);
});

test("a preview of the largest records is cut", async () => {
  const { preview } = await imported("model=Page&preview", 10, (at) => ({
    id: `p${at}`,
    text: long("e", 15 * MEGABYTE),
  }));
  expect(preview.map(({ cells }) => cells[1].value.length)).toEqual(Array(10).fill(200));
}, 120_000);

test("problems do not keep the values that they quote", async () => {
  const { errors } = await imported("model=Page", 20, (at) => ({
    id: `q${at}`,
    text: "",
    size: long("f", 15 * MEGABYTE),
  }));
  expect(errors[0].extensions.problems).toHaveLength(20);
}, 120_000);

test("records that each have other keys are not kept", async () => {
  const record = (at: number) => ({ id: `k${at}`, text: long("g"), [`extra${at}`]: 1 });
  expect(await imported("model=Page&dryRun&ignore=*", ROWS, record)).toMatchObject({ models: [{ created: ROWS }] });
}, 120_000);

describe.each(MODELS)("one large value for many rows of %s", (model) => {
  const manyKeys = Object.fromEntries(Array.from({ length: 20_000 }, (_, at) => [`key${at}`, at]));
  beforeAll(() =>
    sql(
      database.url,
      `TRUNCATE "${model}"; INSERT INTO "${model}" SELECT n, 'ann', '', n FROM generate_series(1, 1000) n`,
    ),
  );

  test.each([
    ["a megabyte is refused for 1,000 merges", 1000, { merge: { extra: { a: long("h") } } }, "LIMIT_EXCEEDED"],
    ["a megabyte is refused for 600 rows", 600, { data: { text: long("i") } }, "LIMIT_EXCEEDED"],
    ["20,000 keys are refused for 1,000 merges", 1000, { merge: { extra: manyKeys } }, "LIMIT_EXCEEDED"],
    ["a megabyte is set in 250 rows", 250, { data: { text: long("j") } }, 250],
    ["a megabyte is merged into 100 rows", 100, { merge: { extra: { a: long("k") } } }, 100],
    ["20,000 keys are merged into 30 rows", 30, { merge: { extra: manyKeys } }, 30],
  ])(
    "%s",
    async (_, rows, variables, outcome) => {
      const [argument] = Object.keys(variables);
      const query = `mutation ($${argument}: ${model}${argument === "data" ? "UpdateInput" : "Merge"}!) {
      update: update${model}s(where: { size: { lte: ${rows} } }, ${argument}: $${argument}) { count } }`;
      const { data, errors } = await posted("/graphql", JSON.stringify({ query, variables }));
      expect(errors?.[0].extensions.code ?? data.update.count).toBe(outcome);
    },
    120_000,
  );
});
