import { readChanges, readContents } from "../../packages/history/src/index.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { forAll } from "../random/Dice.js";
import { randomJson } from "../random/OperationWriter.js";
import { startFacet } from "../startFacet.js";
import { subscriber, subscriptionsOpen } from "../subscribers.js";
import { until } from "../until.js";
import { startTenants, tenantToken } from "./startTenants.js";

const listen = (api, query, key) => closedAfterTest(subscriber("ws", api.url, query, key));
const heard = async (stream, count) => (
  await until(() => stream.events.length >= count, `${count} events`),
  stream.events
);

test("a field rule is tested on the row that an event shows, so a new manager does not hear the old salary", async () => {
  const api = closedAfterTest(await startTenants());
  const stream = listen(api, "subscription { memberChanged { node { salary } } }", tenantToken("A", "u1"));
  await subscriptionsOpen(api.url, 1);
  await api.data(
    `mutation { a: updateMember(id: 3, data: { salary: 31 }) { id } b: updateMember(id: 3, data: { salary: 32, managerId: 1 }) { id } }`,
  );
  expect(await heard(stream, 2)).toEqual([{ node: { salary: null } }, { node: { salary: 32 } }]);
});

test("subscribers of different tenants share a statement, and each hears only their own", async () => {
  const api = closedAfterTest(await startTenants());
  const streams = ["A", "B", "C"].map((org) =>
    listen(api, "subscription { noteChanged { node { text } } }", tenantToken(org)),
  );
  await subscriptionsOpen(api.url, 3);
  const { primary } = api.facet.database;
  const [texts, read] = [[], primary.read.bind(primary)];
  primary.read = (text, ...rest) => (texts.push(text), read(text, ...rest));
  await api.sql(`INSERT INTO "Note" ("orgId", text) VALUES ('A', 'a'), ('B', 'b'), ('C', 'c')`);
  for (const [at, text] of ["a", "b", "c"].entries()) expect(await heard(streams[at], 1)).toEqual([{ node: { text } }]);
  expect(texts).toHaveLength(1);
});

test("a filter that fails on a changed row ends its own stream alone", async () => {
  const api = closedAfterTest(await startTenants());
  const query = "subscription { sheetChanged(where: { number: { equals: 1 } }) { kind } }";
  const [good, bad] = ["A", "B"].map((org) => listen(api, query, tenantToken(org)));
  await subscriptionsOpen(api.url, 2);
  await api.sql(
    `INSERT INTO "Sheet" ("orgId", author, title, code) VALUES ('A', 'u1', '', '1'), ('B', 'u1', '', 'one')`,
  );
  expect(await heard(good, 1)).toEqual([{ kind: "CREATED" }]);
  await until(() => bad.errors.length > 0);
  expect(bad.events).toEqual([]);
});

describe("large changes", () => {
  const LIMIT = { FACET_MAX_RESULT_BYTES: String(4 * 1024 * 1024) };
  const NOTES = "subscription ($after: String) { noteChanged(after: $after) { node { text } } }";
  const lengths = (events) => events.map(({ node }) => node.text.length);

  test("that together pass the limit on a result reach their own tenant, and end nobody's stream", async () => {
    const api = closedAfterTest(await startTenants(undefined, LIMIT));
    const { facetCursor: after } = await api.data("{ facetCursor }");
    const [own, other] = ["B", "A"].map((org) => listen(api, NOTES, tenantToken(org)));
    const elsewhere = listen(api, "subscription { folderChanged { kind } }", tenantToken("A"));
    await subscriptionsOpen(api.url, 3);
    await api.sql(`INSERT INTO "Note" ("orgId", text) SELECT 'B', repeat('x', 40000) FROM generate_series(1, 200);
      INSERT INTO "Note" ("orgId", text) VALUES ('A', 'a'); UPDATE "Folder" SET name = 'new' WHERE "orgId" = 'A' AND id = 1`);
    const resumed = closedAfterTest(subscriber("sse", api.url, NOTES, tenantToken("A"), { after }));
    expect([lengths(await heard(other, 1)), lengths(await heard(resumed, 1))]).toEqual([[1], [1]]);
    expect(await heard(elsewhere, 1)).toEqual([{ kind: "UPDATED" }]);
    expect(lengths(await heard(own, 200))).toEqual(Array(200).fill(40000));
  });

  test("of which one passes it alone end only the streams that would get it, with a cursor to go on from", async () => {
    const api = closedAfterTest(await startTenants(undefined, LIMIT));
    const [own, other] = ["B", "A"].map((org) => listen(api, NOTES, tenantToken(org)));
    await subscriptionsOpen(api.url, 2);
    await api.sql(`INSERT INTO "Note" ("orgId", text) VALUES ('B', repeat('x', 5000000)), ('A', 'a'), ('B', 'bb')`);
    expect(lengths(await heard(other, 1))).toEqual([1]);
    await until(() => own.errors.length > 0);
    const { code, cursor: after } = own.errors[0].extensions;
    const resumed = closedAfterTest(subscriber("sse", api.url, NOTES, tenantToken("B"), { after }));
    expect([code, lengths(await heard(resumed, 1))]).toEqual(["LIMIT_EXCEEDED", [2]]);
  });

  test("are read as the small ones are", () =>
    forAll(1, 1, async (dice) => {
      const api = closedAfterTest(await startTenants());
      const { description, database, limits, feed } = api.facet;
      const writes = () => [
        `UPDATE "Sheet" SET meta = '${JSON.stringify(randomJson(dice))}', budget = ${dice.below(9)} WHERE id = ${dice.below(6)}`,
        `INSERT INTO "Note" ("orgId", text) VALUES ('A', repeat('"', ${dice.below(300)}))`,
        `DELETE FROM "Note" WHERE id = (SELECT max(id) FROM "Note")`,
      ];
      await api.sql(dice.times(60, 60, () => dice.pick(writes())).join(";"));
      await feed.catchUp();
      const which = { positions: Array.from({ length: 100 }, (_, at) => at + 1) };
      const small = await readChanges(database.pool, description, limits, which);
      const large = await readChanges(database.pool, description, { ...limits, resultBytes: 1 }, which);
      expect(small.changes.length).toBeGreaterThan(50);
      expect(large.changes.filter(({ contents }) => contents)).toEqual([]);
      const contents = await Promise.all(large.changes.map((change) => readContents(database.pool, change, true)));
      expect(contents).toEqual(small.changes.map((change) => change.contents));
    }));
});

test("a subscriber who may read nothing takes no event away from the others", async () => {
  const api = closedAfterTest(await startTenants());
  const query = "subscription { noteChanged { kind } }";
  const stranger = listen(api, query, null);
  await subscriptionsOpen(api.url, 1);
  const member = listen(api, query, tenantToken("A"));
  await subscriptionsOpen(api.url, 2);
  await api.sql(`INSERT INTO "Note" ("orgId", text) VALUES ('A', 'a')`);
  expect(await heard(member, 1)).toEqual([{ kind: "CREATED" }]);
  expect(stranger.events).toEqual([]);
});

test("a subscription hides what row-level security hides from a query", async () => {
  const owner = closedAfterTest(await startFacet());
  const role = `reader_${process.pid}_${Date.now()}`;
  await owner.sql(`CREATE ROLE ${role} LOGIN PASSWORD 'reader'; GRANT USAGE ON SCHEMA facet TO ${role};
    GRANT ALL ON ALL TABLES IN SCHEMA public, facet TO ${role}; GRANT ALL ON ALL SEQUENCES IN SCHEMA facet TO ${role}`);
  const databaseUrl = Object.assign(new URL(owner.databaseUrl), { username: role, password: "reader" }).href;
  const api = closedAfterTest(await startFacet({ databaseUrl }));
  const stream = listen(api, "subscription { beastChanged { kind node { name description } } }", null);
  await subscriptionsOpen(api.url, 1);
  await owner.sql(`ALTER TABLE "Beast" ENABLE ROW LEVEL SECURITY; CREATE POLICY open ON "Beast" USING (description <> 'secret');
    INSERT INTO "Beast" (name, description) VALUES ('Hidden', 'secret'), ('Shown later', 'secret'), ('Hidden later', 'open'), ('Gone', 'open');
    UPDATE "Beast" SET description = 'secret' WHERE name = 'Hidden later'; DELETE FROM "Beast" WHERE name IN ('Hidden', 'Gone');
    UPDATE "Beast" SET description = 'open' WHERE name = 'Shown later'`);
  expect(await heard(stream, 3)).toEqual([
    { kind: "CREATED", node: { name: "Gone", description: "open" } },
    { kind: "DELETED", node: null },
    { kind: "UPDATED", node: { name: "Shown later", description: "open" } },
  ]);
  expect(await api.data("{ beasts { name } }", {}, null)).toEqual({ beasts: [{ name: "Shown later" }] });
});
