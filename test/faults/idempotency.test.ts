import { closedAfterTest } from "../closedAfterTest.js";
import { holdLocks } from "../holdLocks.js";
import { startBlog } from "../startBlog.js";
import { ADMIN_KEY, startFacet } from "../startFacet.js";
import { subscriber } from "../subscribers.js";
import { tcpProxy } from "../tcpProxy.js";

const CREATE = `mutation ($title: String!) { createPost(data: { userId: 1, title: $title, body: "" }) { id title } }`;
const send = (api, title = "Once", caller = ADMIN_KEY, key = "key") =>
  api.ask(CREATE, { title }, caller, { "idempotency-key": key });
const added = async (api) => (await api.data("{ postsCount }")).postsCount - 6;
const codeOf = async (answer) => (await answer).errors[0].extensions.code;
const FIRST = { data: { createPost: { id: 7, title: "Once" } } };

test("a repeat gets the first answer, although the row has changed since", async () => {
  const api = await startBlog();
  expect(await send(api)).toEqual(FIRST);
  await api.sql(`UPDATE "Post" SET title = 'Changed'`);
  expect([await send(api), await codeOf(send(api, "Another")), await added(api)]).toEqual([FIRST, "CONFLICT", 1]);
});

test("on a WebSocket the key is among the operation's extensions", async () => {
  const api = await startBlog();
  const { client } = closedAfterTest(subscriber("ws", api.url, "subscription { beastChanged { kind } }", ADMIN_KEY));
  const operation = { query: CREATE, variables: { title: "Once" }, extensions: { idempotencyKey: "key" } };
  const once = async () => JSON.parse(JSON.stringify((await client.iterate(operation).next()).value));
  expect([await once(), await once(), await send(api), await added(api)]).toEqual([FIRST, FIRST, FIRST, 1]);
});

test("several at once, on two servers, are applied once", async () => {
  const a = await startBlog();
  const b = closedAfterTest(await startFacet({ databaseUrl: a.databaseUrl }));
  const lock = await holdLocks(a.databaseUrl, `LOCK "Post"`);
  const answers = Promise.all([a, b, a, b].map((api) => send(api)));
  await lock.waitedOnBy(4);
  await lock.close();
  expect([await answers, await added(a)]).toEqual([Array(4).fill(FIRST), 1]);
});

test("a twin that cannot wait for the first any longer is told to try again", async () => {
  const patient = await startBlog();
  const env = { FACET_MAX_STATEMENT_MS: "500" };
  const hasty = closedAfterTest(await startFacet({ databaseUrl: patient.databaseUrl, env }));
  const lock = await holdLocks(patient.databaseUrl, `LOCK "Post"`);
  const first = send(patient);
  await lock.waitedOnBy(1);
  expect(await codeOf(send(hasty))).toBe("UNAVAILABLE");
  await lock.close();
  expect([await first, await send(hasty)]).toEqual([FIRST, FIRST]);
});

test("a commit whose answer was lost is not applied again", async () => {
  const direct = await startBlog();
  const proxy = await tcpProxy(direct.databaseUrl);
  const api = closedAfterTest(await startFacet({ databaseUrl: proxy.url }));
  proxy.loseNextCommit();
  expect([await codeOf(send(api)), await added(api)]).toEqual(["UNAVAILABLE", 1]);
  expect([await send(api), await added(api)]).toEqual([FIRST, 1]);
});

test("the keys of different callers never meet", async () => {
  const api = await startBlog();
  const ids = [];
  for (const caller of [ADMIN_KEY, await api.key(["editor"]), await api.key(["editor"])]) {
    ids.push((await send(api, "Once", caller)).data.createPost.id);
  }
  expect(ids).toEqual([7, 8, 9]);
  expect(await codeOf(send(api, "Once", null))).toBe("UNAUTHENTICATED");
});

test("a failed mutation leaves its key unused, and a key that is too long is refused", async () => {
  const api = await startBlog();
  expect(await codeOf(send(api, ""))).toBe("BAD_USER_INPUT");
  expect(await codeOf(send(api, "Once", ADMIN_KEY, "k".repeat(256)))).toBe("BAD_USER_INPUT");
  expect(await send(api)).toEqual(FIRST);
});
