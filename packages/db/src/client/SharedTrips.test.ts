import { blogRows } from "../../../../test/blogRows.js";
import { startFacet } from "../../../../test/startFacet.js";
import { until } from "../../../../test/until.js";
import { withClient } from "../withClient.js";

let api;
beforeAll(async () => (api = await startFacet()));
afterAll(() => api.close());

const text = `SELECT 12 / $1::int AS answer, pg_backend_pid() || now()::text AS trip FROM pg_advisory_xact_lock_shared($1)`;
const read = (n) => api.facet.database.pool.read({ text, values: [n] }).then(({ rows }) => rows[0]);

/** Reads share a trip only once their statement has proved quick, so on a slow machine it may take some tries. */
const untilShared = (attempt) =>
  until(async () => {
    for (let n = 1; n <= 3; n++) await read(n);
    api.statements.length = 0;
    return attempt();
  });

test("reads of one statement at once share a round trip, and each gets its own answer", () =>
  untilShared(async () => {
    const rows = await Promise.all([1, 2, 3, 4].map(read));
    expect(rows.map(({ answer }) => answer)).toEqual([12, 6, 4, 3]);
    return new Set(rows.map(({ trip }) => trip)).size === 2;
  }));

test("a read that fails on a shared trip fails alone", () =>
  untilShared(async () => {
    const outcomes = await Promise.all(
      [1, 2, 0, 4].map((n) =>
        read(n).then(
          ({ answer }) => answer,
          ({ message }) => message,
        ),
      ),
    );
    expect(outcomes).toEqual([12, 6, "Division by zero.", 3]);
    return api.statements.length > 4;
  }));

test("a read that hangs on a shared trip does not hold up the others", () =>
  withClient(api.databaseUrl, (holder) =>
    untilShared(async () => {
      await holder.query("SELECT pg_advisory_lock(6)");
      const [first, hanging, ...others] = [1, 6, 2, 3].map(read);
      expect((await Promise.all([first, ...others])).map(({ answer }) => answer)).toEqual([12, 6, 4]);
      await holder.query("SELECT pg_advisory_unlock(6)");
      expect((await hanging).answer).toBe(2);
      return api.statements.length > 4;
    }),
  ));

test("callers with different rights keep their own rows", async () => {
  await api.sql(`${blogRows({ users: 8, postsEach: 1 })}; UPDATE "Post" SET published = false`);
  const users = [1, 2, 3, 4, 5, 6, 7, 8];
  const ask = (id) => api.facet.execute({ query: "{ posts { userId } }" }, { sub: String(id), roles: [] });
  for (let round = 0; round < 20; round++) {
    expect(await Promise.all(users.map(ask))).toEqual(users.map((userId) => ({ data: { posts: [{ userId }] } })));
  }
});
