import { pendingFacetTables } from "../../../../apps/server/src/database/pendingFacetTables.js";
import { blogRows } from "../../../../test/blogRows.js";
import { sql } from "../../../../test/sql.js";
import { startFacet } from "../../../../test/startFacet.js";

let api;
beforeAll(async () => {
  api = await startFacet();
  await api.sql(blogRows());
});
afterAll(() => api.close());

const history = async (args, fields) =>
  (await api.data(`{ facetHistory(${args}) { next entries { ${fields} } } }`)).facetHistory;

test("nested writes, bulk writes, cascades and plain SQL are recorded, with who made them", async () => {
  const key = await api.key([], "1");
  await api.data(
    'mutation { updatePost(id: 1, data: { comments: { update: { where: { id: 1 }, data: { body: "Edited" } } } }) { id } }',
    {},
    key,
  );
  await sql(api.databaseUrl, `UPDATE "Comment" SET name = 'By hand' WHERE id = 1; UPDATE "Comment" SET name = name`);
  await api.data("mutation { deletePosts(where: { id: { lte: 1 } }) { count } }");

  const row = { id: 1, postId: 1, name: "Comment 1", email: "reader@example.com", body: "Text 1" };
  const [edited, renamed] = [
    { ...row, body: "Edited" },
    { ...row, body: "Edited", name: "By hand" },
  ];
  const byHand = expect.stringMatching(/^database user \w+$/);
  expect((await history('model: "Comment", key: { id: 1 }', "kind actor before after")).entries).toEqual([
    { kind: "DELETED", actor: "FACET_ADMIN_KEY", before: renamed, after: null },
    { kind: "UPDATED", actor: byHand, before: edited, after: renamed },
    { kind: "UPDATED", actor: `key ${key.split("_")[1]} for 1`, before: row, after: edited },
    { kind: "CREATED", actor: byHand, before: null, after: row },
  ]);
});

test("it pages by model, and a subject is only ever text", async () => {
  const subject = "o'brien\\'; DROP TABLE x; --";
  await api.data('mutation { addBeast(name: "Ant", description: "") { id } }', {}, await api.key(["editor"], subject));
  await api.sql(`UPDATE "Beast" SET id = 9; TRUNCATE "Beast"`);
  const first = await history('model: "Beast", first: 3', "kind key");
  expect(first.entries).toEqual([
    { kind: "DELETED", key: { id: 9 } },
    { kind: "CREATED", key: { id: 9 } },
    { kind: "DELETED", key: { id: 1 } },
  ]);
  expect(await history(`model: "Beast", first: 3, after: ${first.next}`, "actor")).toEqual({
    next: null,
    entries: [{ actor: expect.stringContaining(subject) }],
  });
});

test("activity counts each day's changes", async () => {
  const { facetActivity } = await api.data("{ facetActivity { count } }");
  const [{ total }] = await api.sql("SELECT count(*)::int AS total FROM facet.change");
  expect(facetActivity.reduce((sum, { count }) => sum + count, 0)).toBe(total);
});

test("a dropped column does not break writes, and a missing trigger is reported", async () => {
  await api.sql(`ALTER TABLE "User" DROP COLUMN phone; UPDATE "User" SET name = 'Still works' WHERE id = 1`);
  expect((await history("first: 1", "after")).entries[0].after.name).toBe("Still works");
  expect(await pendingFacetTables(api.databaseUrl, api.facet.description)).toEqual([]);
  await api.sql(`DROP TRIGGER facet_history ON "Post"`);
  expect(await pendingFacetTables(api.databaseUrl, api.facet.description)).toEqual(["the history triggers of Post"]);
});
