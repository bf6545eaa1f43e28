import { createTestDatabase } from "../../../../test/database.js";
import { readShape } from "../observe/Shape.js";
import { withSchemaClient } from "../withSchemaClient.js";
import { releaseBreaks } from "./releaseBreaks.js";

const TABLES = `
  CREATE TYPE "Mood" AS ENUM ('calm', 'sad');
  CREATE TABLE "Pet" (id int PRIMARY KEY, name text, age int NOT NULL DEFAULT 0, mood "Mood" NOT NULL, ignored text);
  CREATE TABLE "Ignored" (id int);
  CREATE VIEW "Names" AS SELECT 'Rex' AS name;`;
const NEEDS = [
  { schema: "public", name: "Pet", columns: { id: "value", name: "null", age: "default", mood: "value" } },
  { schema: "public", name: "Names", columns: { name: "null" } },
] as const;

let database;
beforeAll(async () => void (database = await createTestDatabase({ empty: true })));
afterAll(() => database.drop());

test.each([
  [`ALTER TABLE "Pet" DROP name`, 'reads "Pet"."name", which is dropped'],
  [`ALTER TABLE "Pet" RENAME name TO title`, 'reads "Pet"."name", which becomes "title"'],
  [`ALTER TABLE "Pet" RENAME TO "Animal"`, 'reads "Pet", which becomes "Animal"'],
  [`DROP VIEW "Names"`, 'reads "Names", which is dropped'],
  [`ALTER TABLE "Pet" ALTER age TYPE text`, 'reads "Pet"."age" as integer, which becomes text'],
  [`ALTER TYPE "Mood" RENAME TO "Temper"`, 'reads "Pet"."mood" as "Mood", which becomes "Temper"'],
  [`ALTER TYPE "Mood" RENAME VALUE 'sad' TO 'low'`, `may write 'sad' to "Pet"."mood", which will refuse that`],
  [`ALTER TABLE "Pet" ALTER name SET NOT NULL`, 'may write NULL to "Pet"."name", which becomes required'],
  [`ALTER TABLE "Pet" ALTER age DROP DEFAULT`, 'creates rows without "Pet"."age", which becomes required'],
  [
    `ALTER TABLE "Pet" ADD "constructor" int NOT NULL`,
    'creates rows without "Pet"."constructor", which becomes required',
  ],
  [`ALTER TABLE "Pet" ALTER mood DROP NOT NULL`, undefined],
  [`ALTER TABLE "Pet" ADD note text, ADD size int NOT NULL DEFAULT 1, ALTER age TYPE bigint`, undefined],
  [`ALTER TABLE "Pet" DROP ignored; DROP TABLE "Ignored"; ALTER TYPE "Mood" ADD VALUE 'glad'`, undefined],
])("%s: the running release %s", (script, what) =>
  withSchemaClient(database.url, async (client, home) => {
    await client.query(`BEGIN; ${TABLES}`);
    const start = await readShape(client, home);
    await client.query(script);
    const harms = releaseBreaks(NEEDS, start, await readShape(client, home)).filter(({ harm }) => harm);
    expect(harms.map((one) => one.what)).toEqual(what ? [what] : []);
  }),
);
