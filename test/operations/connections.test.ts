import { once } from "node:events";
import { createRequire } from "node:module";
import net from "node:net";
import { DatabaseUrl } from "../../packages/db/src/connect/DatabaseUrl.js";
import { sharesSessions } from "../../packages/db/src/connect/sharesSessions.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { createTestDatabase } from "../database.js";
import { holdLocks } from "../holdLocks.js";
import { sql } from "../sql.js";
import { startBlog } from "../startBlog.js";
import { subscriber, subscriptionsOpen } from "../subscribers.js";
import { until } from "../until.js";
import { startWork } from "../work/startWork.js";

const ONE_CONNECTION = { FACET_POOL_SIZE: "1" };

test.each([
  ["fails inside a transaction of its own", "BEGIN; SELECT 1 / 0; COMMIT"],
  ["leaves a transaction open", `BEGIN; DELETE FROM "Comment"`],
])("a script that %s leaves nothing behind in the pool", async (_, script) => {
  const api = await startBlog({ env: ONE_CONNECTION });
  await api.sql(script).catch(() => undefined);
  expect(await api.data("{ commentsCount }")).toEqual({ commentsCount: 12 });
});

test("reads go on after the queue could not expire a job whose row is locked", async () => {
  const api = await startWork({}, { jobs: false, env: { ...ONE_CONNECTION, FACET_MAX_STATEMENT_MS: "500" } });
  await api.sql(`INSERT INTO facet.job (name, state, started_on, expire_in)
    SELECT name, 'active', now() - interval '1 hour', '1 second' FROM facet.queue LIMIT 1`);
  await holdLocks(api.databaseUrl, "SELECT FROM facet.job FOR UPDATE");
  await expect(api.facet.queue.expire()).rejects.toThrow("took too long");
  expect(await api.data("{ postsCount }")).toEqual({ postsCount: 6 });
});

test("a running server follows Prisma's script that takes a value from an enum", async () => {
  const api = await startBlog({ env: ONE_CONNECTION });
  const read = () => api.data("{ offersCount(where: { type: { equals: OnDemand } }) }");
  const write = () =>
    api.data("mutation { updateOffers(where: { type: { in: [OnDemand] } }, data: { type: OnDemand }) { count } }");
  const script = `BEGIN; CREATE TYPE "OFFER_TYPE_new" AS ENUM ('OnDemand');
    ALTER TABLE "Offer" ALTER COLUMN "type" TYPE "OFFER_TYPE_new" USING ("type"::text::"OFFER_TYPE_new");
    ALTER TYPE "OFFER_TYPE" RENAME TO "OFFER_TYPE_old"; ALTER TYPE "OFFER_TYPE_new" RENAME TO "OFFER_TYPE";
    DROP TYPE "OFFER_TYPE_old"; COMMIT`;
  for (const operation of [read, write]) {
    const before = await operation();
    await sql(api.databaseUrl, script);
    expect(await operation()).toEqual(before);
  }
});

test("the parsers that a project sets for its own pg change nothing", async () => {
  const { types } = createRequire(new URL("../../packages/db/package.json", import.meta.url))("pg");
  const { INT8, TIMESTAMPTZ, JSONB } = types.builtins;
  for (const [oid, parse] of [
    [INT8, Number],
    [TIMESTAMPTZ, String],
    [JSONB, String],
  ]) {
    const original = types.getTypeParser(oid);
    closedAfterTest({ close: () => types.setTypeParser(oid, original) });
    types.setTypeParser(oid, parse);
  }
  const api = await startBlog();
  const stream = closedAfterTest(subscriber("sse", api.url, "subscription { postChanged { key } }", null));
  await subscriptionsOpen(api.url, 1);
  await api.data('mutation { updatePost(id: 1, data: { title: "New" }) { id } }');
  await until(() => stream.events.length > 0);
  expect(stream.events).toEqual([{ key: { id: 1 } }]);
});

describe("behind a proxy that gives out process ids of its own, and passes on no request to cancel", () => {
  async function proxied(query = "", env = {}) {
    const { url: direct, drop } = await createTestDatabase();
    closedAfterTest({ close: drop });
    const url = new URL(direct);
    const target = Number(url.port);
    const sockets = new Set<net.Socket>();
    const server = net.createServer((near) => {
      const far = net.connect(target, "127.0.0.1");
      for (const socket of [near, far]) sockets.add(socket.on("error", () => undefined));
      let greeted = false;
      near.once("data", (first) =>
        first.readInt32BE(4) === 80877102 ? near.end() : (far.write(first), near.pipe(far)),
      );
      far.on("data", (chunk) => {
        const at = greeted ? -1 : chunk.indexOf(Buffer.from("K\0\0\0\f"));
        if (at >= 0) chunk.writeInt32BE(1, at + 5);
        greeted ||= at >= 0;
        near.write(chunk);
      });
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    closedAfterTest({ close: () => (sockets.forEach((socket) => socket.destroy()), server.close()) });
    url.port = String((server.address() as net.AddressInfo).port);
    return {
      direct,
      api: await startBlog({ databaseUrl: url.href + query, env: { DATABASE_DIRECT_URL: direct, ...env } }),
    };
  }

  test("PostgreSQL still stops a read at the statement limit", async () => {
    const { api, direct } = await proxied("", { FACET_MAX_STATEMENT_MS: "500" });
    const lock = await holdLocks(direct, `LOCK "Post"`);
    expect(await api.error("{ postsCount }")).toMatchObject({
      code: "LIMIT_EXCEEDED",
      limit: "FACET_MAX_STATEMENT_MS",
    });
    await lock.waitedOnBy(0);
  });

  test.each([
    ["", false],
    ["?pgbouncer=false", true],
  ])("with %j in the URL, statements are prepared: %s", async (query, prepared) => {
    const { api } = await proxied(query, ONE_CONNECTION);
    await api.data("{ postsCount }");
    expect((await api.sql("SELECT FROM pg_prepared_statements")).length > 0).toBe(prepared);
  });
});

test.each([
  ["ep-still-lake-123456.eu-central-1.aws.neon.tech", "", false, false],
  ["ep-still-lake-123456-pooler.eu-central-1.aws.neon.tech", "", false, true],
  ["db.example.com", "", false, true],
  ["db.example.com", "", true, false],
  ["db.example.com", "?pgbouncer=true", true, true],
])("%s%s, with its own process id: %s, shares sessions: %s", (host, query, ownId, shares) => {
  expect(sharesSessions(new DatabaseUrl(`postgresql://user@${host}/shop${query}`), host, ownId)).toBe(shares);
});
