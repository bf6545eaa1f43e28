import { facet, startServer } from "../facet.js";
import { WAYS_IN } from "../pgbouncer.js";
import { sql } from "../sql.js";
import { subscriber } from "../subscribers.js";
import { until } from "../until.js";
import { released, restoreRelease } from "./restoreRelease.js";
import { bearer, send } from "./send.js";

const { answered, retried, subscription } = JSON.parse(released(1, "clients.json"));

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

  test.each<any>(answered)("$name: the answer is the one that the release gave", async ({ request, answer }) => {
    expect(await send(origin, request)).toEqual(answer);
  });

  test.each<any>(retried)(
    "a retry with $name gets its first answer, and writes nothing",
    async ({ request, answer }) => {
      const notes = () => sql(database.url, 'SELECT * FROM "Note" ORDER BY id');
      const before = await notes();
      expect(await send(origin, request)).toEqual(answer);
      expect(await notes()).toEqual(before);
    },
  );

  test("a cursor resumes both kinds of subscription, into changes made after the upgrade", async () => {
    const { as, cursor } = subscription;
    const key = await bearer(as);
    const derived = subscriber("ws", origin, `subscription { noteChanged(after: "${cursor}") { node { slug } } }`, key);
    const own = subscriber("sse", origin, `subscription { newNote(after: "${cursor}") { slug } }`, key);
    try {
      const query = 'mutation { createNote(data: { title: "Upgraded" }) { id orgId } }';
      expect((await send(origin, { as, query })).data).toEqual({ createNote: { id: 9, orgId: "A" } });
      await until(() => [derived, own].every(({ events, ended }) => ended || events.length >= 2));
      const heard = [{ slug: "missed" }, { slug: "upgraded" }];
      expect([derived.errors, derived.events.map(({ node }) => node)]).toEqual([[], heard]);
      expect([own.errors, own.events]).toEqual([[], heard]);
    } finally {
      await Promise.all([derived.close(), own.close()]);
    }
  });
});
