import { readCaller } from "../../apps/server/src/readCaller.js";
import { closedAfterTest } from "../closedAfterTest.js";
import { ADMIN_KEY, startFacet } from "../startFacet.js";
import { subscriber, subscriptionsOpen } from "../subscribers.js";
import { tenantToken } from "../tenants/startTenants.js";
import { until } from "../until.js";
import { EMPTY_PLANNER, schemaDir, startPlanner, tenant, TOKENS } from "./startPlanner.js";

const { Cy } = TOKENS;
const withoutClaim = (roles: string[], claims = {}) => tenantToken(undefined, "x", { roles, ...claims });
const STRAY = withoutClaim(["admin"]);
const OPERATOR = withoutClaim(["admin", "platform"]);

let api;
beforeAll(async () => (api = await startPlanner(undefined, { ...tenant, allTenantsRole: "platform" })));
afterAll(() => api.close());
beforeEach(() =>
  api.sql(`${EMPTY_PLANNER}; DELETE FROM facet.saved_view; COMMIT;
    INSERT INTO "Project" ("orgId", slug, lead) VALUES ('acme', 'launch', 'ada'), ('zenith', 'launch', 'dee')`),
);

const seen = async (token: string, server = api) =>
  (await server.data("{ projects { orgId } }", {}, token)).projects.map(({ orgId }) => orgId);
const BOTH = ["acme", "zenith"];

describe("a caller without the tenant's claim", () => {
  test("reads no tenant's rows, admin or not, unless it holds allTenantsRole", async () => {
    expect(await seen(STRAY)).toEqual([]);
    expect(await seen(withoutClaim(["admin"], { allTenants: true, label: "FACET_ADMIN_KEY" }))).toEqual([]);
    for (const token of [OPERATOR, withoutClaim(["platform"]), ADMIN_KEY]) expect(await seen(token)).toEqual(BOTH);
    expect(await seen(tenantToken("acme", "x", { roles: ["admin", "platform"] }))).toEqual(["acme"]);
  });

  test("that holds the role and is no admin is held to the rules in every tenant", async () => {
    const editor = withoutClaim(["platform", "editor"]);
    await api.sql(`UPDATE "Project" SET private = true WHERE id = 1`);
    await api.data('mutation { createProject(data: { orgId: "acme", slug: "own" }) { id } }', {}, editor);
    expect(await api.data("{ projects { orgId lead } }", {}, editor)).toEqual({
      projects: [
        { orgId: "zenith", lead: "dee" },
        { orgId: "acme", lead: "x" },
      ],
    });
    expect((await api.error("{ facetKeys { id } }", {}, editor)).code).toBe("FORBIDDEN");
  });

  test.each([
    "{ facetHistory { entries { key } } }",
    "{ facetOperations { operations { id } } }",
    "{ facetActors }",
    "{ facetActivity { count } }",
    "{ facetKeys { id } }",
    "{ facetJobs { id } }",
    "{ facetUsage { client } }",
    'mutation { facetUndo(operation: "1-1") { count } }',
    'mutation { createFacetKey(roles: ["admin"], claims: { org: "acme" }) { secret } }',
  ])("is refused %s, and told what would let it in", async (operation) => {
    expect(await api.error(operation, {}, STRAY)).toEqual({
      code: "FORBIDDEN",
      message: expect.stringMatching(/claim "org".*the role "platform"/),
    });
  });

  test.each([
    'createProject(data: { orgId: "acme", slug: "new" }) { id }',
    'updateProject(id: 1, data: { slug: "new" }) { id }',
    "deleteProject(id: 1) { id }",
    'updatePlan(name: "free", data: { seats: 99 }) { seats }',
    'createFacetView(model: "Plan", name: "Mine", address: "") { id }',
  ])("cannot %s", async (field) => {
    expect((await api.error(`mutation { ${field} }`, {}, STRAY))?.code).toMatch(/^(FORBIDDEN|NOT_FOUND)$/);
  });

  test("meets none of the views that the operators share", async () => {
    const create = 'mutation { createFacetView(model: "Plan", name: "Debtors", address: "", shared: true) { id } }';
    const { id } = (await api.data(create, {}, OPERATOR)).createFacetView;
    expect(await api.data('{ facetViews(model: "Plan") { nodes { name } } }', {}, STRAY)).toEqual({
      facetViews: { nodes: [] },
    });
    expect((await api.error(`mutation { deleteFacetView(id: "${id}") { id } }`, {}, STRAY)).code).toBe("NOT_FOUND");
  });

  test("imports and exports nothing", async () => {
    const headers = { authorization: `Bearer ${STRAY}` };
    const send = async (model, row) =>
      (await fetch(`${api.url}/import?model=${model}`, { method: "POST", headers, body: JSON.stringify([row]) }))
        .status;
    expect(await send("Project", { orgId: "acme", slug: "new", lead: "x" })).toBe(403);
    expect(await send("Plan", { name: "gold", seats: 9 })).toBe(403);
    expect(await (await fetch(`${api.url}/export/Project`, { headers })).text()).not.toContain("launch");
  });

  test("hears no change", async () => {
    const [stray, operator] = [STRAY, OPERATOR].map((token) =>
      closedAfterTest(subscriber("sse", api.url, "subscription { projectChanged { key } }", token)),
    );
    await subscriptionsOpen(api.url, 2);
    for (const heard of [2, 4]) {
      await api.sql(`UPDATE "Project" SET slug = slug || '!'`);
      await until(() => operator.events.length === heard);
    }
    expect(stray.events).toEqual([]);
  });

  test("gets nothing from `authenticate`, `--as` or a host either, and start-up gives the line to add", async () => {
    const authenticate = (headers) => JSON.parse(headers.get("authorization").slice("Bearer ".length));
    const config = { ...api.facet.config, tenant, authenticate };
    const other = closedAfterTest(await startFacet({ schemaDir, config, databaseUrl: api.databaseUrl }));
    expect(await seen('{"roles":["admin","platform"],"allTenants":true}', other)).toEqual([]);
    const asked = (roles) => api.facet.execute({ query: "{ projectsCount }" }, readCaller({ roles }));
    expect([(await asked(["admin"])).data.projectsCount, (await asked(["platform"])).data.projectsCount]).toEqual([
      0, 2,
    ]);
    const line = 'tenant: { column: "orgId", claim: "org", allTenantsRole: "platform" }';
    expect(other.facet.description.notices.join()).toContain(line);
    expect((await other.error("{ facetActors }", {}, '{"roles":["admin"]}')).message).toContain(line);
  });
});

describe("a new key", () => {
  const CREATE = `mutation($roles: [String!]! = ["admin"], $claims: JSON, $allTenants: Boolean) {
    createFacetKey(roles: $roles, claims: $claims, allTenants: $allTenants) { secret key { allTenants } } }`;

  test.each([{}, { claims: { org: "" } }, { claims: { org: ["acme"] } }, { roles: ["platform"] }])(
    "that names no tenant is refused: %j",
    async (terms) => {
      expect((await api.error(CREATE, terms)).fields).toEqual({
        claims: expect.stringMatching(/\{"org":"acme"\}.*allTenants: true/),
      });
    },
  );

  test("reaches its tenant, or all where it says so, and not both", async () => {
    for (const [terms, reached] of [
      [{ claims: { org: "zenith" } }, ["zenith"]],
      [{ allTenants: true }, BOTH],
      [{ allTenants: true, roles: ["viewer"] }, BOTH],
    ]) {
      const { secret, key } = (await api.data(CREATE, terms, OPERATOR)).createFacetKey;
      expect([await seen(secret), key.allTenants]).toEqual([reached, reached === BOTH]);
    }
    expect((await api.error(CREATE, { allTenants: true, claims: { org: "acme" } })).code).toBe("BAD_USER_INPUT");
  });

  test("gets neither the role nor the reach from a tenant's admin", async () => {
    for (const terms of [{ allTenants: true }, { roles: ["admin", "platform"] }])
      expect((await api.error(CREATE, terms, Cy))?.code).toBe("FORBIDDEN");
  });

  test("does not come to reach all tenants when the project renames the claim", async () => {
    const { secret } = (await api.data(CREATE, {}, Cy)).createFacetKey;
    const config = { ...api.facet.config, tenant: { ...tenant, claim: "firm" } };
    const renamed = closedAfterTest(await startFacet({ schemaDir, config, databaseUrl: api.databaseUrl }));
    expect(await seen(secret, renamed)).toEqual([]);
  });
});

test("a key from before keys named their tenant keeps its reach", async () => {
  const stored = async (digit: string, roles: string[], claims: object) => {
    const secret = `facet_${digit.repeat(12)}_${digit.repeat(64)}`;
    const hashed = Object.keys(claims).length > 0 ? `terms ${secret}` : secret;
    await api.sql(
      "INSERT INTO facet.api_key (id, hash, roles, claims) VALUES ($1, sha256(convert_to($2, 'UTF8')), $3, $4)",
      [digit.repeat(12), hashed, roles, JSON.stringify(claims)],
    );
    return seen(secret);
  };
  expect(await stored("1", ["admin"], {})).toEqual(BOTH);
  expect(await stored("2", ["admin"], { org: "acme" })).toEqual(["acme"]);
  expect(await stored("3", ["admin"], { org: null })).toEqual([]);
  expect(await stored("4", ["editor"], {})).toEqual([]);
});

test("start-up refuses a misspelt option of `tenant`", async () => {
  await expect(startPlanner(undefined, { ...tenant, allTenantRole: "platform" }).then(closedAfterTest)).rejects.toThrow(
    'no option "allTenantRole"',
  );
});
