import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { createTestDatabase, type TestDatabase } from "../../../../test/database.js";
import { facet, query, refusal } from "../../../../test/facet.js";
import { sql } from "../../../../test/sql.js";
import { tempFolder, writeFiles } from "../../../../test/tempFolder.js";

const place = { cwd: tempFolder({ "package.json": '{ "type": "commonjs" }' }) };
/** For the commands that do not run the project's classes. */
const here = { ...place, inProcess: true };
const read = (file: string) => fs.readFileSync(path.join(place.cwd, file), "utf8");

let database: TestDatabase;
beforeAll(async () => {
  database = await createTestDatabase({ empty: true });
  await sql(database.url, fs.readFileSync("test/awkward.sql", "utf8"));
  await sql(database.url, `INSERT INTO users (email, password_hash, "名前") VALUES ('a@example.com', 'x', '花')`);
  await sql(
    database.url,
    "REFRESH MATERIALIZED VIEW user_moods; INSERT INTO statuses VALUES (2); INSERT INTO grades (letter) VALUES ('A')",
  );
});
afterAll(() => database.drop());

test("the classes scaffolded for a hand-written schema of every shape pass the start-up check", async () => {
  const foreign = `model Maß {
    id Int @id
    名前 String
    住所 String
    art Art
  }
  enum Art {
    groß
    true
  }`.replace(/\}/g, '@@schema("public")\n}');
  const cwd = tempFolder({
    "facet.config.ts": fs
      .readFileSync("apps/cli/templates/project/facet.config.ts.template", "utf8")
      .replace("{{extension}}", ".js"),
    "prisma/schema/schema.prisma": fs.readFileSync("test/shapes/schema/schema.prisma", "utf8") + foreign,
  });
  await facet({ cwd, inProcess: true }, "scaffold");
  const sdl = await facet({ cwd }, "schema");
  expect(sdl).toMatch(/^type Mass implements Node \{\n {2}art: Art!\n {2}column: String!\n {2}column2: String!$/m);
  expect(sdl).toMatch(/^enum Art \{\n {2}gross\n {2}value_true$/m);
  expect(sdl).toMatch(/^type Blob /m);
});

test("a database that cannot be reached leaves the folder as it was, and its password unsaid", async () => {
  const report = await refusal(here, "init", "--from-database", `${database.url}_missing`);
  expect(report).toMatch(/^Cannot connect to PostgreSQL at .*does not exist/);
  expect(report).not.toContain(new URL(database.url).password);
  expect(fs.readdirSync(place.cwd)).toEqual(["package.json"]);
});

test("an awkward database is served with no edit, less its secrets", async () => {
  await facet(place, "init", "--from-database", database.url);
  expect(fs.statSync(path.join(place.cwd, ".env")).mode & 0o777).toBe(0o600);
  expect(read("facet.config.ts") + read("packages/domain/src/app/User.ts")).not.toContain('.js"');
  const operation = `{
    users { email column mood profile { userId } messagesBySender { id } sheep { id } }
    userEmails { email managerId } userMoods { mood firstName share } statuses { id } grades { id }
    invoiceLinesCount queriesCount datesCount modelsCount tablesCount placesCount
    __type(name: "User") { fields { name } } session: __type(name: "Session") { name }
  }`;
  const data = await query(place, operation);
  expect(data).toMatchObject({
    users: [{ email: "a@example.com", column: "花", mood: "very_sad", profile: null, messagesBySender: [], sheep: [] }],
    userEmails: [{ email: "a@example.com", managerId: null }],
    userMoods: [{ mood: "very_sad", firstName: null, share: "1.5" }],
    statuses: [{ id: 2 }],
    grades: [{ id: 1 }],
    session: null,
  });
  const fields = data.__type.fields.map(({ name }: any) => name);
  expect(fields.filter((name: string) => /password|key|token|search/i.test(name))).toEqual(["tokenCount"]);
});

test("pull follows the database, and keeps the migrations in step", async () => {
  await sql(database.url, "ALTER TABLE users ADD shoe_size int DEFAULT 40");
  const schema = read("prisma/schema/app.prisma");
  writeFiles(place.cwd, { "prisma/schema/app.prisma": schema.replace("model Sheep {", "$&\n  wool Int?") });
  expect(await refusal(here, "pull")).toContain("a pull would erase them");
  writeFiles(place.cwd, { "prisma/schema/app.prisma": schema });

  await facet(here, "pull");
  expect(await facet(here, "scaffold")).toBe("Added to User: shoeSize\n");
  expect(await query(place, "{ users { shoeSize } }")).toEqual({ users: [{ shoeSize: 40 }] });
  expect(await facet(place, "migrate", "status")).toMatch(/applied +0_init\napplied +\d+_pull\n.*agree/);
});

test("serve leaves an outside database alone, and names the command to run", async () => {
  writeFiles(place.cwd, { "prisma/migrations/9_later/migration.sql": "DELETE FROM users" });
  expect(await refusal(place, "serve")).toMatch(/9_later\nRun: facet migrate deploy/);
  expect(await sql(database.url, "SELECT id FROM users")).toHaveLength(1);
});
