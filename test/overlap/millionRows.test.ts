import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { deployMigrations, nextMigrationName } from "../../packages/migrate/src/index.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { createTestDatabase } from "../database.js";
import { launch, type Place, facet, startServer } from "../facet.js";
import { holdLocks } from "../holdLocks.js";
import { sql } from "../sql.js";
import { ADMIN_KEY } from "../startFacet.js";
import { writeFiles } from "../tempFolder.js";
import { until } from "../until.js";
import { writeRelease } from "./writeRelease.js";

const ROWS = 1_000_000;

const FILL = `
  INSERT INTO "Shelf" VALUES (1);
  INSERT INTO "Item" ("shelfId", stock, label) SELECT 1, 0, CASE WHEN n % 10 = 0 THEN 'Pen' END FROM generate_series(1, ${ROWS}) n;
  ANALYZE`;
const COPY_LABEL = `
  CREATE FUNCTION copy_label() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.title := NEW.label; RETURN NEW; END $$;
  CREATE TRIGGER copy_label BEFORE INSERT OR UPDATE OF label ON "Item" FOR EACH ROW
  WHEN (NEW.label IS NOT NULL) EXECUTE FUNCTION copy_label()`;
const BACKFILL = `-- facet: repeatable
  -- facet: no-history
  DO $$ BEGIN FOR low IN 0..${ROWS} BY 20000 LOOP
    UPDATE "Item" SET title = label WHERE id BETWEEN low AND low + 19999 AND title IS NULL AND label IS NOT NULL;
    COMMIT;
  END LOOP; END $$`;

const ITEM = "model Item {;id Int @id @default(autoincrement());shelfId Int?";
const BEFORE = `model Shelf {;id Int @id;};${ITEM};stock Int?;label String?;}`;
const after = (
  kept: string,
) => `model Shelf {;id Int @id;items Item[];};${ITEM};stock Int;note String?;title String?;${kept}
  shelf Shelf? @relation(fields: [shelfId], references: [id]);@@index([shelfId]);}`;

async function emptyDatabase(): Promise<string> {
  const { url, drop } = await createTestDatabase({ empty: true });
  closedAfterTest({ close: drop });
  return url;
}

const folderOf = ({ cwd }: Place) => `${cwd}/prisma/migrations`;

function addScript(place: Place, sql: string): void {
  writeFiles(folderOf(place), { [`${nextMigrationName(folderOf(place), "by hand")}/migration.sql`]: sql });
}

/** Makes releases for the database at `url`, each with the migrations so far and those that `dev` writes for it. */
function releaser(url: string, developmentUrl: string) {
  let previous: Place | undefined;
  return async (schema: string, texts: string[], first?: string): Promise<Place> => {
    const stock = `@Field(() => Int, { nullable: ${schema.includes("stock Int?")} }) stock!: number`;
    const Item = ["history: true", stock, ...texts.map((name) => `@Field({ nullable: true }) ${name}?: string`)];
    const place = writeRelease(url, { schema, classes: { Shelf: [""], Item }, migrations: {} });
    if (previous) fs.cpSync(folderOf(previous), folderOf(place), { recursive: true });
    if (first) addScript(place, first);
    await facet(
      { ...place, env: { DATABASE_URL: developmentUrl } },
      "migrate",
      "dev",
      "--create-only",
      "--name",
      "step",
    );
    previous = place;
    return place;
  };
}

const seen = { requests: 0, slowestMs: 0, failures: [] as unknown[] };

/** A server under reads and writes of its text field, and reads of another table, until it is closed. */
async function serve(place: Place, text: string) {
  const server = await startServer(place);
  let isOpen = true;
  const operations = [
    (id: number) => `{ item(id: ${id}) { stock ${text} } }`,
    (id: number) => `mutation { updateItem(id: ${id}, data: { ${text}: "Ink" }) { id } }`,
    () => `mutation { createItem(data: { stock: 1, ${text}: "Cap" }) { id } }`,
    () => "{ shelf(id: 1) { id } }",
  ];
  const callers = operations.map(async (operation) => {
    for (let id = 1; isOpen; id = ((id + 7_919) % ROWS) + 1) {
      const start = performance.now();
      const answer = await server.post(operation(id), ADMIN_KEY).catch((error) => ({ errors: [String(error)] }));
      seen.requests++;
      seen.slowestMs = Math.max(seen.slowestMs, performance.now() - start);
      seen.failures.push(...(answer.errors ?? []));
      await sleep(40);
    }
  });
  return closedAfterTest({ close: () => ((isOpen = false), Promise.all(callers).then(() => server.stop())) });
}

/** The deploy has to wait for a long transaction, which lasts until `meanwhile` is done and for 3 s at least. */
async function deployBesideReader(place: Place, meanwhile: () => Promise<unknown>) {
  const reader = await holdLocks(place.env.DATABASE_URL, `SELECT FROM "Item" LIMIT 1`);
  const run = launch(place, "migrate", "deploy");
  await until(() => run.code !== undefined || run.stderr.includes("waiting for a lock"));
  await Promise.all([meanwhile(), sleep(3_000)]);
  await reader.close();
  expect(await run.finished).toMatchObject({ code: 0, stderr: expect.stringContaining('a lock on "Item", behind') });
}

test("a million rows change their schema over two releases, and no request fails or waits over 2 s", async () => {
  const url = await emptyDatabase();
  const release = releaser(url, await emptyDatabase());
  const first = await release(BEFORE, ["label"]);
  const second = await release(after("label String? @ignore"), ["note", "title"]);
  addScript(second, COPY_LABEL);
  addScript(second, BACKFILL);
  const third = await release(after(""), ["note", "title"], "DROP FUNCTION copy_label CASCADE");

  await deployMigrations(url, folderOf(first));
  await sql(url, FILL);
  await facet(first, "migrate", "deploy");
  let old = await serve(first, "label");
  async function restart(place: Place, text: string) {
    await facet(place, "migrate", "deploy");
    const replaced = old;
    old = await serve(place, text);
    await replaced.close();
  }
  await deployBesideReader(second, () => restart(first, "label"));
  expect(await sql(url, `SELECT FROM "Item" WHERE title IS DISTINCT FROM label`)).toEqual([]);
  const current = await serve(second, "title");
  await restart(first, "label");
  await old.close();

  old = current;
  await deployBesideReader(third, () => restart(second, "title"));
  const newest = await serve(third, "title");
  await restart(second, "title");
  await Promise.all([old.close(), newest.close()]);

  expect(seen.failures).toEqual([]);
  expect(seen.requests).toBeGreaterThan(200);
  expect(seen.slowestMs).toBeLessThan(2_000);
  const [{ entries }] = await sql(url, "SELECT count(*)::int AS entries FROM facet.change");
  expect(entries).toBeLessThan(seen.requests);
}, 300_000);
