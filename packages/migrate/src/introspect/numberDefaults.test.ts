import fs from "node:fs";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { createTestDatabase, type TestDatabase } from "../../../../test/database.js";
import { sql } from "../../../../test/sql.js";
import { readBlocks, type SchemaFile } from "../../../prisma/src/index.js";
import { diffDatabase } from "../migrate/diffSchemas.js";
import { withNotes } from "../migrate/schemaNotes.js";
import { baselineScript } from "./baselineScript.js";
import { type Introspection, introspectDatabase } from "./introspectDatabase.js";

const NEW_FILE = "/project/app.prisma";
const settings: SchemaFile = ["/project/schema.prisma", fs.readFileSync("prisma/schema/schema.prisma", "utf8")];
const defaults = (files: SchemaFile[]) =>
  Object.fromEntries(
    readBlocks(files)
      .filter(({ kind }) => kind === "model")
      .flatMap(({ members }) => members.map(({ name, rest }) => [name, /@default\((.*?)\)(?: |$)/.exec(rest)?.[1]])),
  );

let database: TestDatabase;
let first: Introspection;
beforeAll(async () => {
  database = await createTestDatabase({ empty: true });
  await sql(
    database.url,
    `CREATE TABLE gauges (id int PRIMARY KEY,
      wide real NOT NULL DEFAULT '1234567', tiny float8 NOT NULL DEFAULT '1e-7', huge float8 DEFAULT '2.5e20',
      low float8 DEFAULT '-1e-7', endless float8 DEFAULT 'Infinity', recast numeric DEFAULT '1e-7'::float8,
      tinies float8[] DEFAULT '{1e-7,2}', built float8[] DEFAULT ARRAY['2.5e20'::float8],
      bare float8 DEFAULT 1e-7, half real DEFAULT '0.5', halves float8[] DEFAULT '{0.5,-2}',
      exact numeric DEFAULT '1e-7', exacts numeric[] DEFAULT '{1e-7,2.5e20}', word text DEFAULT '1e-7',
      long numeric DEFAULT 0.12345678901234567890123, longs numeric[] DEFAULT '{0.12345678901234567890123}')`,
  );
  first = await introspectDatabase(database.url, [settings], NEW_FILE);
});
afterAll(() => database.drop());

const SHORTENED = ["wide", "tiny", "huge", "low", "recast", "built"];

test("a float default that PostgreSQL prints with an exponent is left to the database, with a notice", async () => {
  expect(defaults(first.files)).toEqual({
    ...Object.fromEntries(SHORTENED.map((name) => [name, "dbgenerated()"])),
    endless: `dbgenerated("'Infinity'::double precision")`,
    tinies: `dbgenerated("'{1e-07,2}'::double precision[]")`,
    bare: "0.0000001",
    half: "0.5",
    halves: "[0.5, -2]",
    exact: "0.0000001",
    exacts: "[0.0000001, 250000000000000000000]",
    word: '"1e-7"',
    long: "0.12345678901234567890123",
    longs: "[0.12345678901234567890123]",
  });
  expect(first.notices).toEqual(
    SHORTENED.map((name) => `The default of gauges.${name} stays in SQL alone. Prisma reads it without its exponent.`),
  );
  expect(await diffDatabase(database.url, first.files)).toBe("");
});

test("the baseline has those defaults", async () => {
  const copy = await createTestDatabase({ empty: true });
  await sql(copy.url, await baselineScript(database.url, first.files));
  const rows = await sql(copy.url, "INSERT INTO gauges (id) VALUES (1) RETURNING wide, tiny, huge, built");
  await copy.drop();
  expect(rows).toEqual([{ wide: 1234567, tiny: 1e-7, huge: 2.5e20, built: [2.5e20] }]);
});

test("a later run mends a model that has the number without its exponent", async () => {
  const wrong = withNotes(first.files, [], NEW_FILE).map(([file, text]): SchemaFile => [
    file,
    text.replace("@default(dbgenerated())", "@default(1.234567)"),
  ]);
  expect(defaults(wrong).wide).toBe("1.234567");
  expect(defaults((await introspectDatabase(database.url, wrong, NEW_FILE)).files)).toEqual(defaults(first.files));
});
