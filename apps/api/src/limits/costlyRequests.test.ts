import { getIntrospectionQuery } from "graphql";
import example from "../../../../facet.config.js";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { rawSocket } from "../../../../test/rawSocket.js";
import { ADMIN_KEY, startFacet } from "../../../../test/startFacet.js";
import { until } from "../../../../test/until.js";

const echo = { name: "echo", routes: [{ method: "POST", path: "/echo", handle: (request) => request.json() }] };
let api;
beforeAll(async () => (api = await startFacet({ config: { federation: true, modules: [...example.modules, echo] } })));
afterAll(() => api.close());

async function post(body: unknown, path = "/graphql") {
  const response = await fetch(api.url + path, {
    method: "POST",
    headers: { "content-type": "application/json", authorization: `Bearer ${ADMIN_KEY}` },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  return [JSON.parse(await response.text())].flat()[0];
}
const refusal = async (...request: Parameters<typeof post>) => (await post(...request)).errors?.[0].extensions;
const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

describe("deep nesting", () => {
  const nested = (depth: number, inner = "1") => "[".repeat(depth) + inner + "]".repeat(depth);
  const DEEP = nested(50_000, "9007199254740993");
  const TOO_DEEP = { code: "LIMIT_EXCEEDED", limit: "FACET_MAX_INPUT_DEPTH" };

  test.each(["extensions", "variables", "operationName", "other"])("in %s is refused", async (name) => {
    const params = `{"query":"{ nothing }","${name}":{"a":${DEEP}}}`;
    expect(await refusal(`[${params}]`)).toMatchObject(TOO_DEEP);
    expect(await refusal(params)).toMatchObject(TOO_DEEP);
  });

  test("in a route's JSON is refused", async () => {
    expect(await refusal(nested(50_000), "/echo")).toMatchObject(TOO_DEEP);
  });

  test("on a WebSocket is the client's fault", async () => {
    const socket = await rawSocket(api.url);
    const { errors } = await socket.ask(`{"query":"{ __typename }","extensions":{"a":${DEEP}}}`);
    expect(errors[0].extensions).toMatchObject(TOO_DEEP);
    socket.send(`{"type":"ping","payload":{"a":${DEEP}}}`);
    await until(() => socket.closedWith);
    expect(socket.closedWith).toBe(4400);
  });

  test("of fragments in fragments is refused", async () => {
    const wrapped = (inner: string) => "...{".repeat(90) + inner + "}".repeat(90);
    const fragments = times(
      54,
      (n) => `fragment F${n} on Query { ${wrapped(n < 53 ? `...F${n + 1}` : "postsCount")} }`,
    );
    expect(await refusal({ query: `{ ...F0 } ${fragments.join(" ")}` })).toMatchObject({ limit: "FACET_MAX_DEPTH" });
  });

  test("in a cursor or a global id is no fault of the server's", async () => {
    const text = Buffer.from(`["Post",${DEEP}]`).toString("base64url");
    const query = `{ postsConnection(after: "${text}") { nodes { id } } node(nodeId: "${text}") { nodeId } }`;
    expect(await refusal({ query })).toMatchObject({ code: "BAD_USER_INPUT" });
  });

  test.each([3_000, 6_000, 50_000])("of %d levels in a file's cell is refused", async (depth) => {
    const user = `name,email,address\nAnn,ann@example.com,"{""a"":${nested(depth)}}"`;
    expect(await refusal(user, "/import?model=User")).toMatchObject({ code: "BAD_USER_INPUT" });
    const beast = `name,description,otherNames\nYale,Horned,${nested(depth)}`;
    expect(await refusal(beast, "/import?model=Beast")).toMatchObject({ code: "BAD_USER_INPUT" });
  });
});

describe("one request reads the schema only so often", () => {
  const TYPES =
    "__schema { types { name fields { name args { name type { name } } } inputFields { name type { name } } } }";
  const aliased = (count: number, field: string) => ({
    query: `{ ${times(count, (n) => `a${n}: ${field}`).join(" ")} }`,
  });

  test.each([
    ["a batch", times(100, () => ({ query: `{ ${TYPES} }` }))],
    ["a batch of varied texts", times(100, (n) => ({ query: `query Q${n} { ${TYPES} }` }))],
    ["aliases", aliased(100, TYPES)],
    ["aliases further down", { query: `{ __schema { types ${aliased(150, "inputFields { name }").query} } }` }],
    ["the subgraph's text", aliased(100, "_service { sdl }")],
    ["the dashboard's description", aliased(100, "facetModels { name }")],
  ])("%s", async (_, body) => {
    expect(await refusal(body)).toMatchObject({ code: "LIMIT_EXCEEDED", limit: "introspection" });
  });

  test("the whole schema and many small questions are answered", async () => {
    const query = getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true, oneOf: true });
    expect(await refusal([{ query }, { query }])).toBeUndefined();
    expect(await refusal(aliased(100, '__type(name: "Post") { fields { name } }'))).toBeUndefined();
  });
});

test("an address has one allowance however it is written", async () => {
  const env = { FACET_TRUSTED_PROXIES: "1", FACET_MAX_ANONYMOUS_REQUESTS: "1" };
  const limited = closedAfterTest(await startFacet({ env, databaseUrl: api.databaseUrl }));
  const clients = [
    [
      "192.0.2.1",
      "192.0.2.1:50001",
      "::ffff:192.0.2.1",
      "::FFFF:c000:201",
      "[::ffff:192.0.2.1]:443",
      "::ffff:192.0.2.1:80",
    ],
    ["192.0.2.2:1", "64:ff9b::192.0.2.2"],
    [
      "2001:db8::1",
      "[2001:db8::1]:50001",
      "[2001:db8::2]",
      "2001:0DB8:0:0000:ffff::",
      "2001:db8::1.2.3.4",
      "2001:db8::1:50001",
    ],
    ["2001:db8:0:1::1", "2001:db8::1:2:3:4:5%eth0"],
    ["unknown", "unknown:2"],
  ];
  const statuses = [];
  for (const address of clients.flat()) {
    const { status } = await limited.post("{ __typename }", {}, null, { "x-forwarded-for": address });
    statuses.push([address, status]);
  }
  expect(statuses).toEqual(clients.flatMap((all) => all.map((address, index) => [address, index ? 429 : 200])));
});
