import { closedAfterTest } from "../closedAfterTest.js";
import { createTestDatabase } from "../database.js";
import { holdLocks } from "../holdLocks.js";
import { ownPostgres } from "../ownPostgres.js";
import { sql } from "../sql.js";
import { startBlog } from "../startBlog.js";
import { ADMIN_KEY, postTo } from "../startFacet.js";
import { startTraffic } from "../startTraffic.js";
import { subscriber, subscriptionsOpen } from "../subscribers.js";
import { tcpProxy } from "../tcpProxy.js";
import { until } from "../until.js";

const rename = (id, name) => `u${id}: updateUser(id: ${id}, data: { name: "${name}" }) { name }`;
const names = async (api) => (await api.data("{ users(skip: 1) { name } }")).users.map(({ name }) => name);
const statusOf = async (api, route) => (await fetch(api.url + route)).status;
const openConnections = (api, count) =>
  Promise.all(Array.from({ length: count }, () => api.sql("SELECT pg_sleep(0.3)")));

async function behindProxy(env = {}) {
  const { url: direct, drop } = await createTestDatabase();
  closedAfterTest({ close: drop });
  const proxy = await tcpProxy(direct);
  return { direct, proxy, api: await startBlog({ databaseUrl: proxy.url, env }) };
}

test("PostgreSQL restarts, and then crashes", async () => {
  const postgres = await ownPostgres();
  const api = await startBlog({ databaseUrl: postgres.url });
  const traffic = await startTraffic(api.url, postgres.url);
  for (const mode of ["fast", "immediate"]) {
    await postgres.stop(mode);
    expect((await api.error("{ postsCount }")).code).toBe("UNAVAILABLE");
    expect([await statusOf(api, "/healthz"), await statusOf(api, "/readyz")]).toEqual([200, 503]);
    await postgres.start();
    await traffic.flows();
  }
  await traffic.audit("UNAVAILABLE");
  expect([await statusOf(api, "/readyz"), traffic.streams.length]).toEqual([200, 1]);
});

test("connections are cut, also between a commit and its answer", async () => {
  const { api, proxy, direct } = await behindProxy();
  const traffic = await startTraffic(api.url, direct);
  for (let round = 0; round < 8; round++) {
    const failed = traffic.failures.length;
    if (round % 2 === 0) proxy.loseNextCommit();
    await until(() => traffic.failures.length > failed || void (round % 2 === 1 && proxy.cut()));
    await traffic.flows();
  }
  await traffic.audit("UNAVAILABLE");
  expect(traffic.streams).toHaveLength(1);
});

test("the network goes silent", async () => {
  const { api, proxy, direct } = await behindProxy({ FACET_MAX_STATEMENT_MS: "1500", FACET_POOL_WAIT_MS: "1500" });
  const traffic = await startTraffic(api.url, direct);
  const listeners = () =>
    sql(direct, "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%'");
  const [deaf] = await listeners();
  proxy.silence();
  await until(() => traffic.failures.length >= 4);
  proxy.restore();
  await traffic.audit("UNAVAILABLE");
  expect(traffic.streams).toHaveLength(1);
  await until(async () => (await listeners()).some(({ pid }) => pid !== deaf.pid));
});

test("one silent connection condemns the idle ones, so that only one caller waits", async () => {
  const { api, proxy } = await behindProxy({ FACET_MAX_STATEMENT_MS: "1000" });
  await openConnections(api, 6);
  proxy.silence();
  proxy.restore();
  expect((await api.error("{ postsCount }")).code).toBe("UNAVAILABLE");
  expect(await api.data("{ postsCount }")).toEqual({ postsCount: 6 });
});

test("connections to a primary that has become read-only are replaced", async () => {
  const api = await startBlog();
  await api.sql("SET default_transaction_read_only = on");
  expect((await api.error(`mutation { ${rename(2, "Moved")} }`)).code).toBe("UNAVAILABLE");
  expect(await api.data(`mutation { ${rename(2, "Moved")} }`)).toEqual({ u2: { name: "Moved" } });
});

test("a subscriber is told when the log goes back, as after a failover to a replica that lagged", async () => {
  const api = await startBlog();
  const stream = closedAfterTest(subscriber("ws", api.url, "subscription { postChanged { kind } }", null));
  await subscriptionsOpen(api.url, 1);
  await sql(api.databaseUrl, "DELETE FROM facet.change WHERE position > 3; UPDATE facet.feed SET head = 3");
  await until(() => stream.ended);
  expect(stream.errors[0].extensions.code).toBe("CONFLICT");
});

test("the pool is exhausted", async () => {
  const api = await startBlog({ env: { FACET_POOL_SIZE: "3", FACET_POOL_WAIT_MS: "1000" } });
  const traffic = await startTraffic(api.url, api.databaseUrl);
  const lock = await holdLocks(api.databaseUrl, `LOCK "Beast"`);
  const stuck = [1, 2, 3].map(() => api.data("{ beastsCount }"));
  await lock.waitedOnBy(3);
  expect((await api.error("{ postsCount }")).code).toBe("UNAVAILABLE");
  await until(() => traffic.failures.length > 0);
  await lock.close();
  expect(await Promise.all(stuck)).toEqual(Array(3).fill({ beastsCount: 0 }));
  await traffic.audit("UNAVAILABLE");
});

test("two mutations deadlock, and the loser is run again", async () => {
  const api = await startBlog();
  const traffic = await startTraffic(api.url, api.databaseUrl);
  // Each takes its first user and waits at the beasts, and then wants the other's user.
  const lock = await holdLocks(api.databaseUrl, `LOCK "Beast"`);
  const cross = (first, second, name) =>
    api.data(`mutation { ${rename(first, name)} createBeast(data: { name: "${name}", description: "" }) { name }
      ${rename(second, name)} }`);
  const both = Promise.all([cross(2, 3, "Left"), cross(3, 2, "Right")]);
  await lock.waitedOnBy(2);
  await lock.close();
  await both;

  expect(api.statements.filter((text) => /^INSERT INTO \S+"Beast"/.test(text)).length).toBeGreaterThan(2);
  expect(await api.data("{ beastsCount }")).toEqual({ beastsCount: 2 });
  expect(["Left,Left", "Right,Right"]).toContain((await names(api)).join());
  await traffic.audit();
});

test("clients leave in the middle of a query and of a mutation", async () => {
  const api = await startBlog();
  const traffic = await startTraffic(api.url, api.databaseUrl);
  const lock = await holdLocks(api.databaseUrl, `LOCK "Beast"; SELECT FROM "User" WHERE id = 3 FOR UPDATE`);
  const leaving = new AbortController();
  const requests = ["{ beastsCount }", `mutation { ${rename(2, "Gone")} ${rename(3, "Gone")} }`].map((operation) =>
    postTo(api.url, operation, {}, ADMIN_KEY, {}, leaving.signal).catch(({ name }) => name),
  );
  await lock.waitedOnBy(2);
  leaving.abort();
  expect(await Promise.all(requests)).toEqual(["AbortError", "AbortError"]);
  await until(() => api.logs.filter(({ status }) => status === 499).length === 2);
  expect(await names(api)).toEqual(["User 2", "User 3"]);
  await lock.close();

  await until(async () => (await names(api)).join() === "Gone,Gone");
  await traffic.audit();
  await until(() => api.facet.database.pool.usage.open === api.facet.database.pool.usage.idle);
  expect(api.logs.filter(({ level }) => level === "error")).toEqual([]);
});

describe("a prepared statement outlives a migration", () => {
  const UUID = "00000000-0000-4000-8000-000000000001";

  test("that changes the type of its result, under writes", async () => {
    const api = await startBlog();
    const traffic = await startTraffic(api.url, api.databaseUrl);
    const read = () => Promise.all(Array.from({ length: 8 }, () => api.data("{ posts(take: 1) { id title } }")));
    const before = await read();
    await sql(api.databaseUrl, `ALTER TABLE "Post" ALTER title TYPE varchar(300), ALTER id TYPE bigint`);
    await sql(api.databaseUrl, `ALTER TABLE "Post" ALTER id TYPE integer`);
    expect(await read()).toEqual(before);
    await traffic.audit();
  });

  test.each([
    ["a filter", `{ usersCount(where: { phone: { equals: "${UUID}" } }) }`],
    ["a write", `mutation { updateUser(id: 1, data: { phone: "${UUID}" }) { id } }`],
  ])("that changes the type of a parameter in %s", async (_, operation) => {
    const api = await startBlog();
    await openConnections(api, 6);
    const run = () => Promise.all(Array.from({ length: 12 }, () => api.data(operation)));
    const before = await run();
    await sql(api.databaseUrl, `ALTER TABLE "User" ALTER phone TYPE uuid USING phone::uuid`);
    expect(await run()).toEqual(before);
  });

  test("that widens a number, at the cost of one refusal", async () => {
    const api = await startBlog();
    const count = (id) => api.ask(`query ($id: Int) { commentsCount(where: { postId: { lt: $id } }) }`, { id });
    await sql(api.databaseUrl, `ALTER TABLE "Comment" ALTER "postId" TYPE smallint`);
    await count(1);
    await sql(api.databaseUrl, `ALTER TABLE "Comment" ALTER "postId" TYPE integer`);
    await count(40_000);
    expect(await count(40_000)).toEqual({ data: { commentsCount: 12 } });
  });
});
