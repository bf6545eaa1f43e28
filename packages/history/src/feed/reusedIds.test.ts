import { blogRows } from "../../../../test/blogRows.js";
import { rawSocket } from "../../../../test/rawSocket.js";
import { startFacet } from "../../../../test/startFacet.js";
import { subscriptionsOpen } from "../../../../test/subscribers.js";
import { until } from "../../../../test/until.js";

let api;
beforeAll(async () => {
  api = await startFacet();
  await api.sql(blogRows());
});
afterAll(() => api.close());

const id = 'a"1';
const subscribe = (query: string) => ({ id, type: "subscribe", payload: { query } });
const complete = { id, type: "complete" };
const OLD = "subscription { old: postChanged { kind } }";
const NEW = "subscription { postChanged { kind } }";

test.each([
  ["an open subscription", OLD, true],
  ["a subscription that is starting", OLD, false],
  ["a query under way", "{ postsCount }", false],
  ["an invalid operation", "{ nothing }", false],
])("the id of %s can be used again at once", async (_, first, wait) => {
  await subscriptionsOpen(api.url, 0);
  const socket = await rawSocket(api.url);
  socket.send(subscribe(first));
  if (wait) await subscriptionsOpen(api.url, 1);
  socket.send(complete);
  socket.send(subscribe(NEW));

  const event = { id, type: "next", payload: { data: { postChanged: { kind: "UPDATED" } } } };
  const heard = () => socket.received.filter(({ payload }) => payload?.data?.postChanged);
  await until(async () => {
    await api.sql(`UPDATE "Post" SET title = random()::text WHERE id = 1`);
    return heard().length > 1;
  });
  // The first operation may have been answered before the server read `complete`.
  const since = socket.received.slice(socket.received.indexOf(heard()[0]));
  expect(since).toEqual(since.map(() => event));
  await subscriptionsOpen(api.url, 1);
  socket.send(complete);
  await subscriptionsOpen(api.url, 0);
  expect(socket.closedWith).toBeUndefined();
});

test("an id that is in use closes the connection, and one that was answered is free", async () => {
  const socket = await rawSocket(api.url);
  for (const query of ["{ nothing }", "{ __typename }", "{ __typename }"]) await socket.ask({ query });
  expect(socket.closedWith).toBeUndefined();
  socket.send(subscribe(NEW));
  socket.send(subscribe(NEW));
  await until(() => socket.closedWith);
  expect(socket.closedWith).toBe(4409);
});
