import fs from "node:fs";
import path from "node:path";
import { createTestDatabase } from "../../../../test/database.js";
import { facet, launch, refusal } from "../../../../test/facet.js";
import { sql } from "../../../../test/sql.js";
import { tempFolder, writeFiles } from "../../../../test/tempFolder.js";

let database;
beforeAll(async () => void (database = await createTestDatabase({ empty: true })));
afterAll(() => database.drop());

test("a search index waits for classes that load, and status says when one is missing", async () => {
  const place = { cwd: tempFolder(), env: { DATABASE_URL: database.url } };
  await facet({ ...place, inProcess: true }, "init");
  const file = "packages/domain/src/notes/Note.ts";
  const scaffolded = fs.readFileSync(path.join(place.cwd, file), "utf8");
  const declare = (column: string) =>
    writeFiles(place.cwd, { [file]: scaffolded.replace("@Model()", `@Model({ search: ["${column}"] })`) });

  declare("missing");
  const { code, stderr } = await launch(place, "migrate", "dev").finished;
  expect([code, stderr]).toEqual([0, expect.stringContaining("Search indexes were left as they are")]);

  declare("title");
  expect(await refusal(place, "migrate", "status")).toMatch(/`search` needs changes of indexes[^]*CREATE INDEX/);
  await facet(place, "migrate", "dev", "--name", "search");
  const [{ name }] = await sql(
    database.url,
    "SELECT indexname AS name FROM pg_indexes WHERE indexname ~ '^Note_search'",
  );
  await sql(database.url, `DROP INDEX "${name}"`);
  expect(await refusal(place, "migrate", "status")).toMatch(/^The database has lost the search index of Note/);
});

test("a rename keeps the data, and an index on a table with rows gets a migration of its own", async () => {
  const own = await createTestDatabase({ empty: true });
  const place = { cwd: tempFolder(), env: { DATABASE_URL: own.url } };
  await facet({ ...place, inProcess: true }, "init");
  await facet(place, "migrate", "deploy");
  await sql(own.url, `INSERT INTO "Note" (title) VALUES ('kept')`);
  const file = "prisma/schema/notes.prisma";
  const schema = fs.readFileSync(path.join(place.cwd, file), "utf8");
  writeFiles(place.cwd, { [file]: schema.replace("title", "heading").replace(/}\s*$/, "@@index([heading])\n}\n") });

  expect(await refusal(place, "migrate", "dev", "--name", "heading")).toContain("--rename Note.title=heading");
  await facet(place, "migrate", "dev", "--name", "heading", "--rename", "Note.title=heading");
  expect(await sql(own.url, `SELECT heading FROM "Note"`)).toEqual([{ heading: "kept" }]);
  const written = fs.readdirSync(path.join(place.cwd, "prisma/migrations")).filter((name) => /heading/.test(name));
  expect(written.map((name) => name.replace(/^\d+_/, ""))).toEqual(["heading", "heading_note_heading_idx"]);
  await own.drop();
});
