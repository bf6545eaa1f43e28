import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { onChange, webhook } from "facet-graphql";
import { Post } from "../../packages/domain/src/blog/Post.js";
import { pruneHistory } from "../../packages/history/src/index.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { localServer } from "../localServer.js";
import { ADMIN_KEY } from "../startFacet.js";
import { until } from "../until.js";
import { startWork } from "./startWork.js";

const { Webhook } = createRequire(new URL("../../apps/api/package.json", import.meta.url))("standardwebhooks");
const SECRET = `whsec_${Buffer.alloc(32, "a webhook's key").toString("base64")}`;

const retitle = (id, title) => `UPDATE "Post" SET title = '${title}' WHERE id = ${id}`;

test("a handler gets what was committed since it was deployed, even while no worker ran, and the log waits for it", async () => {
  const earlier = await startWork({}, { jobs: false });
  const { databaseUrl } = earlier;
  await earlier.sql(retitle(1, "Before its time"));
  const events = [];
  const options = { kinds: ["UPDATED", "DELETED"] as const, where: { author: { name: "User 1" } } };
  const module = { handlers: [onChange(Post, options, (event) => events.push(event))] };
  const api = await startWork(module, { databaseUrl, jobs: false });

  await api.sql(
    `${retitle(1, "One")}; ${retitle(3, "Not theirs")}; INSERT INTO "Post" ("userId", title, body) VALUES (1, '', '')`,
  );
  await api.sql(`BEGIN; ${retitle(1, "Rolled back")}; ROLLBACK`);
  await api.data("mutation { deletePost(id: 1) { id } }");
  expect(
    await (await fetch(`${api.url}/metrics`, { headers: { authorization: `Bearer ${ADMIN_KEY}` } })).text(),
  ).toContain('facet_jobs{name="test.Post.onChange",state="waiting"} 4');
  const prune = async () => {
    await api.facet.feed.catchUp();
    await api.sql("UPDATE facet.handler SET position = head FROM facet.feed WHERE name LIKE 'accounts%'");
    await pruneHistory(api.facet.database.pool, 0);
    return (await api.sql("SELECT FROM facet.change")).length;
  };
  expect(await prune()).toBe(6);

  await (await startWork(module, { databaseUrl })).idle();
  expect(events.map(({ kind, row, before, actor }) => [kind, before?.title, row.title, actor])).toEqual([
    ["UPDATED", "Before its time", "One", expect.stringMatching(/^database user/)],
    ["DELETED", undefined, "One", "FACET_ADMIN_KEY"],
  ]);
  await until(async () => (await prune()) === 0);
});

test("a change that keeps failing holds up its own row alone, until an admin discards it", async () => {
  const [picky, other] = [[], []];
  const handlers = [
    onChange(Post, { name: "picky", attempts: 1 }, ({ row }) =>
      row.title === "Bad" ? Promise.reject("Not this one") : picky.push(row.title),
    ),
    onChange(Post, { name: "other" }, ({ row }) => other.push(row.title)),
  ];
  const api = await startWork({ handlers });
  await api.sql([retitle(1, "Bad"), retitle(1, "Next"), retitle(2, "Free")].join(";"));
  await api.first("FAILED");
  await api.sql(retitle(1, "Last"));
  const [failed] = await until(
    async () => other.length === 4 && picky.length === 1 && (await api.jobs()).length === 1 && api.jobs(),
  );
  expect(failed).toMatchObject({
    lastError: "Not this one",
    followers: 2,
    payload: { model: "Post", kind: "UPDATED", key: { id: 1 } },
  });
  await pruneHistory(api.facet.database.pool, 0);

  await api.data(`mutation { discardFacetJob(id: "${failed.id}") { id } }`);
  await api.idle();
  expect(picky).toEqual(["Free", "Next", "Last"]);
});

test("two unnamed handlers of one model are refused, and the names that start-up gives keep each one's changes", async () => {
  const heard = [];
  const handler = (who: string, options: object) =>
    onChange(Post, options, ({ row }) => heard.push(`${who}: ${row.title}`));
  const [first, second] = [{ name: "test.Post.onChange" }, { name: "test.Post.onChange.2" }];
  const earlier = await startWork({ handlers: [handler("first", first), handler("second", second)] }, { jobs: false });
  await earlier.sql(`${retitle(1, "One")}; ${retitle(2, "Two")}`);
  await earlier.facet.feed.catchUp();
  // The first has had one change more than the second.
  await earlier.sql(`UPDATE facet.handler SET position = position + 1 WHERE name = '${first.name}'`);
  const { databaseUrl } = earlier;

  await expect(startWork({ handlers: [handler("first", {}), handler("second", {})] }, { databaseUrl })).rejects.toThrow(
    /2 handlers have no `name`.*\n +name: "test.Post.onChange",\n +name: "test.Post.onChange.2",$/,
  );
  const api = await startWork({ handlers: [handler("second", second), handler("first", first)] }, { databaseUrl });
  await api.idle();
  expect(heard.sort()).toEqual(["first: Two", "second: One", "second: Two"]);
});

test("a handler keeps its place and its waiting changes when its module is renamed", async () => {
  const titles = [];
  const failing = await startWork({ handlers: [onChange(Post, { attempts: 1 }, () => Promise.reject("Not yet"))] });
  await failing.sql(`${retitle(1, "Failed")}; ${retitle(1, "Behind it")}`);
  const { id } = await failing.first("FAILED");
  const { databaseUrl } = failing;
  const renamed = { name: "renamed", handlers: [onChange(Post, ({ row }) => titles.push(row.title))] };
  const api = await startWork(renamed, { databaseUrl });
  expect(await api.jobs("name followers")).toEqual([{ name: "renamed.Post.onChange", followers: 1 }]);
  await api.data(`mutation { retryFacetJob(id: "${id}") { id } }`);
  await api.idle();
  expect(titles).toEqual(["Failed", "Behind it"]);
});

test("a large import is recorded row by row where a handler needs it", async () => {
  const api = await startWork({ handlers: [onChange(Post, () => undefined)] }, { jobs: false });
  await api.facet.transact({ roles: ["admin"] }, {}, async (session) => {
    await session.summarizeHistory(
      api.facet.description.models.filter(({ name }) => /^(Post|User)$/.test(name)),
      "An import",
    );
    await session.sql.query(`${retitle(1, "Imported")}; UPDATE "User" SET name = 'Imported'`);
  });
  expect(await api.sql("SELECT model, kind FROM facet.change ORDER BY 1")).toEqual([
    { model: "Post", kind: "UPDATED" },
    { model: "User", kind: "IMPORTED" },
  ]);
});

test("a webhook is signed, keeps its id, follows no redirect, and gives up on silence", async () => {
  const received = [];
  const receiver = closedAfterTest(
    await localServer(async (request, response) => {
      received.push({
        id: request.headers["webhook-id"],
        body: new Webhook(SECRET).verify(await text(request), request.headers),
      });
      if (received.length === 1) response.writeHead(307, { location: "/elsewhere" }).end();
      else if (received.length === 3) response.writeHead(204).end();
    }),
  );
  const api = await startWork({
    handlers: [webhook(Post, { url: `${receiver.url}/hook`, secret: SECRET, attempts: 1, timeoutMs: 1_500 })],
  });
  await api.sql(retitle(1, "Héllo"));
  for (const error of [/answered HTTP 307. Redirects are not followed/, /longer than its 1500 ms/]) {
    const { id, lastError } = await api.first("FAILED");
    expect(lastError).toMatch(error);
    await api.data(`mutation { retryFacetJob(id: "${id}") { id } }`);
  }
  await api.idle();

  const row = { id: 1, userId: 1, body: "Body 1", published: true };
  const data = {
    model: "Post",
    kind: "UPDATED",
    key: { id: 1 },
    before: { ...row, title: "Post 1" },
    after: { ...row, title: "Héllo" },
  };
  expect(receiver.requests).toEqual(["/hook", "/hook", "/hook"]);
  expect(received).toEqual(
    Array(3).fill({ id: received[0].id, body: { type: "post.updated", timestamp: expect.any(String), data } }),
  );
});
