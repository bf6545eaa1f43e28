import { facet, startServer } from "../facet.js";
import { WAYS_IN } from "../pgbouncer.js";
import { sql } from "../sql.js";
import { subscriber } from "../subscribers.js";
import { until } from "../until.js";
import { released, restoreRelease } from "./restoreRelease.js";
import { bearer, send, type Recorded } from "./send.js";

const { answered, retried, subscription } = JSON.parse(released(1, "clients.json"));
const nodeIds: Recorded = answered.find(({ name }) => name === "node ids");
const unchanged = answered.filter((one) => one !== nodeIds);

describe.each(WAYS_IN)("served %s", (_, connect) => {
  let database, way, server, origin;
  beforeAll(async () => {
    database = await restoreRelease(1);
    way = await connect(database.url);
    const env = { ...database.place.env, DATABASE_URL: way.url, DATABASE_DIRECT_URL: database.url };
    server = await startServer({ ...database.place, env });
    origin = new URL(server.url()).origin;
  });
  afterAll(async () => (await server?.stop(), await way?.close(), await database?.drop()));

  test("the upgraded database agrees with the project", async () => {
    expect(await facet(database.place, "migrate", "status")).toMatch(/agree|up to date/);
  });

  test.each<Recorded>(unchanged)("$name: the answer is the one that the release gave", async ({ request, answer }) => {
    expect(await send(origin, request)).toEqual(answer);
  });

  test.each<Recorded>(retried)(
    "a retry with $name gets its first answer, and writes nothing",
    async ({ request, answer }) => {
      const notes = () => sql(database.url, 'SELECT * FROM "Note" ORDER BY id');
      const before = await notes();
      expect(await send(origin, request)).toEqual(answer);
      expect(await notes()).toEqual(before);
    },
  );

  test("a node id still finds its row, unless its instant was cut to milliseconds", async () => {
    expect((await send(origin, nodeIds.request)).data).toEqual({ a: { id: 1 }, b: null });
    const { readings } = (await send(origin, { query: "{ readings(where: { level: { equals: 3 } }) { nodeId } }" }))
      .data;
    const variables = { ...nodeIds.request.variables, b: readings[0].nodeId };
    expect((await send(origin, { ...nodeIds.request, variables })).data).toEqual({ a: { id: 1 }, b: { level: 3 } });
  });

  /** Both kinds of subscription, from a cursor on. */
  async function subscribe(cursor: string) {
    const key = await bearer(subscription.as);
    return [
      subscriber("ws", origin, `subscription { noteChanged(after: "${cursor}") { node { slug } } }`, key),
      subscriber("sse", origin, `subscription { newNote(after: "${cursor}") { slug } }`, key),
    ];
  }

  test("an unsigned cursor is refused by both kinds of subscription", async () => {
    const streams = await subscribe(subscription.cursor);
    try {
      await until(() => streams.every(({ events, ended }) => ended || events.length > 0));
      const refused = { events: [], errors: [{ extensions: { code: "BAD_USER_INPUT" } }] };
      expect(streams).toMatchObject([refused, refused]);
    } finally {
      await Promise.all(streams.map((stream) => stream.close()));
    }
  });

  test("a fresh cursor takes both kinds into the changes made after the upgrade", async () => {
    const { as } = subscription;
    const { facetCursor } = (await send(origin, { as, query: "{ facetCursor }" })).data;
    const query = 'mutation { createNote(data: { title: "Upgraded" }) { id orgId } }';
    expect((await send(origin, { as, query })).data).toEqual({ createNote: { id: 9, orgId: "A" } });
    const streams = await subscribe(facetCursor);
    try {
      await until(() => streams.every(({ events, ended }) => ended || events.length > 0));
      expect(streams).toMatchObject([
        { errors: [], events: [{ node: { slug: "upgraded" } }] },
        { errors: [], events: [{ slug: "upgraded" }] },
      ]);
    } finally {
      await Promise.all(streams.map((stream) => stream.close()));
    }
  });
});
