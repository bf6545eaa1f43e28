import { anyone, onChange, where } from "facet-graphql";
import { createKey } from "../../apps/api/src/keys/apiKeys.js";
import { wholeLogSql, keyHashSql } from "../../packages/model/src/index.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { subscriber } from "../subscribers.js";
import { until } from "../until.js";
import { startProject, startRelease, type Release } from "./startRelease.js";

const NOTE = ["id Int @id", "body String?", "secret String? // admins", "stage Stage"];
const TABLE = `CREATE TABLE "Note" (id int PRIMARY KEY, body text, secret text, stage "Stage" NOT NULL)`;
const SWAP = `ALTER TABLE "Note" RENAME body TO x; ALTER TABLE "Note" RENAME secret TO body; ALTER TABLE "Note" RENAME x TO secret`;
const SWAPPED = ["id Int @id", "secret String?", "body String? // admins", "stage Stage"];
const OPEN = { allow: { read: [anyone] } };
const UNDONE = { data: { facetUndo: { count: 1 } } };

/** A first release, under which a note has been created and edited. */
async function edited(release: Partial<Release> = {}) {
  const project = await startProject(TABLE);
  const api = await project.release({ models: { Note: NOTE }, ...release });
  const cursor = await api.facet.feed.present();
  await project.write(`INSERT INTO "Note" VALUES (1, 'first', 'hush', 'DRAFT')`);
  const edit = await project.write(`UPDATE "Note" SET body = 'second', stage = 'LIVE'`);
  await api.note();
  return { project, api, cursor, edit };
}

async function history(api, args: string) {
  const { facetHistory } = await api.data(`{ facetHistory(${args}) { entries { after } } }`);
  return facetHistory.entries.map(({ after }) => after).reverse();
}

async function resumed(api, cursor: string, field: string, count: number, key: string | null = null) {
  const stream = closedAfterTest(
    subscriber("sse", api.url, `subscription($after: String) { ${field} }`, key, { after: cursor }),
  );
  await until(() => stream.events.length >= count || stream.ended, `${count} events`);
  await stream.close();
  return [...stream.events.map(({ node }) => node), ...stream.errors.map(({ message }) => message)];
}

const views = async (api, model: string) =>
  (await api.data(`{ facetViews(model: "${model}") { nodes { address } } }`)).facetViews.nodes.map(
    ({ address }) => address,
  );
const saveView = (api, address: string) =>
  api.data(`mutation($address: String!) { createFacetView(model: "Note", name: "Mine", address: $address) { id } }`, {
    address,
  });

test.each([
  ["in Prisma alone", "SELECT", [...NOTE, '@@map("Note")']],
  ["with its table", `ALTER TABLE "Note" RENAME TO "Memo"`, NOTE],
])("a model that is renamed %s keeps its history, its views and its undo", async (_, migration, Memo) => {
  const { project, api: first, edit } = await edited();
  await saveView(first, "q=a");
  await project.sql(migration);
  const api = await project.release({ models: { Memo } });
  expect(await history(api, `model: "Memo", key: { id: 1 }`)).toMatchObject([{ body: "first" }, { body: "second" }]);
  expect(
    (await api.data(`{ facetOperations(model: "Memo", first: 1) { operations { changes { model fields } } } }`))
      .facetOperations.operations,
  ).toEqual([{ changes: [{ model: "Memo", fields: ["body", "stage"] }] }]);
  expect(await views(api, "Memo")).toEqual(["q=a"]);
  expect(await api.undo(edit)).toEqual(UNDONE);
});

test("the release before still hears of a model that the next one has renamed", async () => {
  const { project, api, cursor } = await edited({ options: OPEN });
  closedAfterTest(await startRelease(project.url, { models: { Memo: [...NOTE, '@@map("Note")'] } }));
  await project.write(`UPDATE "Note" SET body = 'third'`);
  expect((await resumed(api, cursor, "noteChanged(after: $after) { node { body } }", 3)).at(-1)).toEqual({
    body: "third",
  });
});

test("a new model inherits nothing with the name of a renamed one", async () => {
  const { project, api: first } = await edited();
  await saveView(first, "q=a");
  await project.sql(`ALTER TABLE "Note" RENAME TO "Memo"; CREATE TABLE "Note" (LIKE "Memo" INCLUDING ALL)`);
  await first.note();
  const api = await project.release({ models: { Note: NOTE, Memo: NOTE } });
  await project.write(`INSERT INTO "Note" VALUES (1, 'other', NULL, 'DRAFT')`);
  expect(await history(api, `model: "Note"`)).toMatchObject([{ body: "other" }]);
  expect(await history(api, `model: "Memo"`)).toMatchObject([{ body: "first" }, { body: "second" }]);
  expect([await views(api, "Note"), await views(api, "Memo")]).toEqual([[], ["q=a"]]);
});

test("renamed columns, keys and labels are followed, also by what is written before the next deploy", async () => {
  const { project, api: first, cursor } = await edited();
  await project.sql(`ALTER TABLE "Note" RENAME body TO words; ALTER TABLE "Note" RENAME id TO code;
    ALTER TYPE "Stage" RENAME VALUE 'DRAFT' TO 'ROUGH'`);
  await project.write(`UPDATE "Note" SET words = 'third'`);
  await first.note();
  await project.sql(`ALTER TABLE "Note" RENAME words TO text`);
  await project.write(`INSERT INTO "Note" VALUES (2, 'other', NULL, 'ROUGH')`);
  await first.note();
  const emptying = await project.write(`TRUNCATE "Note"`);
  const Note = ["code Int @id", "text String?", ...NOTE.slice(2)];
  const api = await project.release({ models: { Note }, stages: ["ROUGH", "LIVE"], options: OPEN });
  expect(await api.undo(emptying)).toEqual({ data: { facetUndo: { count: 2 } } });
  expect(await history(api, `model: "Note", key: { code: 1 }`)).toMatchObject([
    { code: 1, text: "first", stage: "ROUGH" },
    { text: "second" },
    { text: "third" },
    null,
    { text: "third" },
  ]);
  const rough = "noteChanged(after: $after, where: { stage: { equals: ROUGH } }) { node { code text } }";
  expect((await resumed(api, cursor, rough, 2)).slice(0, 2)).toEqual([
    { code: 1, text: "first" },
    { code: 2, text: "other" },
  ]);
});

test.each([
  ["in Prisma alone", "SELECT", '@map("body")', '@map("DRAFT")'],
  [
    "in the database",
    `ALTER TABLE "Note" RENAME body TO text; ALTER TYPE "Stage" RENAME VALUE 'DRAFT' TO 'ROUGH'`,
    "",
    "",
  ],
])("a view and history follow a field and an enum's value that are renamed %s", async (_, migration, column, label) => {
  const address = (field, value) =>
    String(
      new URLSearchParams({
        q: "body",
        filter: JSON.stringify([
          [
            [`${field}:contains`, "DRAFT"],
            ["stage:equals", value],
          ],
        ]),
        sort: field,
        columns: `id,${field}`,
      }),
    );
  const { project, api: first } = await edited();
  await saveView(first, address("body", "DRAFT"));
  await project.sql(migration);
  const Note = [NOTE[0], `text String? ${column}`, ...NOTE.slice(2)];
  const api = await project.release({ models: { Note }, stages: [`ROUGH ${label}`, "LIVE"] });
  expect(await views(api, "Note")).toEqual([address("text", "ROUGH")]);
  expect((await history(api, `model: "Note"`))[0]).toMatchObject({ text: "first", stage: "ROUGH" });
});

test("a withheld column stays withheld when it swaps names with another", async () => {
  const { project, cursor } = await edited();
  await project.sql(SWAP);
  const api = await project.release({ models: { Note: SWAPPED }, options: OPEN });
  expect(await resumed(api, cursor, "noteChanged(after: $after) { node { secret } }", 2)).toEqual([
    { secret: "first" },
    { secret: "second" },
  ]);
});

test("an entry that may be from before a swap or after it shows neither value, and is not undone", async () => {
  const { project } = await edited();
  await project.sql(SWAP);
  const unsure = await project.write(`UPDATE "Note" SET secret = 'third'`);
  const api = await project.release({ models: { Note: SWAPPED } });
  expect((await history(api, `model: "Note"`)).at(-1)).toEqual({ id: 1, stage: "LIVE" });
  expect((await api.undo(unsure)).errors[0].extensions.obstacle.reason).toBe("SCHEMA_CHANGED");
});

test("a new column does not show the values of a dropped one that had its name", async () => {
  const { project } = await edited();
  await project.sql(`ALTER TABLE "Note" DROP secret; ALTER TABLE "Note" ADD secret text`);
  const api = await project.release({ models: { Note: NOTE } });
  expect((await history(api, `model: "Note"`))[0]).toEqual({ id: 1, body: "first", stage: "DRAFT" });
});

test("a rule on a renamed column judges old entries by what they held", async () => {
  const { project, cursor } = await edited();
  await project.sql(`ALTER TABLE "Note" RENAME stage TO phase`);
  const options = { allow: { read: [where({ phase: "LIVE" })] } };
  const api = await project.release({ models: { Note: [...NOTE.slice(0, 3), "phase Stage"] }, options });
  expect(await resumed(api, cursor, "noteChanged(after: $after) { node { body } }", 1)).toEqual([{ body: "second" }]);
});

test("a tenant's admin reads its own history and no other's, after the tenant's column has swapped names", async () => {
  const project = await startProject(`CREATE TABLE "Note" (id int PRIMARY KEY, org text, body text)`);
  const models = { Note: ["id Int @id", "org String", "body String"] };
  const confinedBy = (column) => ({ tenant: { claim: "org", column, allTenantsRole: "staff" } });
  const first = await project.release({ models, config: confinedBy("org") });
  await project.write(`INSERT INTO "Note" VALUES (1, 'A', 'B'), (2, 'B', 'A')`);
  await first.note();
  await project.sql(SWAP.replaceAll("secret", "org"));
  const api = await project.release({ models, config: confinedBy("body") });
  const { secret } = await createKey(api.facet.database.pool, { roles: ["admin"], claims: { org: "A" } });
  const { facetHistory } = await api.data("{ facetHistory { entries { after } } }", {}, secret);
  expect(facetHistory.entries).toEqual([{ after: { id: 1, body: "A", org: "B" } }]);
});

test("the log is read as it stands until a column is renamed, and then still by the index of keys", async () => {
  const { project } = await edited();
  await project.sql(`ALTER TABLE "Note" RENAME TO "Memo"; ALTER TABLE "Memo" ADD more text, DROP secret`);
  const fields = ["body String?", "stage Stage"];
  const before = await project.release({ models: { Memo: ["id Int @id", ...fields] } });
  expect(wholeLogSql(before.facet.description)).toBe("facet.change");

  await project.sql(`ALTER TABLE "Memo" RENAME id TO code`);
  const { description } = (await project.release({ models: { Memo: ["code Int @id", ...fields] } })).facet;
  const ofRow = keyHashSql(description.models[0], "change", `'{"code": 1}'`);
  const plan = await project.sql(
    `SET enable_seqscan = off; EXPLAIN SELECT before FROM ${wholeLogSql(description)} change WHERE ${ofRow}`,
  );
  expect(JSON.stringify(plan)).toContain("Index Cond: (jsonb_hash_extended(");
});

test("renames are followed across a restore, which gives everything new ids", async () => {
  const { project, api: first, edit } = await edited();
  await project.sql(`ALTER TABLE "Note" RENAME body TO words`);
  await first.note();
  await project.sql(`UPDATE facet.recorded_table SET home = 1,
    layout = replace(jsonb_set(layout, '{id}', '1')::text, '"number": ', '"number": 1')::jsonb`);
  await (
    await project.release({ models: { Memo: [NOTE[0], "words String?", ...NOTE.slice(2), '@@map("Note")'] } })
  ).note();
  await project.sql(`ALTER TABLE "Note" RENAME words TO text`);
  const api = await project.release({ models: { Memo: [NOTE[0], "text String?", ...NOTE.slice(2), '@@map("Note")'] } });
  expect(await api.undo(edit)).toEqual(UNDONE);
  expect(await project.sql(`SELECT text FROM "Note"`)).toEqual([{ text: "first" }]);
});

test("links follow their table's rename, and the swap of its sides", async () => {
  const project = await startProject(`CREATE TABLE "Note" (id int PRIMARY KEY); CREATE TABLE "Tag" (id int PRIMARY KEY);
    CREATE TABLE "_NoteToTag" ("A" int REFERENCES "Note", "B" int REFERENCES "Tag", PRIMARY KEY ("A", "B"));
    INSERT INTO "Note" VALUES (1); INSERT INTO "Tag" VALUES (2); INSERT INTO "_NoteToTag" VALUES (1, 2)`);
  const linked = (name) => ({ [name]: ["id Int @id", "tags Tag[]"], Tag: ["id Int @id", `notes ${name}[]`] });
  const first = await project.release({ models: linked("Note") });
  const unlinking = await project.write(`DELETE FROM "_NoteToTag"`);
  await first.note();
  await project.sql(`ALTER TABLE "Note" RENAME TO "Update"; ALTER TABLE "_NoteToTag" RENAME TO "_TagToUpdate";
    ALTER TABLE "_TagToUpdate" RENAME "A" TO x; ALTER TABLE "_TagToUpdate" RENAME "B" TO "A"; ALTER TABLE "_TagToUpdate" RENAME x TO "B"`);
  const api = await project.release({ models: linked("Update") });
  expect(await api.undo(unlinking)).toEqual(UNDONE);
  expect(await project.sql(`TABLE "_TagToUpdate"`)).toEqual([{ A: 2, B: 1 }]);
});

test("a handler keeps its place and its waiting changes when its model and key are renamed", async () => {
  const heard = [];
  const handlers = (classes) =>
    Object.entries(classes).map(([name, target]: [string, never]) =>
      onChange(target, ({ row }) => heard.push([name, row])),
    );
  const { project } = await edited({ handlers });
  await project.sql(`ALTER TABLE "Note" RENAME TO "Memo"; ALTER TABLE "Memo" RENAME id TO code;
    CREATE TABLE "Note" (id int PRIMARY KEY)`);
  await project.release({
    models: { Note: ["id Int @id"], Memo: ["code Int @id", ...NOTE.slice(1)] },
    handlers,
    jobs: true,
  });
  await until(() => heard.length === 2, "two changes");
  expect(heard).toMatchObject([
    ["Memo", { code: 1, body: "first" }],
    ["Memo", { code: 1, body: "second" }],
  ]);
});

test("a label that its enum has lost stops no stream, and history and handlers have it as it was recorded", async () => {
  const heard = [];
  const handlers = ({ Note }: Record<string, never>) => [onChange(Note, ({ row }) => heard.push(row))];
  const { project, cursor, edit } = await edited({ handlers });
  await project.sql(`CREATE TYPE next AS ENUM ('LIVE'); ALTER TABLE "Note" ALTER stage TYPE next USING stage::text::next;
    DROP TYPE "Stage"; ALTER TYPE next RENAME TO "Stage"`);
  const api = await project.release({ models: { Note: NOTE }, stages: ["LIVE"], options: OPEN, handlers, jobs: true });
  expect(await history(api, `model: "Note"`)).toMatchObject([{ stage: "DRAFT" }, { stage: "LIVE" }]);
  const live = "noteChanged(after: $after, where: { stage: { equals: LIVE } }) { node { body } }";
  expect(await resumed(api, cursor, live, 1)).toEqual([{ body: "second" }]);
  expect(await resumed(api, cursor, "noteChanged(after: $after) { node { body } }", 2)).toEqual([
    { body: "first" },
    { body: "second" },
  ]);
  expect(await resumed(api, cursor, "noteChanged(after: $after) { node { stage } }", 2)).toEqual([
    null,
    { stage: "LIVE" },
    "This change left Note.stage with a value that its enum has since lost. Read the row afresh. The stream goes on.",
  ]);
  await until(() => heard.length === 2, "two changes");
  expect(heard).toMatchObject([{ stage: "DRAFT" }, { stage: "LIVE" }]);
  expect((await api.undo(edit)).errors[0].extensions.obstacle.reason).toBe("SCHEMA_CHANGED");
});
