import { facet, startServer } from "../facet.js";
import { sql } from "../sql.js";
import { subscriber } from "../subscribers.js";
import { until } from "../until.js";
import { released, restoreRelease } from "./restoreRelease.js";
import { bearer, clientOf, send, type Recorded } from "./send.js";

const clients = JSON.parse(released(2, "clients.json"));
const { root, keyOfA, sessions, operations, subscription } = clients;

// The tests share one database. Those that expect the release's own answers come before any that write.
let database, server, api: ReturnType<typeof clientOf>;
beforeAll(async () => {
  database = await restoreRelease(2);
  // A session needs its provider's settings, and not the provider.
  server = await startServer({ ...database.place, env: { ...database.place.env, ...clients.settings } });
  api = clientOf(new URL(server.url()).origin);
});
afterAll(async () => {
  await server?.stop();
  await database?.drop();
});

const receipts = async () =>
  (await api.data(root, "{ receipts { orgId text } }")).receipts.map(({ orgId, text }) => `${orgId}: ${text}`);
const jobs = async () => (await api.data(root, "{ facetJobs { id name state payload } }")).facetJobs;

test("the upgraded database agrees with the project", async () => {
  expect(await facet(database.place, "migrate", "status")).toMatch(/agree|up to date/);
});

test.each<Recorded>(clients.answered)(
  "$name: the answer is the one that the release gave",
  async ({ request, answer }) => {
    expect(await send(api.origin, request)).toEqual(answer);
  },
);

test.each<Recorded>(clients.retried)(
  "a retry with $name gets its first answer, and writes nothing",
  async ({ request, answer }) => {
    const tasks = () => sql(database.url, 'SELECT * FROM "Task" ORDER BY id');
    const before = await tasks();
    expect(await send(api.origin, request)).toEqual(answer);
    expect(await tasks()).toEqual(before);
  },
);

test("an admin's session that names no tenant reaches none", async () => {
  expect(await api.data(sessions.dee, "{ facetCaller { subject roles } tasksCount }")).toEqual({
    facetCaller: { subject: "dee", roles: ["admin"] },
    tasksCount: 0,
  });
});

test("the handler goes on from its position, and a due job runs with all tenants", async () => {
  await until(async () => (await receipts()).length >= 4);
  expect((await receipts()).sort()).toEqual([
    "A: Paint is now Paint twice",
    "A: Paint twice is now Paint thrice",
    "A: Report Due on A and B",
    "B: Post is now Post early",
  ]);
});

test("failed and waiting jobs run when an admin asks, and a row's later change follows its failed one", async () => {
  await until(async () => (await jobs()).length === 3);
  const [before, left] = [await receipts(), await jobs()];
  expect(left.map(({ name, state }) => `${name} ${state}`).sort()).toEqual([
    "report FAILED",
    "report WAITING",
    "tasks.Task.onChange FAILED",
  ]);
  for (const { id } of left) await api.data(root, `mutation { retryFacetJob(id: "${id}") { id } }`);
  await until(async () => (await jobs()).length === 0);
  const added = (await receipts()).slice(before.length);
  expect(added.filter((text) => text.includes("Report")).sort()).toEqual([
    "A: Report Jammed on A and B",
    "A: Report Later on A and B",
  ]);
  expect(added.filter((text) => !text.includes("Report"))).toEqual([
    "A: Print is now Jammed",
    "A: Jammed is now Print again",
  ]);
});

test("a signed cursor resumes a subscription, into changes made after the upgrade", async () => {
  const { as, cursor } = subscription;
  const query = `subscription { taskChanged(after: "${cursor}") { kind key } }`;
  const stream = subscriber("ws", api.origin, query, await bearer(as));
  try {
    await api.data(as, 'mutation { createTask(data: { title: "Upgraded" }) { id } }');
    await until(() => stream.ended || stream.events.length >= 8);
    expect([stream.errors, stream.events.map(({ kind, key }) => `${kind} ${key.id}`)]).toEqual([
      [],
      ["UPDATED 3", "DELETED 4", "CREATED 6", "CREATED 7", "DELETED 7", "CREATED 8", "CREATED 10", "CREATED 12"],
    ]);
  } finally {
    await stream.close();
  }
});

test("an update, a deletion with its cascade and a creation are undone, and what was undone stays so", async () => {
  const undo = (as: string, id: string) =>
    send(api.origin, { as, query: `mutation { facetUndo(operation: "${id}") { count } }` });
  expect([
    await undo(sessions.ann, operations.update),
    await undo(sessions.ann, operations.deletion),
    await undo(root, operations.creation),
    await undo(root, operations.undone),
  ]).toMatchObject([
    { data: { facetUndo: { count: 1 } } },
    { data: { facetUndo: { count: 3 } } },
    { data: { facetUndo: { count: 2 } } },
    { errors: ["CONFLICT"] },
  ]);
  expect(
    await api.data(keyOfA, "{ tasks(where: { id: { in: [3, 4, 6, 7] } }) { title cost steps { text } } }"),
  ).toEqual({
    tasks: [
      { title: "Price", cost: "12.5", steps: [] },
      { title: "Pack", cost: "12.5", steps: [{ text: "Fold" }, { text: "Tape" }] },
    ],
  });
});

test("a saved view is still its owner's to change", async () => {
  const views = async () =>
    (await api.data(keyOfA, '{ facetViews(model: "Task") { nodes { id name canChange } } }')).facetViews.nodes;
  const { id } = (await views()).find(({ name }) => name === "The key's");
  await api.data(keyOfA, `mutation { updateFacetView(id: "${id}", name: "Renamed") { id } }`);
  expect(await views()).toMatchObject([
    { name: "Dear", canChange: false },
    { id, name: "Renamed", canChange: true },
  ]);
});

test("a key without a tenant still writes in any, and a key with claims in its own alone", async () => {
  const query = 'mutation { createTask(data: { orgId: "B", title: "Sent over" }) { orgId } }';
  expect(await api.data(root, query)).toEqual({ createTask: { orgId: "B" } });
  expect((await send(api.origin, { as: keyOfA, query })).errors).toEqual(["FORBIDDEN"]);
});
