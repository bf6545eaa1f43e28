import fs from "node:fs";
import { deployMigrations } from "../../packages/migrate/src/index.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { createTestDatabase } from "../database.js";
import { facet, launch, startServer } from "../facet.js";
import { sql } from "../sql.js";
import { writeRelease, type Release } from "./writeRelease.js";

const TABLE = `CREATE TABLE "Item" (id serial PRIMARY KEY, title text, spare text)`;
const FIRST: Release = {
  schema: "model Item {;id Int @id @default(autoincrement());title String?;spare String? @ignore;}",
  classes: { Item: ["", "@Field({ nullable: true }) title?: string"] },
  migrations: { "1_init": TABLE },
  adopted: true,
};
const SECOND: Release = {
  schema: "model Item {;id Int @id @default(autoincrement());}",
  classes: { Item: [""] },
  migrations: { ...FIRST.migrations, "2_drop": `ALTER TABLE "Item" DROP spare, DROP title` },
  adopted: true,
};

test.each(["migrates", "pushes"])(
  "check knows the release and the clients of an adopted project that %s",
  async (way) => {
    const { url, drop } = await createTestDatabase({ empty: true });
    closedAfterTest({ close: drop });
    const [older, newer] = [FIRST, SECOND].map((release) => writeRelease(url, release));
    // As Prisma 6 has it.
    const file = `${newer.cwd}/prisma/schema/schema.prisma`;
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace('"postgresql"', '$&\n  url = env("DATABASE_URL")'));
    await (way === "pushes" ? sql(url, TABLE) : deployMigrations(url, `${older.cwd}/prisma/migrations`));
    await facet(older, "migrate", "deploy");
    const server = await startServer(older);
    await server.post(`mutation Add { createItem(data: { title: "Pen" }) { id } }`);
    await server.stop();
    expect(await facet(older, "migrate", "check")).toContain("No harm was found");

    const { code, stdout } = await launch(newer, "migrate", "check", "--json").finished;
    const { pending, findings } = JSON.parse(stdout);
    expect([code, pending]).toEqual([1, [way === "pushes" ? "db push" : "2_drop"]]);
    expect(findings.filter(({ harm }) => harm).map(({ message }) => message)).toEqual([
      'Column "Item"."title" is dropped. That touches 1 row.',
      expect.stringMatching(/^The release that last ran, at .*, reads "Item"."title", which is dropped.$/),
      expect.stringMatching(/^ItemCreateInput.title is gone. Last used by:\n {2}unnamed in Add, at /),
    ]);
    expect(await sql(url, `SELECT title FROM "Item"`)).toEqual([{ title: "Pen" }]);
  },
);

test("a client that only reads an enum is broken by a value's new name", async () => {
  const { url, drop } = await createTestDatabase({ empty: true });
  closedAfterTest({ close: drop });
  const [older, newer] = ["BOOKED", 'RESERVED @map("BOOKED")'].map((value) => {
    const place = writeRelease(url, {
      schema: `enum State {;${value};};model Item {;id Int @id;state State;}`,
      classes: { Item: ["", "@Field(() => State) state!: string"] },
      migrations: {
        "1_init": `CREATE TYPE "State" AS ENUM ('BOOKED'); CREATE TABLE "Item" (id int PRIMARY KEY, state "State" NOT NULL)`,
      },
    });
    const file = `${place.cwd}/facet.config.ts`;
    const registered = `import { registerEnumType } from "type-graphql"; import { State } from "./prisma/generated/client.js";
      registerEnumType(State, { name: "State" });`;
    fs.writeFileSync(file, registered + fs.readFileSync(file, "utf8"));
    return place;
  });
  await facet(older, "migrate", "deploy");
  const server = await startServer(older);
  await server.post("{ items { state } }");
  await server.stop();
  const { findings } = JSON.parse((await launch(newer, "migrate", "check", "--json").finished).stdout);
  expect(findings).toMatchObject([{ harm: true, coordinate: "State.BOOKED", uses: [{ coordinate: "Item.state" }] }]);
});
