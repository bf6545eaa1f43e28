import fs from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createGzip } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { createTestDatabase } from "../../../test/database.js";
import { facet, startServer } from "../../../test/facet.js";
import { sql } from "../../../test/sql.js";
import { tempFolder } from "../../../test/tempFolder.js";
import { TENANT_SECRET, tenantToken } from "../../../test/tenants/startTenants.js";

const MODELS = ["Page", "Memo"];
const SCHEMA = MODELS.map(
  (name) => `model ${name} {
  id    String  @id @default(cuid())
  owner String
  text  String
  size  Int?
}`,
).join("\n");

const CONFIG = `import { defineConfig, Model, owner, Preset } from "facet-graphql";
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

/** Imports gzipped JSON Lines as a member, while another client keeps asking for the server's health. */
async function imported(query: string, count: number, record: (at: number) => object) {
  const lines = Readable.from(Array(count).keys()).map((at) => `${JSON.stringify(record(at))}\n`);
  const body = await buffer(lines.pipe(createGzip({ level: 1 })));
  const headers = { authorization: `Bearer ${tenantToken("", "ann")}` };
  let done = false;
  const answer = fetch(new URL(`/import?${query}`, server.url()), { method: "POST", headers, body })
    .then(async (response) => JSON.parse(await response.text()))
    .finally(() => (done = true));
  while (!done) {
    expect((await fetch(new URL("/healthz", server.url()))).status).toBe(200);
    await Promise.race([answer, new Promise((later) => setTimeout(later, 100))]);
  }
  return answer;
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
