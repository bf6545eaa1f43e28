import { closedAfterTest } from "../closedAfterTest.js";
import { ownPostgres, replicaOf } from "../ownPostgres.js";
import { sql } from "../sql.js";
import { startBlog } from "../startBlog.js";
import { subscriber, subscriptionsOpen } from "../subscribers.js";
import { tcpProxy } from "../tcpProxy.js";
import { until } from "../until.js";

test("queries go to a streaming replica for as long as it answers, and all else stays on the primary", async () => {
  const primary = await ownPostgres();
  const replica = await replicaOf(primary);
  const network = await tcpProxy(replica.url);
  const env = { DATABASE_REPLICA_URLS: network.url, FACET_MAX_STATEMENT_MS: "1500" };
  const api = await startBlog({ databaseUrl: primary.url, env });
  const count = async () => (await api.data("{ postsCount }")).postsCount;
  await until(async () => (await sql(replica.url, `SELECT FROM "Comment"`)).length > 0);

  // With replay paused the replica keeps its six posts, so each answer shows where it came from.
  await sql(replica.url, "SELECT pg_wal_replay_pause()");
  await until(async () => (await sql(replica.url, "SELECT pg_get_wal_replay_pause_state() AS s"))[0].s === "paused");
  const editor = await api.key(["editor"]);
  const listen = (field) => closedAfterTest(subscriber("ws", api.url, `subscription { ${field} }`, null));
  const changed = listen("commentChanged { node { post { author { postsCount } } } }");
  const created = listen("newPost { author { postsCount } }");
  await subscriptionsOpen(api.url, 2);
  const { createPost } = await api.data(
    `mutation { createPost(data: { userId: 1, title: "New", body: "",
       comments: { create: [{ name: "Reader", email: "reader@example.com", body: "" }] } }) { author { postsCount } } }`,
    {},
    editor,
  );
  const fresh = { author: { postsCount: 3 } };
  await until(() => changed.events.length > 0 && created.events.length > 0);
  expect([createPost, changed.events, created.events]).toEqual([fresh, [{ node: { post: fresh } }], [fresh]]);
  expect(await api.data("{ postsCount post(id: 7) { id } }", {}, editor)).toEqual({ postsCount: 6, post: null });

  network.silence();
  expect([await count(), await count()]).toEqual([7, 7]);
  network.restore();
  await until(async () => (await count()) === 6);

  await replica.stop("immediate");
  expect(await Promise.all([count(), count(), count()])).toEqual([7, 7, 7]);
  expect((await fetch(`${api.url}/readyz`)).status).toBe(200);
  expect(api.logs.filter(({ msg }) => msg === "A replica is passed over")).toHaveLength(2);
  await replica.start();
  await until(async () => (await sql(replica.url, `SELECT FROM "Post"`)).length === 7);

  // Only the replica is left to answer.
  await primary.stop("fast");
  await until(async () => (await api.ask("{ postsCount }")).data?.postsCount === 7);
  expect((await api.error("mutation { deletePost(id: 7) { id } }")).code).toBe("UNAVAILABLE");
});
