import { randomUUID } from "node:crypto";
import { pendingFacetTables } from "../../../../../apps/server/src/database/pendingFacetTables.js";
import { sql } from "../../../../../test/sql.js";
import { startFacet } from "../../../../../test/startFacet.js";
import { withClient } from "../../../../db/src/withClient.js";
import { deployFacetTables } from "../deployFacetTables.js";

const [reader, team, stranger] = [1, 2, 3].map(() => `role_${randomUUID().replaceAll("-", "")}`);

let api;
beforeAll(async () => {
  api = await startFacet();
  await sql(
    api.databaseUrl,
    `CREATE ROLE ${team}; CREATE ROLE ${stranger}; CREATE ROLE ${reader} LOGIN PASSWORD 'reader' IN ROLE ${team};
     CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
     CREATE DOMAIN required AS text NOT NULL;
     CREATE SCHEMA "Other";
     CREATE TABLE "Other"."My docs" (
       id int PRIMARY KEY, "Org" text COLLATE caseless, price numeric(30, 10), tags text[], at timestamptz, note required);
     INSERT INTO "Other"."My docs" VALUES
       (1, 'a', 10000000000000000.1, '{x}', '2020-01-01 00:00:00.000001Z', '50%'), (2, 'A', 10000000000000000.2, '{}', NULL, ''),
       (3, 'b', NULL, '{x,y}', '2020-01-01 00:00:00.000002Z', ''), (4, NULL, 0, NULL, NULL, '');
     ALTER TABLE "Other"."My docs" ENABLE ROW LEVEL SECURITY;
     CREATE TABLE members (id int, org text);
     INSERT INTO members VALUES (1, 'b');
     CREATE FUNCTION is_even(doc "Other"."My docs") RETURNS boolean RETURN doc.id % 2 = 0;
     GRANT USAGE ON SCHEMA facet, "Other" TO ${reader};
     GRANT ALL ON ALL TABLES IN SCHEMA facet, public, "Other" TO ${reader}`,
  );
});
afterAll(() => api.close());

const DOCS = `"Other"."My docs"`;
const policy = (name, rest) => `CREATE POLICY ${name} ON ${DOCS} ${rest};`;

/** The ids that a SELECT shows the reader, and those whose recorded values the function lets through. */
function compare(setUp, recorded = "to_jsonb(doc)") {
  return withClient(api.databaseUrl, async (client) => {
    await client.query(`BEGIN; ${setUp}`);
    const { rows: log } = await client.query(`SELECT jsonb_agg(${recorded})::text AS all FROM ${DOCS} AS doc`);
    await client.query(`SET LOCAL ROLE ${reader}; SET LOCAL app.org = 'b'`);
    const { rows } = await client.query(
      `SELECT ARRAY(SELECT id FROM ${DOCS} ORDER BY id) AS selected,
              ARRAY(SELECT (row ->> 'id')::int FROM jsonb_array_elements($1) AS row
                    WHERE facet.policies_allow('${DOCS}', row) ORDER BY 1) AS allowed`,
      [log[0].all],
    );
    return rows[0];
  });
}

test.each([
  ["no policy", "", []],
  ["a constant", policy("p", "USING (true)"), [1, 2, 3, 4]],
  ["a column's collation", policy("p", `USING ("Org" = 'a')`), [1, 2]],
  ["a setting", policy("p", `FOR SELECT USING ("Org" = current_setting('app.org'))`), [3]],
  ["exact values", policy("p", "USING (price = 10000000000000000.2 OR at > '2020-01-01 00:00:00.000001Z')"), [2, 3]],
  ["a percent sign", policy("p", "USING (note = '50%')"), [1]],
  ["another table", policy("p", `USING (EXISTS (SELECT FROM members WHERE org = "Org" AND id = 1))`), [3]],
  ["the whole row", policy("p", `USING (is_even("My docs"))`), [2, 4]],
  ["two permissive", policy("p", "USING (id = 2)") + policy("q", "USING ('y' = ANY (tags))"), [2, 3]],
  ["a restrictive", policy("p", "USING (id > 1)") + policy("q", "AS RESTRICTIVE USING (price > 0)"), [2]],
  ["only a restrictive", policy("p", "AS RESTRICTIVE USING (true)"), []],
  ["other commands", policy("p", "FOR UPDATE USING (true)") + policy("q", "WITH CHECK (true)"), []],
  ["roles", policy("p", `TO ${team} USING (id = 1)`) + policy("q", `TO ${stranger} USING (true)`), [1]],
  ["the owner", `ALTER TABLE ${DOCS} OWNER TO ${reader}`, [1, 2, 3, 4]],
  ["a forced owner", `ALTER TABLE ${DOCS} OWNER TO ${reader}, FORCE ROW LEVEL SECURITY`, []],
  ["BYPASSRLS", `ALTER ROLE ${reader} BYPASSRLS`, [1, 2, 3, 4]],
  ["security switched off", `ALTER TABLE ${DOCS} DISABLE ROW LEVEL SECURITY`, [1, 2, 3, 4]],
])("policies_allow agrees with SELECT: %s", async (_, setUp, ids) => {
  expect(await compare(setUp)).toEqual({ selected: ids, allowed: ids });
});

test.each([
  ["that no policy reads is not missed", policy("p", "USING (id = 1)"), [1]],
  ["is not taken for null", policy("p", "USING (note IS NULL OR id = 1)"), []],
  ["fails only its own permissive policy", policy("p", "USING (note = '')") + policy("q", "USING (id = 1)"), [1]],
  ["fails a restrictive one", policy("p", "USING (true)") + policy("q", "AS RESTRICTIVE USING (note IS NULL)"), []],
  ["is part of the whole row", policy("p", `USING (is_even("My docs"))`), []],
])("an unrecorded column %s", async (_, setUp, ids) => {
  expect((await compare(setUp, "to_jsonb(doc) - 'note'")).allowed).toEqual(ids);
});

test("a value recorded when the column had another type does not pass", async () => {
  const { allowed } = await compare(policy("p", "USING (price >= 0)"), `to_jsonb(doc) || '{"price": "dear"}'`);
  expect(allowed).toEqual([]);
});

test("history shows an admin only what the serving role's policies show", async () => {
  await sql(
    api.databaseUrl,
    `ALTER TABLE "Beast" ADD unexposed text, ENABLE ROW LEVEL SECURITY;
     CREATE POLICY open ON "Beast" USING (unexposed <> 'secret')`,
  );
  expect(await pendingFacetTables(api.databaseUrl, api.facet.description)).toEqual([]);
  await deployFacetTables(api.databaseUrl, api.facet.description);
  await sql(
    api.databaseUrl,
    `INSERT INTO "Beast" (name, description, unexposed) VALUES ('Yale', '', ''), ('Roc', '', 'secret'), ('Hydra', '', 'secret');
     UPDATE "Beast" SET unexposed = '' WHERE name = 'Hydra'; DELETE FROM "Beast" WHERE name = 'Roc'`,
  );
  const url = Object.assign(new URL(api.databaseUrl), { username: reader, password: "reader" });
  const limited = await startFacet({ databaseUrl: url.href, env: { DATABASE_DIRECT_URL: api.databaseUrl } });
  const read = (server) => server.data("{ facetHistory { entries { kind key } } }");
  const { facetHistory } = await read(limited).finally(limited.close);
  expect(facetHistory.entries).toEqual([{ kind: "CREATED", key: { id: 1 } }]);
  expect((await read(api)).facetHistory.entries).toHaveLength(5);
});
