import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@jest/globals";
import { closedAfterTest } from "./closedAfterTest.js";
import { sql } from "./sql.js";
import { ADMIN_KEY, postTo } from "./startFacet.js";
import { subscriber, subscriptionsOpen } from "./subscribers.js";
import { until } from "./until.js";

/** Three writes, so that half a mutation would show. Nothing in it is unique, so that a repeat would too. */
const WRITE = `mutation ($title: String!) {
  createPost(data: { userId: 1, title: $title, body: "begun",
    comments: { create: [{ name: "Reader", email: "reader@example.com", body: $title }] } }) { id }
  updatePosts(where: { title: { equals: $title } }, data: { body: "finished" }) { count }
}`;
const FOLLOW = `subscription ($after: String) { postChanged(after: $after) { kind cursor key } }`;
/** Far past every limit that the tests set: a request that takes this long has hung. */
const HANG_MS = 30_000;
const LONGEST_RUN_MS = 100_000;

/**
 * Four writers and a subscriber, on a database that has a user 1. Two writers send each mutation with an
 * Idempotency-Key until it is answered, and two send it once. Set `url` to move them all to another server.
 */
export async function startTraffic(url: string, databaseUrl: string) {
  const acknowledged = new Map<string, number>();
  const failures: string[] = [];
  const streams = [subscriber("ws", url, FOLLOW, ADMIN_KEY)];
  const events = () => streams.flatMap((stream) => stream.events);
  const deadline = Date.now() + LONGEST_RUN_MS;
  let state: "writing" | "finishing" | "closed" = "writing";
  const open = () => state !== "closed" && Date.now() < deadline;

  async function send(title: string, headers: object) {
    try {
      const response = await postTo(traffic.url, WRITE, { title }, ADMIN_KEY, headers, AbortSignal.timeout(HANG_MS));
      const { data, errors } = await response.json();
      if (!errors) return acknowledged.set(title, data.createPost.id);
      failures.push(errors[0].extensions.code);
    } catch (error) {
      failures.push(error.name === "TimeoutError" ? "hung" : "no server");
    }
    await sleep(50);
  }

  async function write(writer: number) {
    for (let count = 0; state === "writing" && open(); count++) {
      const title = `traffic ${writer}.${count}`;
      if (writer % 2 === 0) await send(title, {});
      else while (open() && !(await send(title, { "idempotency-key": title })));
    }
  }

  async function follow() {
    for (; open(); await sleep(50)) {
      if (!streams.at(-1).ended) continue;
      streams.push(subscriber("ws", traffic.url, FOLLOW, ADMIN_KEY, { after: events().at(-1).cursor }));
    }
    await Promise.allSettled(streams.map((stream) => stream.close()));
  }

  const traffic = {
    url,
    failures,
    streams,
    /** Waits until writes are being acknowledged, and heard of. */
    async flows() {
      const [written, heard] = [acknowledged.size, events().length];
      await until(() => acknowledged.size >= written + 12 && events().length > heard, "traffic flows");
    },
    /** Waits for recovery, stops, and checks that nothing was lost, halved or repeated. */
    async audit(...allowedFailures: string[]) {
      await traffic.flows();
      state = "finishing";
      await writing;
      expect([...new Set(failures)].filter((failure) => !allowedFailures.includes(failure))).toEqual([]);
      await expectWhole(databaseUrl, acknowledged);
      await expectHistoryToAgree(databaseUrl);

      const logged = () =>
        sql(databaseUrl, `SELECT kind, key FROM facet.change WHERE model = 'Post' AND id > ${start} ORDER BY position`);
      const { length } = await logged();
      await until(() => events().length >= length, `${length} events`);
      const line = ({ kind, key }) => `${kind} ${key.id}`;
      expect(events().map(line)).toEqual((await logged()).map(line));
    },
    close: () => ((state = "closed"), Promise.all([writing, following])),
  };

  await subscriptionsOpen(url, 1);
  const [{ start }] = await sql(databaseUrl, "SELECT coalesce(max(id), 0) AS start FROM facet.change");
  const writing = Promise.all([0, 1, 2, 3].map(write));
  const following = follow();
  await closedAfterTest(traffic).flows();
  return traffic;
}

async function expectWhole(databaseUrl: string, acknowledged: Map<string, number>) {
  const posts = await sql(
    databaseUrl,
    `SELECT id, title, body, (SELECT count(*)::int FROM "Comment" WHERE "postId" = post.id) AS comments
     FROM "Post" AS post WHERE title LIKE 'traffic %'`,
  );
  const ids = new Map(posts.map(({ title, id }) => [title, id]));
  expect(ids.size).toBe(posts.length);
  expect([...acknowledged].filter(([title, id]) => ids.get(title) !== id)).toEqual([]);
  expect(posts.filter(({ body, comments }) => body !== "finished" || comments !== 1)).toHaveLength(0);
}

/** Each row is as its last entry left it, and each entry starts from what the one before left. */
async function expectHistoryToAgree(databaseUrl: string) {
  const differences = await sql(
    databaseUrl,
    `WITH entries AS (
       SELECT *, lag(after) OVER row AS earlier, lead(id) OVER row AS later FROM facet.change
       WHERE model IN ('Post', 'Comment') WINDOW row AS (PARTITION BY model, key ORDER BY id)),
     recorded AS (SELECT after FROM entries WHERE later IS NULL AND after IS NOT NULL),
     stored AS (SELECT to_jsonb(p) FROM "Post" p UNION ALL SELECT to_jsonb(c) FROM "Comment" c)
     (TABLE recorded EXCEPT ALL TABLE stored) UNION ALL (TABLE stored EXCEPT ALL TABLE recorded)
     UNION ALL SELECT after FROM entries WHERE before IS DISTINCT FROM earlier`,
  );
  expect(differences).toHaveLength(0);
}
