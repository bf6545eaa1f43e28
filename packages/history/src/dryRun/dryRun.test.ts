import { createRequire } from "node:module";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { startTenants, tenantToken } from "../../../../test/tenants/startTenants.js";

const require = createRequire(import.meta.url);
const ME = tenantToken("A");
const RENAME = 'mutation { updateMember(id: 3, data: { name: "new" }) { name } }';
const extensions = { dryRun: true };

let api;
beforeAll(async () => (api = await startTenants()));
afterAll(() => api.close());

async function post(params, headers = {}) {
  const init = {
    method: "POST",
    headers: { authorization: `Bearer ${ME}`, "content-type": "application/json", ...headers },
  };
  return JSON.parse(await (await fetch(`${api.url}/graphql`, { ...init, body: JSON.stringify(params) })).text());
}
const stored = async () => (await api.sql('SELECT name FROM "Member" WHERE id = 3'))[0].name;

test.each(
  Object.entries({
    "the short way": (params) => post(params),
    Yoga: (params) => post(params, { accept: "application/json;q=0.5" }),
    "a batch": async (params) => (await post([params]))[0],
    execute: async (params) =>
      JSON.parse(JSON.stringify(await api.facet.execute(params, { sub: "u1", roles: [], claims: { org: "A" } }))),
    async "a WebSocket"(params) {
      const options = { url: `${api.url.replace("http", "ws")}/graphql`, webSocketImpl: require("ws") };
      const client = require("graphql-ws").createClient({
        ...options,
        connectionParams: { authorization: `Bearer ${ME}` },
      });
      closedAfterTest({ close: () => client.dispose() });
      return JSON.parse(JSON.stringify((await client.iterate(params).next()).value));
    },
  }),
)("through %s, a dry run shows what the caller may read, and writes nothing", async (_, send) => {
  // The salary and the review of this member are withheld.
  const row = { id: 3, orgId: "A", sub: "u3", managerId: 2 };
  const change = {
    model: "Member",
    kind: "UPDATED",
    key: { id: 3 },
    before: { ...row, name: "oak" },
    after: { ...row, name: "new" },
  };
  expect(await send({ query: RENAME, extensions })).toEqual({
    data: { updateMember: { name: "new" } },
    extensions: { changes: [change] },
  });
  for (const wrong of [{ dryRun: "true" }, { dryrun: true }, { dry_run: true }])
    expect((await send({ query: RENAME, extensions: wrong })).errors[0].extensions.code).toBe("BAD_USER_INPUT");
  expect(await stored()).toBe("oak");
});

test("a column that the mutation itself opens is not shown as it was before", async () => {
  const query = "mutation { updateMember(id: 3, data: { managerId: 1 }) { id } }";
  const hr = { authorization: `Bearer ${tenantToken("A", "u1", { roles: ["hr"] })}` };
  const [{ before, after }] = (await post({ query, extensions }, hr)).extensions.changes;
  expect([before.salary, after.salary]).toEqual([undefined, 30]);
});

test("a deferred constraint fails a dry run as it would the real one", async () => {
  await api.sql('ALTER TABLE "Note" ADD CONSTRAINT once UNIQUE (text) DEFERRABLE INITIALLY DEFERRED');
  const { errors } = await post({ query: 'mutation { createNote(data: { text: "Welcome" }) { id } }', extensions });
  expect(errors[0].extensions.code).toBe("CONFLICT");
});

test("it uses up no idempotency key", async () => {
  const headers = { "idempotency-key": "once" };
  await post({ query: RENAME, extensions }, headers);
  await post({ query: RENAME }, headers);
  expect(await stored()).toBe("new");
});
