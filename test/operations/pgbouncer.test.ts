import { closedAfterTest } from "../closedAfterTest.js";
import { createTestDatabase } from "../database.js";
import { facet, refusal } from "../facet.js";
import { holdLocks } from "../holdLocks.js";
import { startPgBouncer } from "../pgbouncer.js";
import { sql } from "../sql.js";
import { startBlog } from "../startBlog.js";
import { ADMIN_KEY } from "../startFacet.js";
import { startTraffic } from "../startTraffic.js";
import { tcpProxy } from "../tcpProxy.js";
import { tempFolder } from "../tempFolder.js";

/** A new database behind PgBouncer. */
async function pooledDatabase(options = {}) {
  const { url: direct, drop } = await createTestDatabase(options);
  closedAfterTest({ close: drop });
  const { pathname } = new URL(direct);
  await sql(direct, `ALTER DATABASE ${pathname.slice(1)} SET timezone = 'Asia/Kolkata'`);
  const network = await tcpProxy(direct);
  const { url } = closedAfterTest(await startPgBouncer(network.url));
  return { url, direct, network };
}

async function pooledBlog(env = {}) {
  const database = await pooledDatabase();
  const api = await startBlog({ databaseUrl: database.url, env: { DATABASE_DIRECT_URL: database.direct, ...env } });
  return { ...database, api };
}

test("reads, writes, imports and subscriptions work, and no session keeps anything", async () => {
  const { api, url, direct } = await pooledBlog();
  const traffic = await startTraffic(api.url, direct);
  const rename = (id, key) => api.data(`mutation { updateUser(id: ${id}, data: { name: "Renamed" }) { id } }`, {}, key);
  await Promise.all([rename(2, await api.key(["editor"], "second")), rename(3, await api.key(["editor"], "third"))]);
  await sql(url, `UPDATE "User" SET name = 'Outside' WHERE id = 1`);
  const actors = await sql(
    direct,
    "SELECT actor FROM facet.change WHERE model = 'User' AND kind = 'UPDATED' ORDER BY key",
  );
  expect(actors.map(({ actor }) => actor.split(" ").at(-1))).toEqual(["postgres", "second", "third"]);

  const imported = await fetch(`${api.url}/import?model=Beast`, {
    method: "POST",
    headers: { authorization: `Bearer ${ADMIN_KEY}` },
    body: "name,description\nYale,Swivels its horns\nBonnacon,Best left alone\n",
  });
  expect([imported.status, await api.data("{ beastsCount }")]).toEqual([200, { beastsCount: 2 }]);
  await traffic.audit();

  const inTransaction = await api.facet.transact({ roles: ["admin"] }, {}, (session) =>
    session.sql.query("SELECT current_setting('idle_in_transaction_session_timeout') AS timeout"),
  );
  expect(inTransaction.rows[0].timeout).toBe("1min");
  const sessions = await Promise.all(
    [1, 2, 3].map(() =>
      sql(
        url,
        `SELECT current_setting('statement_timeout') AS timeout, pg_sleep(0.1),
                (SELECT count(*)::int FROM pg_prepared_statements) AS prepared`,
      ),
    ),
  );
  expect(sessions.flat().map(({ timeout, prepared }) => [timeout, prepared])).toEqual(Array(3).fill(["0", 0]));
  for (let turn = 0; turn < 3; turn++)
    expect((await api.sql("SELECT current_setting($1) AS zone", ["TimeZone"]))[0].zone).toBe("UTC");
});

test("a slow statement is stopped in the database, and a silent database is UNAVAILABLE", async () => {
  const { api, direct, network } = await pooledBlog({ FACET_MAX_STATEMENT_MS: "700" });
  const lock = await holdLocks(direct, `LOCK "Post"`);
  for (const operation of ["{ postsCount }", "mutation { deletePost(id: 1) { id } }"]) {
    expect(await api.error(operation)).toMatchObject({ code: "LIMIT_EXCEEDED", limit: "FACET_MAX_STATEMENT_MS" });
    await lock.waitedOnBy(0);
  }
  await lock.close();
  expect(await api.data("{ postsCount }")).toEqual({ postsCount: 6 });

  network.silence();
  expect((await api.error("{ postsCount }")).code).toBe("UNAVAILABLE");
});

test("a migration is refused through the pooler, and leaves no lock there", async () => {
  const { url, direct } = await pooledDatabase({ empty: true });
  const report = await refusal({ cwd: tempFolder(), env: { DATABASE_URL: url } }, "migrate", "deploy");
  expect(report).toMatch(/through a pooler.*Set DATABASE_DIRECT_URL/);
  const locks = "SELECT FROM pg_locks JOIN pg_database d ON d.oid = database WHERE datname = current_database()";
  expect(await sql(direct, `${locks} AND locktype = 'advisory'`)).toEqual([]);
});

test("migrations take the direct way", async () => {
  const { url, direct, network } = await pooledDatabase({ empty: true });
  network.silence();
  await facet({ cwd: tempFolder(), env: { DATABASE_URL: url, DATABASE_DIRECT_URL: direct } }, "migrate", "deploy");
  expect(await sql(direct, `SELECT FROM "Post", facet.change`)).toHaveLength(0);
});
