import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { createTestDatabase } from "../../../../test/database.js";
import { releasedTables } from "../../../../test/releasedTables.js";
import { sql } from "../../../../test/sql.js";
import { startFacet } from "../../../../test/startFacet.js";
import { subscriber, subscriptionsOpen } from "../../../../test/subscribers.js";
import { until } from "../../../../test/until.js";
import { signedCursor } from "./feedCursor.js";

const BEASTS = "subscription($after: String) { beastChanged(after: $after) { cursor node { name } } }";
const unsigned = (position) => Buffer.from(`change:${position}`).toString("base64url");
const addBeast = (api, name) => api.data(`mutation { createBeast(data: { name: "${name}", description: "" }) { id } }`);
const follow = (api, after?) => closedAfterTest(subscriber("ws", api.url, BEASTS, null, { after }));

/** Changes as the trigger writes them, at the positions given. */
const logged = (...entries) => `
  INSERT INTO facet.change (position, actor, model, kind, key, after)
  SELECT position::bigint, 'someone', 'Beast', 'CREATED', '{"id": 0}', jsonb_build_object('id', 0, 'name', name)
  FROM (VALUES ${entries.map(([position, name]) => `(${position}, '${name}')`).join()}) AS entry (position, name)`;

/** The names of the first events, or the code of the error that came instead. */
async function heard(stream, count = 1) {
  await until(() => stream.events.length >= count || stream.ended);
  return stream.errors[0]?.extensions.code ?? stream.events.map(({ node }) => node.name);
}

async function followFromNow(api) {
  const stream = follow(api);
  await subscriptionsOpen(api.url, 1);
  return stream;
}

async function upgraded(script, options = {}) {
  const database = await createTestDatabase();
  closedAfterTest({ close: database.drop });
  await releasedTables(database.url);
  await sql(database.url, script);
  return closedAfterTest(await startFacet({ databaseUrl: database.url, ...options }));
}

test("a cursor that is made up, altered or another database's is refused", async () => {
  const [api, other] = [closedAfterTest(await startFacet()), closedAfterTest(await startFacet())];
  const live = await followFromNow(api);
  for (const name of ["Yale", "Roc"]) await Promise.all([addBeast(api, name), addBeast(other, name)]);
  await heard(live, 2);
  const { cursor } = live.events[0];
  const altered = [...cursor].map(
    (letter, at) => cursor.slice(0, at) + (letter === "0" ? 1 : 0) + cursor.slice(at + 1),
  );
  for (const after of [unsigned(0), unsigned(0) + cursor.slice(unsigned(0).length), `${cursor}0`, "", ...altered]) {
    expect([after, await heard(follow(api, after))]).toEqual([after, "BAD_USER_INPUT"]);
  }
  expect(await heard(follow(other, cursor))).toBe("BAD_USER_INPUT");
  expect(await heard(follow(api, cursor))).toEqual(["Roc"]);
});

test("so is an unsigned one in a database that once took them, and one that was signed while resuming from such", async () => {
  const api = await upgraded(`${logged([1, "Yale"], [2, "Roc"])}; UPDATE facet.feed SET head = 2`);
  const [{ secret }] = await api.sql("SELECT secret FROM facet.feed");
  expect(await heard(follow(api, unsigned(1)))).toBe("BAD_USER_INPUT");
  expect(await heard(follow(api, signedCursor(secret, 1, 2)))).toBe("BAD_USER_INPUT");
  expect(await heard(follow(api, signedCursor(secret, 1, 0)))).toEqual(["Roc"]);
});

describe("the feed's one row", () => {
  const PUBLISH = "CREATE PUBLICATION everything FOR ALL TABLES";

  test("is updated and pruned in a database that publishes all its tables", async () => {
    // The log is not pruned past a handler's position, which only a worker moves.
    const api = await upgraded(`${PUBLISH}; INSERT INTO facet.feed VALUES (0, 0)`, { jobs: true });
    await addBeast(api, "Yale");
    const live = await followFromNow(api);
    await api.sql("UPDATE facet.change SET at = at - interval '91 days'");
    await until(async () => (await api.sql("SELECT FROM facet.change")).length === 0);
    await addBeast(api, "Roc");
    expect(await heard(live)).toEqual(["Roc"]);
  });

  test("takes the place of two that a restore left, and earlier places resume", async () => {
    const api = await upgraded(`${logged([1, "Yale"], [2, "Roc"])}; INSERT INTO facet.feed VALUES (2, 0)`);
    const live = await followFromNow(api);
    await addBeast(api, "Kraken");
    expect(await heard(live)).toEqual(["Kraken"]);
    expect(await heard(follow(api, api.facet.feed.cursorAt(2)))).toEqual(["Kraken"]);
    await expect(sql(api.databaseUrl, "INSERT INTO facet.feed VALUES (0, 0)")).rejects.toThrow("duplicate key");
  });

  test("parts the changes to which two rows gave one position, and refuses their cursors", async () => {
    const api = await upgraded(
      `${logged([1, "Yale"], [2, "Roc"], [1, "Kraken"])}; UPDATE facet.feed SET head = 1;
       INSERT INTO facet.feed VALUES (3, 0); ${PUBLISH}`,
    );
    const live = await followFromNow(api);
    await addBeast(api, "Hydra");
    expect(await heard(live)).toEqual(["Hydra"]);
    expect(await heard(follow(api, api.facet.feed.cursorAt(1)))).toBe("BAD_USER_INPUT");
    expect(await api.sql("SELECT position FROM facet.change GROUP BY 1 HAVING count(*) > 1")).toEqual([]);
  });

  test.each([
    ["stays", ""],
    ["is gone", "TRUNCATE facet.feed;"],
  ])("sends no restored change as new when it %s", async (_, first) => {
    const api = closedAfterTest(await startFacet());
    const during = await followFromNow(api);
    await sql(api.databaseUrl, `${first} ${logged([1, "Yale"], [2, "Roc"])}`);
    await addBeast(api, "Kraken");
    expect(await heard(during)).toBe("CONFLICT");
    await subscriptionsOpen(api.url, 0);
    const after = await followFromNow(api);
    await addBeast(api, "Hydra");
    expect(await heard(after)).toEqual(["Hydra"]);
    expect(await api.sql("SELECT array_agg(position::int ORDER BY id) AS all FROM facet.change")).toEqual([
      { all: [1, 2, 3, 4] },
    ]);
  });
});
