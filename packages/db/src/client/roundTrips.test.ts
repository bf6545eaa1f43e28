import { once } from "node:events";
import net from "node:net";
import { blogRows } from "../../../../test/blogRows.js";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { createTestDatabase } from "../../../../test/database.js";
import { startFacet } from "../../../../test/startFacet.js";

/** PostgreSQL ends its answer to each round trip with this message and one byte more. */
const READY_FOR_QUERY = Buffer.from("Z\0\0\0\x05");

async function startCounted() {
  const database = await createTestDatabase();
  closedAfterTest({ close: database.drop });
  const { hostname, port } = new URL(database.url);
  // Only trips inside a transaction are counted, and the one that ends it, since timers send statements too.
  const counter = { trips: 0 };
  const proxy = net.createServer((client) => {
    const server = net.connect(Number(port), hostname);
    let inside = false;
    server.on("data", (chunk) => {
      for (let at = chunk.indexOf(READY_FOR_QUERY); at >= 0; at = chunk.indexOf(READY_FOR_QUERY, at + 1)) {
        const was = inside;
        inside = chunk[at + 5] !== 0x49;
        if (inside || was) counter.trips++;
      }
    });
    for (const [from, to] of [
      [client, server],
      [server, client],
    ])
      from.on("error", () => to.destroy()).pipe(to);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  closedAfterTest({ close: () => proxy.close() });
  const databaseUrl = Object.assign(new URL(database.url), { hostname: "127.0.0.1", port: proxy.address().port }).href;
  const api = closedAfterTest(await startFacet({ databaseUrl }));
  await api.sql(`${blogRows()}; UPDATE "Post" SET published = false WHERE id = 3`);
  return { api, counter, member: await api.key([], "1") };
}

const create = (postId, email = "a@example.com") =>
  `mutation { createComment(data: { postId: ${postId}, name: "n", email: "${email}", body: "b" }) { name post { title } } }`;

test.each([
  create(1),
  'mutation { updatePost(id: 1, data: { title: "new" }) { title comments { id } } }',
  "mutation { updateComment(id: 1, data: { postId: 2 }) { id } }",
])("a member's write takes two round trips: %s", async (mutation) => {
  const { api, counter, member } = await startCounted();
  counter.trips = 0;
  const statements = await api.statementsOf(mutation, {}, member);
  expect(statements.filter((sql) => /^(INSERT|UPDATE)/.test(sql))).toHaveLength(1);
  expect(counter.trips).toBe(2);
});

test("what a BEFORE INSERT trigger changes is recorded under the caller", async () => {
  const { api } = await startCounted();
  await api.sql(`CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN UPDATE "Post" SET title = 'touched' WHERE id = 1; RETURN NEW; END $$;
    CREATE TRIGGER touch BEFORE INSERT ON "Beast" FOR EACH ROW EXECUTE FUNCTION touch()`);
  await api.data('mutation { createBeast(data: { name: "Yale", description: "Horns" }) { id } }');
  const { facetHistory } = await api.data('{ facetHistory(model: "Post", first: 1) { entries { actor } } }');
  expect(facetHistory.entries).toEqual([{ actor: "FACET_ADMIN_KEY" }]);
});
