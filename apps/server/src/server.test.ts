import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, jest, test } from "@jest/globals";
import express from "express";
import fastify from "fastify";
import { WebSocket, WebSocketServer } from "ws";
import config from "../../../facet.config.js";
import { deployFacetTables } from "../../../packages/migrate/src/index.js";
import { datamodelOf, loadDatamodel } from "../../../packages/prisma/src/index.js";
import { blogRows } from "../../../test/blogRows.js";
import { closedAfterTest } from "../../../test/closedAfterTest.js";
import { createTestDatabase } from "../../../test/database.js";
import { holdLocks } from "../../../test/holdLocks.js";
import { sql } from "../../../test/sql.js";
import { ADMIN_KEY, postTo } from "../../../test/startFacet.js";
import { subscriber, subscriptionsOpen } from "../../../test/subscribers.js";
import { tempFolder } from "../../../test/tempFolder.js";
import { until } from "../../../test/until.js";
import { buildApi } from "../../api/src/index.js";
import { createFacet } from "./server.js";

const ADMIN = { authorization: `Bearer ${ADMIN_KEY}` };
let database;
const open = async (env = {}) =>
  closedAfterTest(
    await createFacet({
      config,
      env: { DATABASE_URL: database.url, FACET_ADMIN_KEY: ADMIN_KEY, FACET_LOG_LEVEL: "silent", ...env },
    }),
  );

beforeAll(async () => {
  database = await createTestDatabase();
  await expect(open()).rejects.toThrow(/Facet's own tables[^]*facet migrate deploy/);
  await deployFacetTables(database.url, buildApi(config, datamodelOf(config.prisma), {}).description);
  await sql(database.url, blogRows());
});
afterAll(() => database.drop());

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  closedAfterTest({ close: () => (server.close(), server.closeAllConnections()) });
  return `http://127.0.0.1:${server.address().port}`;
}

/** Each mounts Facet under /data, beside a route of the host's own, as docs/how-to/embedding.md shows. */
const HOSTS = {
  async Express() {
    const facet = await open();
    const app = express();
    app.use("/data", facet.handler);
    app.use(express.json());
    app.get("/own", (_, response) => response.send("the host's"));
    const server = createServer(app);
    facet.attach(server);
    return listen(server);
  },
  async Fastify() {
    const facet = await open({ FACET_BASE_PATH: "/data" });
    const app = closedAfterTest(fastify());
    app.addHook("onRequest", (request, reply, done) => facet.handler(request.raw, reply.raw, done));
    app.addHook("preClose", () => facet.close());
    app.get("/own", () => "the host's");
    facet.attach(app.server);
    return app.listen({ port: 0, host: "127.0.0.1" });
  },
};

describe.each(Object.keys(HOSTS))("in %s", (name) => {
  test("it serves operations under the rules, WebSockets, files and the dashboard, and leaves the rest", async () => {
    const origin = await HOSTS[name]();
    const url = `${origin}/data`;
    const drafts = async (key) =>
      (await postTo(url, '{ postsCount(where: { title: { equals: "Draft" } }) }', {}, key)).text();

    const stream = closedAfterTest(subscriber("ws", url, "subscription { postChanged { kind } }", ADMIN_KEY));
    await subscriptionsOpen(url, 1);
    await postTo(url, 'mutation { updatePost(id: 1, data: { title: "Draft", published: false }) { id } }');
    expect([await drafts(ADMIN_KEY), await drafts(null)]).toEqual([
      '{"data":{"postsCount":1}}',
      '{"data":{"postsCount":0}}',
    ]);
    await until(() => stream.events.length > 0);
    expect(stream.events).toEqual([{ kind: "UPDATED" }]);
    await sql(database.url, `UPDATE "Post" SET title = 'Again' WHERE id = 1`);

    const body = JSON.stringify([{ name, description: "Imported" }]);
    const headers = { ...ADMIN, "content-type": "application/json" };
    expect((await fetch(`${url}/import?model=Beast`, { method: "POST", headers, body })).status).toBe(200);
    expect(await (await fetch(`${url}/export/Beast?format=csv`)).text()).toContain(`${name},Imported`);

    const page = await fetch(`${url}/admin`);
    const script = /src="(.*?)"/.exec(await page.text())[1];
    expect((await fetch(new URL(script, page.url))).headers.get("content-type")).toMatch(/javascript/);
    expect((await fetch(url, { headers: { accept: "text/html" }, method: "HEAD" })).url).toBe(`${url}/graphql`);
    expect(await (await fetch(`${origin}/own`)).text()).toBe("the host's");
    expect((await fetch(`${origin}/healthz`)).status).toBe(404);
  });
});

test("behind the host's JSON parser, operations work, and a file is refused rather than rounded", async () => {
  const facet = await open({ FACET_MAX_BODY_BYTES: "1000" });
  const url = await listen(
    createServer(
      express()
        .use(express.json())
        .use(facet.handler)
        .get("/", (_, response) => response.send("home")),
    ),
  );
  expect(await (await postTo(url, '{ echo(toEcho: "é") }')).text()).toBe('{"data":{"echo":"é"}}');
  expect((await postTo(url, `{ echo(toEcho: "${"x".repeat(1000)}") }`)).status).toBe(413);
  const headers = { ...ADMIN, "content-type": "application/json" };
  const refused = await fetch(`${url}/import?model=Beast`, { method: "POST", headers, body: "[{}]" });
  expect(await refused.text()).toContain("Mount Facet before its body parsers");
  expect(await (await fetch(url)).text()).toBe("home");
});

test("the host's own WebSockets stay its own", async () => {
  const facet = await open({ FACET_BASE_PATH: "/data" });
  const server = createServer(facet.handler);
  facet.attach(server);
  const own = new WebSocketServer({ noServer: true });
  server.on("upgrade", (request, socket, head) => {
    if (request.url === "/graphql")
      own.handleUpgrade(request, socket, head, (client) => (client.send("mine"), client.close()));
  });
  const [message] = await once(new WebSocket(`${(await listen(server)).replace("http", "ws")}/graphql`), "message");
  expect(String(message)).toBe("mine");
});

describe("as a Fetch handler", () => {
  const request = (query, init = {}) =>
    new Request("https://shop.example/data/graphql", {
      method: "POST",
      body: JSON.stringify({ query }),
      ...init,
      headers: { "content-type": "application/json", ...ADMIN, ...init.headers },
    });

  test("it answers every kind of route", async () => {
    const { fetch } = await open({ FACET_BASE_PATH: "/data", FACET_MAX_BODY_BYTES: "500000" });
    const long = "é".repeat(200_000);
    const answers = await Promise.all([long, "short"].map((text) => fetch(request(`{ echo(toEcho: "${text}") }`))));
    expect(await Promise.all(answers.map(async (answer) => (await answer.json()).data.echo))).toEqual([long, "short"]);
    expect((await fetch(request(`{ echo(toEcho: "${long.repeat(5)}") }`))).status).toBe(413);
    expect((await fetch(request("{ hello }", { headers: { authorization: "Bearer wrong" } }))).status).toBe(401);

    const get = (path, init?) => fetch(new Request(`https://shop.example${path}`, init));
    expect((await get("/data/admin")).headers.get("location")).toBe("admin/index.html");
    const page = await get("/data/admin/index.html", { headers: { "accept-encoding": "gzip" } });
    expect(await page.text()).toContain("<script");
    expect(
      (await get("/data/admin/index.html", { headers: { "if-none-match": page.headers.get("etag") } })).status,
    ).toBe(304);
    expect((await get("/data/healthz", { method: "HEAD" })).body).toBeNull();
    expect(await (await get("/other/graphql")).text()).toContain("FACET_BASE_PATH");
  });

  test.each(["cancel", "abort"])("it streams a subscription, which ends on %s", async (how) => {
    const facet = await open({ FACET_BASE_PATH: "/data" });
    const subscriptions = (count) =>
      until(async () =>
        (await (await facet.fetch(new Request("http://x/data/metrics", { headers: ADMIN }))).text()).includes(
          `\nfacet_subscriptions ${count}\n`,
        ),
      );
    const left = new AbortController();
    const init = { headers: { accept: "text/event-stream" }, signal: left.signal };
    const sent = request("subscription { postChanged { node { title } } }", init);
    const reader = (await facet.fetch(sent)).body.getReader();
    await subscriptions(1);
    await sql(database.url, `UPDATE "Post" SET title = '${how}' WHERE id = 2`);
    for (let text = ""; !text.includes(`"title":"${how}"`);) text += Buffer.from((await reader.read()).value);
    if (how === "cancel") await reader.cancel();
    else left.abort();
    await subscriptions(0);
    expect(sent.signal.aborted).toBe(how === "abort");
  });

  test("close waits for a write under way, and refuses the next", async () => {
    const facet = await open({ FACET_BASE_PATH: "/data" });
    const lock = await holdLocks(database.url, `SELECT FROM "Post" WHERE id = 3 FOR UPDATE`);
    const write = facet.fetch(request('mutation { updatePost(id: 3, data: { title: "Late" }) { title } }'));
    await lock.waitedOnBy(1);
    const closed = facet.close();
    expect((await facet.fetch(request("{ hello }"))).status).toBe(503);
    await expect(facet.execute({ query: "{ hello }" })).rejects.toThrow("shutting down");
    await lock.close();
    expect(await (await write).text()).toBe('{"data":{"updatePost":{"title":"Late"}}}');
    await closed;
  });
});

test("execute runs as the caller that it is given, or else anonymously", async () => {
  const { execute } = await open();
  const operation = { query: "query ($id: Int!) { user(id: $id) { email } }", variables: { id: 2 } };
  const emailFor = async (caller?) => (await execute(operation, caller)).data.user.email;
  expect([await emailFor(), await emailFor({ sub: "1" }), await emailFor({ sub: "2" })]).toEqual([
    null,
    null,
    expect.any(String),
  ]);
  await expect(emailFor({ sub: 2, role: "editor" })).rejects.toThrow(/role: A caller has only.*sub: Must be a string/);
});

test("a client holds the datamodel of its schema, and no other class will do", async () => {
  expect(datamodelOf(config.prisma)).toEqual(loadDatamodel("prisma/schema"));
  await expect(createFacet({ config: { ...config, prisma: class {} } })).rejects.toThrow(
    "PrismaClient class that Facet generates",
  );
  await expect(createFacet({ config: { default: config } })).rejects.toThrow(
    "`config` must be the value of defineConfig",
  );
});

test("a built program with only package.json beside it uses its adopted datasource's variable", async () => {
  const facet = { schema: "absent", migrations: "absent", urlVariable: "SHOP_URL" };
  const cwd = jest.spyOn(process, "cwd").mockReturnValue(tempFolder({ "package.json": JSON.stringify({ facet }) }));
  closedAfterTest({ close: () => cwd.mockRestore() });
  await expect(open({ DATABASE_URL: undefined })).rejects.toThrow(/^Set SHOP_URL\./);
  const built = await open({ DATABASE_URL: undefined, SHOP_URL: database.url });
  expect(await built.execute({ query: "{ post(id: 1) { id } }" }, { roles: ["admin"] })).toEqual({
    data: { post: { id: 1 } },
  });
});
