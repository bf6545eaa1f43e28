import { blogRows } from "../../../../test/blogRows.js";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { SHELF } from "../../../../test/random/awkwardValues.js";
import { forAll } from "../../../../test/random/Dice.js";
import { randomRequest } from "../../../../test/random/randomRequest.js";
import { startShapes } from "../../../../test/shapes/startShapes.js";
import { ADMIN_KEY, startFacet } from "../../../../test/startFacet.js";

const SHAPES_ROWS = `
  INSERT INTO "shelf rack" VALUES ('${SHELF}', 'a');
  INSERT INTO "Value" (shelf_id, small, ratio, single, exact, money, json, precise, time, "updatedAt")
    VALUES ('${SHELF}', 1, 1e308, 3e38, 0.5, 1, '{"a": 1}', now(), now(), now()), (NULL, 2, 1e308, 3e38, 1, 2, 'null', NULL, NULL, now());
  INSERT INTO other."Lock" VALUES ('a', '${SHELF}');
  INSERT INTO "Tag" (name) VALUES ('a'), ('b');
  INSERT INTO "Sheep" (name, "motherId") VALUES ('a', NULL), ('b', 1);
  INSERT INTO "Liking" VALUES (1, 2, 1), (2, 1, 2147483647);
  INSERT INTO "Note" ("fromId", "toId", text) VALUES (1, 2, 'a');
  INSERT INTO "Subscription" (data, take) VALUES ('a', 1);
  INSERT INTO "Query" (parent) VALUES ('a');
  INSERT INTO "Reading" VALUES ('2026-01-02T03:04:05.000001Z', 1);
  INSERT INTO "Blob" VALUES ('hi', 2);
  INSERT INTO "Team" (name, "ownerId", open) VALUES ('a', '1', NULL), ('b', 'b', true);
  INSERT INTO "Member" VALUES (1, 'a'), (2, '1');
  INSERT INTO "Doc" ("teamId", author, title) VALUES (1, '1', 'a'), (2, 'b', 'b');
  INSERT INTO "Page" (title, slug) VALUES ('A', 'a')`;

test.each([
  ["the example modules", startFacet, blogRows()],
  ["every shape of schema", startShapes, SHAPES_ROWS],
])("on %s, nothing that a caller can type is an internal error", async (_, start, rows) => {
  const api = closedAfterTest(await start());
  await api.sql(rows);
  const keys = [ADMIN_KEY, ADMIN_KEY, await api.key([], "1"), null];
  const codes = new Set();
  await forAll(5, 200, async (dice) => {
    const { kind, query, variables } = randomRequest(dice, api.facet.schema, /^(?!db$|revokeFacetKey$)/);
    const key = dice.pick(keys);
    // The second time, an operation is compiled and takes the short way.
    const [first, second] = [await api.ask(query, variables, key), await api.ask(query, variables, key)];
    for (const { errors = [{ extensions: { code: "none" } }] } of [first, second]) {
      for (const { extensions } of errors) codes.add(extensions.code);
    }
    expect([query, variables, codes.has("INTERNAL_SERVER_ERROR")]).toEqual([query, variables, false]);
    if (kind === "query") expect([query, second.data]).toEqual([query, first.data]);
  });
  expect([...codes]).toEqual(expect.arrayContaining(["none", "BAD_USER_INPUT", "FORBIDDEN", "NOT_FOUND"]));
  expect(codes).not.toContain("GRAPHQL_VALIDATION_FAILED");
});

test("a wrong date or time is answered with a right one", async () => {
  const api = closedAfterTest(await startShapes());
  for (const [name, type, example] of [
    ["stamp", "DateTime", "2026-01-31T09:30:00Z"],
    ["day", "Date", "2026-01-31"],
    ["time", "Time", "09:30:00Z"],
  ]) {
    const count = (value) => `{ valuesCount(where: { ${name}: { lt: ${value} } }) }`;
    const advice = `tomorrow. Write it like "${example}".`;
    expect((await api.error(count('"tomorrow"'))).message).toContain(advice);
    expect((await api.error(`query($at: ${type}) ${count("$at")}`, { at: "tomorrow" })).message).toContain(advice);
    expect(await api.data(count(`"${example}"`))).toEqual({ valuesCount: 0 });
  }
});
