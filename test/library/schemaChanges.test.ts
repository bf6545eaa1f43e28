import { noteSchema } from "../../packages/history/src/index.js";
import { prepareForMigrations } from "../../packages/migrate/src/index.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { replaceRows } from "../random/replaceRows.js";
import { startFacet } from "../startFacet.js";
import { LIBRARY_ROWS, startLibrary } from "./startLibrary.js";

const UNDO = "mutation($operation: ID!) { facetUndo(operation: $operation) { count } }";
const PRICES = `ALTER TABLE "Book" ALTER price TYPE`;

/** A library in which the SQL has been run as an operation, and then the migration. */
async function after(write: string, migration: string) {
  const api = closedAfterTest(await startLibrary());
  await api.sql(`${LIBRARY_ROWS}; UPDATE "Book" SET price = 5; UPDATE "Writer" SET password = 'p' WHERE id = 3`);
  await api.sql(write);
  const operation = await api.lastOperation();
  await api.sql(migration);
  const note = () => noteSchema(api.facet.database.pool, api.facet.description);
  return { api, note, undo: (which = operation) => api.ask(UNDO, { operation: which }) };
}

const DELETE_BOOK = `DELETE FROM "Book" WHERE id = 3`;

test.each([
  [
    "has its table replaced by a copy",
    `DELETE FROM "Poster"`,
    `CREATE TABLE copy (LIKE "Poster" INCLUDING INDEXES); DROP TABLE "Poster"; ALTER TABLE copy RENAME TO "Poster"`,
  ],
  ["changes its type", DELETE_BOOK, `${PRICES} bigint USING price * 100`],
  ["is rewritten in its own type", DELETE_BOOK, `${PRICES} numeric(40, 20) USING price * 100`],
  [
    "is replaced",
    DELETE_BOOK,
    `ALTER TABLE "Book" ADD cents int; UPDATE "Book" SET cents = price * 100; ALTER TABLE "Book" DROP price`,
  ],
  [
    "is replaced under its own name",
    DELETE_BOOK,
    `ALTER TABLE "Book" ADD cents numeric(40, 20); ALTER TABLE "Book" DROP price; ALTER TABLE "Book" RENAME cents TO price`,
  ],
])("an undo is refused after a column %s, before Facet has noted that and afterwards", async (_, write, migration) => {
  const { api, note, undo } = await after(write, migration);
  const before = await api.snapshot();
  for (const step of [() => undefined, note]) {
    await step();
    const { errors } = await undo();
    expect(errors?.[0].extensions).toMatchObject({ code: "CONFLICT", obstacle: { reason: "SCHEMA_CHANGED" } });
  }
  expect(await api.snapshot()).toEqual(before);
});

test.each([
  `ALTER TABLE "Book" ADD isbn text`,
  `ALTER TABLE "Book" DROP words`,
  `ALTER TABLE "Book" ALTER price SET NOT NULL, ALTER price SET DEFAULT 0`,
  `VACUUM FULL "Book"`,
])("an undo still works after %s", async (migration) => {
  const { api, note, undo } = await after(DELETE_BOOK, migration);
  await note();
  expect(await undo()).toEqual({ data: { facetUndo: { count: 1 } } });
  expect(await api.sql(`SELECT price::int FROM "Book" WHERE id = 3`)).toEqual([{ price: 5 }]);
});

test("an undo puts a value back under its column's new name, before Facet has noted that", async () => {
  const { api, undo } = await after(DELETE_BOOK, `ALTER TABLE "Book" RENAME price TO cost`);
  expect(await undo()).toEqual({ data: { facetUndo: { count: 1 } } });
  expect(await api.sql(`SELECT cost::int FROM "Book" WHERE id = 3`)).toEqual([{ cost: 5 }]);
});

test("a value that history lacks is missed under its column's new name", async () => {
  const { undo } = await after(`DELETE FROM "Writer" WHERE id = 3`, `ALTER TABLE "Writer" RENAME password TO hash`);
  expect((await undo()).errors[0].extensions.obstacle).toMatchObject({ reason: "VALUE_LOST", field: "hash" });
});

test("an operation that comes after the change can be undone", async () => {
  const { api, note, undo } = await after(DELETE_BOOK, `${PRICES} numeric(40, 20) USING price * 100`);
  await note();
  await api.sql(`UPDATE "Book" SET price = 1 WHERE id = 2`);
  expect(await undo(await api.lastOperation())).toEqual({ data: { facetUndo: { count: 1 } } });
  expect(await api.sql(`SELECT price::int FROM "Book" WHERE id = 2`)).toEqual([{ price: 500 }]);
});

async function deletedOffer(api) {
  await api.sql(
    `SET LOCAL session_replication_role = replica; ${replaceRows({ Offer: [{ id: 1, sku: "s", type: "OnDemand", code: "c", effectiveDate: "2026-01-01" }] })}`,
  );
  const { facetOperationId: operation } = await api.data(
    "mutation { deleteOffers(where: {}, all: true) { count } facetOperationId }",
  );
  return async () => (await api.error(UNDO, { operation })).obstacle.reason;
}

test("an undo is refused after an enum's labels have changed places, where it may be from before or after that", async () => {
  const api = closedAfterTest(await startFacet());
  const reason = await deletedOffer(api);
  const rename = (from, to) => `ALTER TYPE "OFFER_TYPE" RENAME VALUE '${from}' TO '${to}';`;
  await api.sql(rename("OnDemand", "spare") + rename("Reserved", "OnDemand") + rename("spare", "Reserved"));
  expect(await reason()).toBe("SCHEMA_CHANGED");
});

test("and after a migration that came with the first deploy to note any column", async () => {
  const api = closedAfterTest(await startFacet());
  const reason = await deletedOffer(api);
  await api.sql("DELETE FROM facet.recorded_table");
  await prepareForMigrations(api.databaseUrl, api.facet.description);
  await api.sql(`ALTER TABLE "Offer" ALTER code TYPE varchar(9) USING upper(code)`);
  expect(await reason()).toBe("SCHEMA_CHANGED");
});
