import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { rawSocket } from "../../../../test/rawSocket.js";
import { models } from "../../../../test/shapes/models.js";
import { startShapes } from "../../../../test/shapes/startShapes.js";
import { ADMIN_KEY } from "../../../../test/startFacet.js";
import { mount } from "../mount.js";

const express = createRequire(new URL("../../../server/package.json", import.meta.url))("express");
const authorization = `Bearer ${ADMIN_KEY}`;
const ROUNDED = ["9007199254740993", "-0.1234567890123456789", "1.00000000000000001", "1e400", "1e-400"];
const CREATE = "mutation ($data: ValueCreateInput!) { createValue(data: $data) { id exact ratio json } }";
const routes = [{ method: "POST", path: "/echo", handle: (request) => request.json() }];

const paramsOf = (query: string, variables: string) => `{"query":${JSON.stringify(query)},"variables":${variables}}`;
async function post(url: string, body: string, headers = {}) {
  const init = { method: "POST", headers: { authorization, "content-type": "application/json", ...headers }, body };
  return (await fetch(url, init)).text();
}
const problems = (answer) => answer.errors?.[0].extensions.fields;

const WAYS = {
  POST: async (url, query, variables) => JSON.parse(await post(`${url}/graphql`, paramsOf(query, variables))),
  "a batch": async (url, query, variables) =>
    JSON.parse(await post(`${url}/graphql`, `[${paramsOf(query, variables)}]`))[0],
  async "a form"(url, query, variables) {
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    return JSON.parse(await post(`${url}/graphql`, String(new URLSearchParams({ query, variables })), headers));
  },
  async SSE(url, query, variables) {
    const headers = { accept: "text/event-stream", "content-type": "application/json;charset=UTF-8;v=1" };
    return JSON.parse(/^data: (.+)/m.exec(await post(`${url}/graphql`, paramsOf(query, variables), headers))[1]);
  },
  "a WebSocket": async (url, query, variables) => (await rawSocket(url)).ask(paramsOf(query, variables)),
};

describe.each([
  ["without plugins", []],
  ["with a plugin", [{}]],
])("%s", (_, plugins) => {
  let api;
  beforeAll(async () => (api = await startShapes([{ name: "shapes", models, routes }], { plugins })));
  afterAll(() => api.close());
  afterEach(() => api.sql('DELETE FROM "Value"'));

  describe.each(Object.entries(WAYS))("over %s", (_, send) => {
    test("a number that JSON would round is refused by its path", async () => {
      for (const number of ROUNDED) {
        const answer = await send(api.url, CREATE, `{"data":{"json":{"n":[1,${number}]}}}`);
        expect(problems(answer)).toEqual({ "data.json.n.1": expect.stringContaining(`${number} would be rounded`) });
      }
      expect(await api.sql('SELECT id FROM "Value"')).toEqual([]);
    });

    test("a Decimal and a BigInt keep their digits, and floats are floats", async () => {
      const json = '[0.1,1e21,0.30000000000000004,9007199254740992,1.50000000000000000,"9007199254740993"]';
      const data = `{"id":9007199254740993,"exact":0.1234567890123456789,"ratio":0.10000000000000001,"json":${json}}`;
      expect(await send(api.url, CREATE, `{"data":${data}}`)).toEqual({
        data: {
          createValue: { id: "9007199254740993", exact: "0.1234567890123456789", ratio: 0.1, json: JSON.parse(json) },
        },
      });
    });
  });

  test("a filter by GET, and an export's, do not match the neighbouring number", async () => {
    await api.sql(
      `INSERT INTO "Value" (exact, ratio, json, "updatedAt") VALUES (9007199254740992, 0.1, '9007199254740992', now())`,
    );
    const get = async (path, params) =>
      JSON.parse(
        await (await fetch(`${api.url}${path}?${new URLSearchParams(params)}`, { headers: { authorization } })).text(),
      );
    const query = "query ($where: ValueWhereInput) { valuesCount(where: $where) }";
    const count = (where) => get("/graphql", { query, variables: `{"where":${where}}` });
    const exported = (where) => get("/export/Value", { format: "json", column: "ratio", where });
    expect(await count('{"exact":{"in":9007199254740993}}')).toEqual({ data: { valuesCount: 0 } });
    expect(problems(await count('{"json":{"equals":9007199254740993}}'))).toHaveProperty(["where.json.equals"]);
    expect(problems(await exported('{"exact":{"equals":9007199254740993}}'))).toHaveProperty(["where.exact.equals"]);
    expect(await exported('{"ratio":{"equals":0.10000000000000001}}')).toEqual([{ ratio: 0.1 }]);
  });

  test.each([
    ["mutation { createValue(data: { json: { n: [1, #] } }) { id } }", "data.json.n.1"],
    ["mutation { updateValue(id: 1, merge: { json: { n: # } }) { id } }", "merge.json.n"],
    ["mutation ($j: JSON = #) { createValue(data: { json: $j }) { id } }", "j"],
    ["{ valuesCount(where: { json: { equals: # } }) }", "where.json.equals"],
  ])("the literal in %s is refused", async (query, path) => {
    for (const number of ROUNDED) expect(problems(await api.ask(query.replace("#", number)))).toHaveProperty([path]);
  });

  test("other literals are read as their types read them", async () => {
    const data = "{ exact: 0.1234567890123456789, ratio: 0.10000000000000001, json: [0.1, 1e21] }";
    expect(await api.data(`mutation { createValue(data: ${data}) { exact ratio json } }`)).toEqual({
      createValue: { exact: "0.1234567890123456789", ratio: 0.1, json: [0.1, 1e21] },
    });
  });

  test("a route's json() refuses what it would round", async () => {
    const echo = async (body) => JSON.parse(await post(`${api.url}/echo`, body));
    for (const number of ROUNDED) expect(problems(await echo(`{"n":${number}}`))).toHaveProperty(["body.n"]);
    expect(await echo("[0.10000000000000001,1e21]")).toEqual([0.1, 1e21]);
    expect(problems(await echo("{"))).toEqual({ body: "Must be JSON." });
  });

  test("behind a host's parser, a number that it may have rounded is only a Float", async () => {
    const mounted = closedAfterTest(await mount(api.facet, { hosted: true, jobs: false }));
    const server = createServer(express().use(express.json()).use(mounted.handler)).listen(0, "127.0.0.1");
    await once(server, "listening");
    closedAfterTest({ close: () => (server.close(), server.closeAllConnections()) });
    const create = (data) => WAYS.POST(`http://127.0.0.1:${server.address().port}`, CREATE, `{"data":${data}}`);
    for (const data of ['{"json":9007199254740993}', '{"json":1e400}', '{"exact":0.1234567890123456789}'])
      expect((await create(data)).errors[0].message).toContain("Mount Facet before its body parsers");
    expect((await create('{"ratio":0.30000000000000004,"json":0.5}')).data.createValue.ratio).toBe(0.30000000000000004);
    const deep = `{"json":${"[".repeat(40_000)}${"]".repeat(40_000)}}`;
    expect((await create(deep)).errors[0].extensions.code).toBe("LIMIT_EXCEEDED");
  });
});
