import { ADMIN } from "@facet/model";
import { blogRows, EMPTY_BLOG } from "../../../../test/blogRows.js";
import { startFacet } from "../../../../test/startFacet.js";

let api;
beforeAll(async () => (api = await startFacet()));
afterAll(() => api.close());
beforeEach(() => api.sql(`${EMPTY_BLOG}; ${blogRows()}`));

test("a create that stands alone is one statement, and history still names its caller", async () => {
  const create = (name, fields) => `mutation { createBeast(data: { name: "${name}", description: "" }) { ${fields} } }`;
  expect(await api.statementsOf(create("Alone", "id name"))).toEqual([
    expect.stringMatching(/^WITH written AS \(INSERT/),
  ]);
  expect(await api.data("{ facetHistory(first: 1) { entries { actor } } }")).toEqual({
    facetHistory: { entries: [{ actor: "FACET_ADMIN_KEY" }] },
  });
  expect((await api.statementsOf(create("Resolved", "nodeId"))).map((sql) => sql.split(" ")[0])).toEqual([
    "BEGIN",
    "INSERT",
    "COMMIT",
  ]);
  expect(await api.sql("SELECT current_setting('facet.actor', true) AS actor")).not.toEqual([
    { actor: "FACET_ADMIN_KEY" },
  ]);
});

test.each([
  ["all sound", 99],
  ["one a duplicate", 3],
])("lone creates at once, %s, each get their own answer and their own caller in history", async (_, duplicate) => {
  const callers = [ADMIN, { roles: ["editor"], label: "an editor" }];
  const query =
    "mutation($name: String!, $email: String!) { createUser(data: { name: $name, email: $email }) { name } }";
  const create = (n) =>
    api.facet.execute(
      { query, variables: { name: `n${n}`, email: n === duplicate ? "user1@example.com" : `n${n}@example.com` } },
      callers[n % 2],
    );
  const all = [0, 1, 2, 3, 4, 5, 6, 7];
  api.statements.length = 0;
  const answers = await Promise.all(all.map(create));

  expect(answers.map(({ data, errors }) => data?.createUser.name ?? errors[0].extensions.code)).toEqual(
    all.map((n) => (n === duplicate ? "CONFLICT" : `n${n}`)),
  );
  expect(api.statements).toHaveLength(duplicate === 3 ? 2 + 4 * 3 : 2);
  const written = all.filter((n) => n !== duplicate);
  const { entries } = (await api.data(`{ facetHistory(first: ${written.length}) { entries { actor after } } }`))
    .facetHistory;
  expect(entries.map(({ actor, after }) => `${after.name} ${actor}`).sort()).toEqual(
    written.map((n) => `n${n} ${callers[n % 2].label}`),
  );
  expect(await api.data("{ usersCount }")).toEqual({ usersCount: 3 + written.length });
});

test.each([
  ["drops", "RETURN NULL", "CONFLICT"],
  ["refuses", "RAISE 'No' USING ERRCODE = 'ZZ001'", "INTERNAL_SERVER_ERROR"],
])("a trigger that %s one of several lone creates fails that one alone", async (_, action, code) => {
  await api.sql(`CREATE OR REPLACE FUNCTION picky() RETURNS trigger LANGUAGE plpgsql
      AS $$ BEGIN IF NEW.name = 'n1' THEN ${action}; END IF; RETURN NEW; END $$;
    CREATE TRIGGER picky BEFORE INSERT ON "User" FOR EACH ROW EXECUTE FUNCTION picky()`);
  const names = Array.from({ length: 20 }, (_, n) => `n${n}`);
  const create = (name) =>
    api.facet.execute(
      { query: `mutation { createUser(data: { name: "${name}", email: "${name}@example.com" }) { name } }` },
      ADMIN,
    );
  const answers = await Promise.all(names.map(create));
  await api.sql(`DROP TRIGGER picky ON "User"`);

  expect(answers.map(({ data, errors }) => data?.createUser.name ?? errors[0].extensions.code)).toEqual(
    names.with(1, code),
  );
  const stored = await api.sql(`SELECT name FROM "User" WHERE name LIKE 'n%'`);
  expect(stored.map(({ name }) => name).sort()).toEqual(names.toSpliced(1, 1).sort());
});

test("a mutation whose input is wrong takes no connection", async () => {
  const { pool } = api.facet.database;
  const held = await Promise.all(Array.from({ length: api.facet.settings.poolSize }, () => pool.acquire()));
  const query = `mutation { createUser(data: { name: "n", email: "nobody" }) { id } }`;
  const { errors } = await api.facet.execute({ query }, ADMIN);
  held.forEach((connection) => pool.release(connection));
  expect(errors[0].extensions.code).toBe("BAD_USER_INPUT");
});
