import pg from "pg";
import { tenantToken } from "../tenants/startTenants.js";
import { startPlanner, TOKENS } from "./startPlanner.js";

const ROWS = 400;
/** One of the tenant whose rows change, and one who must read past them. */
const ADMINS = [TOKENS.Cy, tenantToken("zenith", "zed", { roles: ["admin"] })];

interface PlanNode {
  "Relation Name"?: string;
  "Actual Rows": number;
  "Actual Loops": number;
  "Rows Removed by Filter"?: number;
  Plans?: PlanNode[];
}

let api: Awaited<ReturnType<typeof startPlanner>>;
beforeAll(async () => {
  api = await startPlanner();
  await api.sql("ALTER TABLE facet.change SET (autovacuum_enabled = false)");
});
afterAll(() => api.close());

function entriesIn(node: PlanNode): number {
  const each = node["Relation Name"] === "change" ? node["Actual Rows"] + (node["Rows Removed by Filter"] ?? 0) : 0;
  return (node.Plans ?? []).reduce((sum, child) => sum + entriesIn(child), each * node["Actual Loops"]);
}

/** How many entries of the log PostgreSQL reads to answer a tenant's admin. */
async function entriesRead(query: string, token: string): Promise<number> {
  const { prototype } = pg.Client;
  const send = prototype.query;
  const sent: pg.QueryConfig[] = [];
  prototype.query = function (this: pg.Client, ...args: any[]) {
    sent.push(typeof args[0] === "string" ? { text: args[0], values: args[1] } : args[0]);
    return send.apply(this, args);
  };
  await api.data(query, {}, token).finally(() => (prototype.query = send));
  let count = 0;
  for (const { text, values } of sent.filter(({ text }) => text?.includes("CASE change.model"))) {
    const [row] = await api.sql(`EXPLAIN (ANALYZE, TIMING OFF, FORMAT JSON) ${text}`, values);
    count += entriesIn(row["QUERY PLAN"][0].Plan);
  }
  return count;
}

const CREATE = `INSERT INTO "Project" ("orgId", slug, lead) SELECT 'acme', n, 'ada' FROM generate_series(1, ${ROWS}) n;
  INSERT INTO "Task" ("projectId", title, author) SELECT id, '', 'ada' FROM "Project"`;

const CREATE_WITH_TOTAL = `DO $$ DECLARE parent int; BEGIN
  INSERT INTO "Project" ("orgId", slug, lead) VALUES ('acme', 'busy', 'ada') RETURNING id INTO parent;
  FOR n IN 1..${ROWS} LOOP
    INSERT INTO "Task" ("projectId", title, author) VALUES (parent, '', 'ada');
    UPDATE "Project" SET lead = n WHERE id = parent;
  END LOOP; END $$`;

describe.each([
  ["has no statistics", "SELECT"],
  [
    "has statistics from before the operation",
    `INSERT INTO facet.change (actor, model, kind, key) SELECT '', 'Other', 'CREATED', to_jsonb(n) FROM generate_series(1, 500) n;
     ANALYZE facet.change`,
  ],
])("where the log %s, a tenant's admin reads a few entries for each change", (_, prepare) => {
  beforeAll(() => api.sql(`TRUNCATE "Project" CASCADE; TRUNCATE facet.change; ${prepare}`));

  test.each([
    ["creation of many parents", CREATE],
    ["deletion of many parents", 'DELETE FROM "Project"'],
    ["creation of children that each change their parent", CREATE_WITH_TOTAL],
    ["deletion of a parent that changed often", 'DELETE FROM "Project"'],
  ])("of the %s", async (_, text) => {
    await api.sql(text);
    for (const query of [
      "{ facetOperations(first: 1) { operations { id } } }",
      "{ facetHistory(first: 20) { entries { kind } } }",
    ]) {
      for (const token of ADMINS) {
        const count = await entriesRead(query, token);
        expect(count).toBeGreaterThan(0);
        expect(count).toBeLessThan(ROWS * 60);
      }
    }
  });
});
