import { once } from "node:events";
import { connect } from "node:net";
import { closedAfterTest } from "../closedAfterTest.js";
import { holdLocks } from "../holdLocks.js";
import { secondProcess } from "../secondProcess.js";
import { startBlog } from "../startBlog.js";
import { ADMIN_KEY, postTo } from "../startFacet.js";
import { startTraffic } from "../startTraffic.js";
import { subscriber, subscriptionsOpen } from "../subscribers.js";
import { until } from "../until.js";

/** It writes a user, and then waits for whoever has locked the beasts. */
const twoSteps = (name) => `mutation {
  createUser(data: { name: "${name}", email: "${name}@example.com" }) { name }
  createBeast(data: { name: "${name}", description: "" }) { name }
}`;
const written = async (api) =>
  (await api.sql(`SELECT name FROM "User" WHERE id > 3 UNION ALL SELECT name FROM "Beast" ORDER BY 1`)).map(
    (row) => row.name,
  );

test("kill -9 loses nothing that was acknowledged, and keys outlive the process", async () => {
  const survivor = await startBlog();
  const victim = await secondProcess(survivor.databaseUrl);
  const traffic = await startTraffic(victim.url, survivor.databaseUrl);
  const send = async ({ url }, name) =>
    (await postTo(url, twoSteps(name), {}, ADMIN_KEY, { "idempotency-key": name })).text();

  const answered = await send(victim, "answered");
  const lock = await holdLocks(survivor.databaseUrl, `LOCK "Beast"`);
  const halfWay = send(victim, "killed").catch(() => "no answer");
  await lock.waitedOnBy(1);
  await victim.stop("SIGKILL");
  await lock.close();
  traffic.url = survivor.url;

  expect(await halfWay).toBe("no answer");
  expect(await written(survivor)).toEqual(["answered", "answered"]);
  expect(await send(survivor, "answered")).toBe(answered);
  await send(survivor, "killed");
  expect(await written(survivor)).toEqual(["answered", "answered", "killed", "killed"]);
  await traffic.audit("no server");
});

test("SIGTERM answers what is under way, starts nothing new, and tells subscribers", async () => {
  const survivor = await startBlog();
  const leaving = await secondProcess(survivor.databaseUrl);
  const traffic = await startTraffic(leaving.url, survivor.databaseUrl);
  const open = (transport, operation) => closedAfterTest(subscriber(transport, leaving.url, operation, ADMIN_KEY));
  const [ws, sse] = ["ws", "sse"].map((transport) => open(transport, "subscription { beastChanged { kind } }"));
  await subscriptionsOpen(leaving.url, 3);

  const lock = await holdLocks(survivor.databaseUrl, `LOCK "Beast"`);
  const overHttp = postTo(leaving.url, twoSteps("http"));
  const overSocket = open("ws", twoSteps("socket"));
  await lock.waitedOnBy(2);
  const stopped = leaving.stop("SIGTERM");
  await until(() => ws.ended && sse.ended);
  expect([ws.errors[0].code, sse.errors[0].extensions.code]).toEqual([1001, "UNAVAILABLE"]);
  // fetch could reuse a connection that is still open, and be answered with 503.
  const { hostname, port } = new URL(leaving.url);
  await expect(once(connect(Number(port), hostname), "connect")).rejects.toMatchObject({ code: "ECONNREFUSED" });
  const { value: late } = await overSocket.client.iterate({ query: twoSteps("late") }).next();
  expect(late.errors[0].extensions.code).toBe("UNAVAILABLE");
  traffic.url = survivor.url;
  await lock.close();

  expect((await (await overHttp).json()).data.createBeast.name).toBe("http");
  await until(() => overSocket.ended);
  expect([overSocket.events, overSocket.errors]).toEqual([[{ name: "socket" }], []]);
  expect((await stopped).code).toBe(0);
  expect(await written(survivor)).toEqual(["http", "http", "socket", "socket"]);
  await traffic.audit("no server");
});
