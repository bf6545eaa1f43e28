import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { closedAfterTest } from "../closedAfterTest.js";
import { startBlog } from "../startBlog.js";
import { ADMIN_KEY, postTo } from "../startFacet.js";
import { subscriber, subscriptionsOpen } from "../subscribers.js";
import { tempFolder } from "../tempFolder.js";
import { until } from "../until.js";

const PREFIX = "/shop/api";

/** Forwards what is under the prefix, and nothing else. */
async function reverseProxy(target: string, strips: boolean) {
  const port = Number(new URL(target).port);
  const pathOf = ({ url }) => (strips ? url.slice(PREFIX.length) || "/" : url);
  const server = http.createServer((request, response) => {
    if (!request.url.startsWith(PREFIX)) return response.writeHead(421).end();
    const { method, headers } = request;
    const forward = http.request({ host: "127.0.0.1", port, path: pathOf(request), method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(forward).on("error", () => response.destroy());
    response.on("close", () => forward.destroy());
  });
  server.on("upgrade", (request, socket) => {
    const upstream = net.connect(port, "127.0.0.1");
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    upstream.write(`GET ${pathOf(request)} HTTP/1.1\r\n${headers.join("")}\r\n`);
    for (const end of [socket, upstream]) end.on("error", () => (socket.destroy(), upstream.destroy()));
    socket.pipe(upstream).pipe(socket);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  closedAfterTest({ close: () => server.close().closeAllConnections() });
  return `http://127.0.0.1:${server.address().port}${PREFIX}`;
}

test.each([
  ["strips it", true, ""],
  ["strips it, with FACET_BASE_PATH", true, PREFIX],
  ["leaves it on", false, PREFIX],
])("under the prefix of a proxy that %s", async (_, strips, basePath) => {
  const api = await startBlog({ adminAssets: tempFolder({ "index.html": "" }), env: { FACET_BASE_PATH: basePath } });
  const url = await reverseProxy(api.url, strips);
  const streams = ["ws", "sse"].map((transport) =>
    closedAfterTest(subscriber(transport, url, "subscription { newPost { title } }", null)),
  );
  await subscriptionsOpen(url, 2);
  await postTo(url, `mutation { createPost(data: { userId: 1, title: "Proxied", body: "" }) { id } }`);
  await until(() => streams.every(({ events }) => events.length > 0));
  expect(streams.map(({ events }) => events)).toEqual(Array(2).fill([{ title: "Proxied" }]));

  const get = (route, headers = {}) => fetch(url + route, { headers });
  expect(await (await get("/graphql?query={postsCount}")).text()).toBe('{"data":{"postsCount":7}}');
  expect(await (await get("/export/Post", { authorization: `Bearer ${ADMIN_KEY}` })).text()).toContain("Proxied");
  expect((await get("/readyz")).status).toBe(200);
  expect((await get("/admin")).url).toBe(`${url}/admin/`);
  for (const home of basePath ? ["/", ""] : ["/"]) {
    const page = await get(home, { accept: "text/html" });
    expect([page.status, page.url]).toEqual([200, `${url}/graphql`]);
    await page.body.cancel();
  }
});
