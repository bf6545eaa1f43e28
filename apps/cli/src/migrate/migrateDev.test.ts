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
