import { randomUUID } from "node:crypto";
import example from "../../../../facet.config.js";
import { rawSocket } from "../../../../test/rawSocket.js";
import { ADMIN_KEY, startFacet } from "../../../../test/startFacet.js";
import { ADMIN } from "../../../../packages/model/src/index.js";

const write = (db) => db.beast.create({ data: { name: randomUUID(), description: "New" }, select: { id: true } });
const beasts = {
  name: "beasts",
  sdl: {
    typeDefs: "extend type Mutation { hatch: Int }",
    resolvers: {
      Mutation: {
        async hatch(_, _args, { unrestrictedDb, responseHeaders }) {
          const { id } = await write(unrestrictedDb);
          responseHeaders.append("set-cookie", `last=${id}`);
          return id;
        },
      },
    },
  },
  routes: [
    {
      method: "POST",
      path: "/beasts",
      async handle(request, { unrestrictedDb, responseHeaders }) {
        const { id } = await write(unrestrictedDb);
        if (request.headers.has("x-fail")) throw new Error("Failed");
        responseHeaders.append("set-cookie", `last=${id}`);
        return new Response(new Uint8Array([255, 0, id]), { status: 201, headers: { location: `/beasts/${id}` } });
      },
    },
    {
      method: "POST",
      path: "/previews",
      allowDryRun: true,
      handle: async (_, { unrestrictedDb, dryRun }) => ({ written: Boolean(await write(unrestrictedDb)), dryRun }),
    },
  ],
};

const query = 'mutation { createBeast(data: { name: "Yale", description: "Horned" }) { id } }';
const FILE = '[{"name":"Yale","description":"Horned"}]';

describe.each([
  ["the short way", []],
  ["through Yoga", [{}]],
])("%s", (_, plugins) => {
  let api;
  beforeAll(async () => (api = await startFacet({ config: { plugins, modules: [...example.modules, beasts] } })));
  afterAll(() => api.close());
  afterEach(() => api.sql('DELETE FROM "Beast"'));

  const rows = async () => (await api.sql('SELECT 1 FROM "Beast"')).length;
  const post = (path, body, headers = {}) =>
    fetch(api.url + path, {
      method: "POST",
      headers: { "content-type": "application/json", authorization: `Bearer ${ADMIN_KEY}`, ...headers },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
  const text = async (...request: Parameters<typeof post>) => (await post(...request)).text();

  describe("a dry run that would be ignored is refused", () => {
    const form = { "content-type": "application/x-www-form-urlencoded" };
    test.each(
      [
        ["/graphql?dryRun=true", { query }],
        ["/graphql?dry_run", { query }],
        ["/graphql?dryRun=false&dryRun=1", { query }],
        ['/graphql?extensions={"dryRun":true}', { query }],
        ["/graphql?extensions[dryRun]=true", { query }],
        ["/graphql?dryRun=true", [{ query }]],
        ["/graphql?dryRun=true", query, { "content-type": "application/graphql" }],
        ["/graphql", `query=${query}&dryRun=true`, form],
        ["/graphql", { query }, { "x-dry-run": "true" }],
        ["/graphql", { query }, { prefer: "dry-run" }],
        ["/graphql", { query, dryRun: true }],
        ["/graphql", [{ query }, { dryRun: true }]],
        ["/graphql", { query, variables: { dryRun: true } }],
        ["/graphql", { query, extensions: '{"dryRun":true}' }],
        ["/graphql", { query, extensions: { facet: { dryRun: true } } }],
        ...["dyrRun", "dryRn", "dryRuns", "isDryRun", "dry.run", "validateOnly"].map((name) => [
          "/graphql",
          { query, extensions: { [name]: true } },
        ]),
        ["/import?model=Beast", FILE, { "dry-run": "true" }],
        ["/beasts?dryRun=true", {}],
        ["/beasts", {}, { "x-dryrun": "1" }],
        ["/beasts", { dryRun: true }],
        ["/beasts", { extensions: { dryRun: true } }],
        ["/beasts", "dryRun=on", form],
      ].map(([path, body, headers = {}]) => [path, body, headers]),
    )("POST %s %j %j", async (path, body, headers) => {
      expect(await text(path, body, headers)).toMatch(/"errors".*(dryRun|DryRun|Must be an object)/);
      expect(await rows()).toBe(0);
    });

    test.each([
      [{ search: "?dryRun=true" }, {}, ""],
      [{ headers: { "x-dry-run": "true" } }, {}, ""],
      [{ params: { dryRun: true } }, {}, ""],
      [{}, { dryRun: true }, ""],
      [{}, { extension: { dryRun: true } }, ""],
      [{}, {}, '"dryRun":true,'],
      [{}, {}, '"extensions":{"dryRun":true},'],
    ])("a WebSocket %j %j %s", async (options, params, beside) => {
      const { errors } = await (await rawSocket(api.url, options)).ask({ query, ...params }, beside);
      expect([errors[0].extensions.code, await rows()]).toEqual(["BAD_USER_INPUT", 0]);
    });

    test.each([{ dryRun: true }, { extensions: '{"dryRun":true}' }])("execute with %j", async (params) => {
      const { errors } = await api.facet.execute({ query, ...params }, ADMIN);
      expect([errors.length, await rows()]).toEqual([1, 0]);
    });
  });

  test("what asks for no dry run is written", async () => {
    await post("/graphql?dryRun=false&laundryRun=1", { query, extensions: { clientLibrary: { name: "a" } } });
    await post("/beasts", { dry: true, lastDryRun: "May", dryRun: false });
    expect(await rows()).toBe(2);
  });

  test("a route that allows a dry run is rolled back, and uses up no key", async () => {
    const headers = { "idempotency-key": "preview" };
    expect([await text("/previews?dryRun", {}, headers), await rows()]).toEqual(['{"written":true,"dryRun":true}', 0]);
    expect([await text("/previews", {}, headers), await rows()]).toEqual(['{"written":true,"dryRun":false}', 1]);
  });

  describe("with an idempotency key", () => {
    const whole = async (response: Response) => ({
      status: response.status,
      location: response.headers.get("location"),
      cookies: response.headers.getSetCookie(),
      body: [...new Uint8Array(await response.arrayBuffer())],
    });

    test("a route writes once, and gives its status, headers and body again", async () => {
      const headers = { "idempotency-key": "route" };
      expect((await post("/beasts", {}, { ...headers, "x-fail": "1" })).status).toBe(500);
      const answers = await Promise.all([1, 2, 3].map(async () => whole(await post("/beasts", {}, headers))));
      const [{ id }] = await api.sql('SELECT id FROM "Beast"');
      const first = { status: 201, location: `/beasts/${id}`, cookies: [`last=${id}`], body: [255, 0, id] };
      expect(answers).toEqual([first, first, first]);
      expect((await post("/beasts", { other: 1 }, headers)).status).toBe(409);
      expect((await post("/beasts?other", {}, headers)).status).toBe(409);
      expect((await post("/beasts", {}, { "idempotency-key": "" })).status).toBe(400);
      expect(await rows()).toBe(1);
    });

    test("a form is the same request whatever its boundary", async () => {
      const body = new FormData();
      body.set("text", "Hello");
      const send = () => fetch(`${api.url}/beasts`, { method: "POST", headers: { "idempotency-key": "form" }, body });
      expect([(await send()).status, (await send()).status, await rows()]).toEqual([201, 201, 1]);
    });

    test("a mutation gives its cookies again", async () => {
      const send = async () =>
        whole(await post("/graphql", { query: "mutation { hatch }" }, { "idempotency-key": "m" }));
      const first = await send();
      expect(Buffer.from(first.body).toString()).toMatch(/^{"data":{"hatch":\d+}}$/);
      expect([first.cookies.length, await send(), await rows()]).toEqual([1, first, 1]);
    });

    test("an import runs once", async () => {
      const send = (search, file) => text(`/import?model=Beast${search}`, file, { "idempotency-key": "import" });
      await send("&dryRun", FILE);
      const first = await send("", FILE);
      expect(await rows()).toBe(1);
      await api.sql('DELETE FROM "Beast"');
      expect([await send("", FILE), await rows()]).toEqual([first, 0]);
      expect(await send("", FILE.replace("Yale", "Roc"))).toContain("CONFLICT");
    });

    test("in extensions, it holds on every transport", async () => {
      const params = { query, extensions: { idempotencyKey: "anywhere" } };
      const first = await text("/graphql", params);
      const others = [JSON.parse(await text("/graphql", [params]))[0], await (await rawSocket(api.url)).ask(params)];
      expect(others.map((answer) => JSON.stringify(answer))).toEqual([first, first]);
      const execute = () =>
        api.facet.execute(
          { ...params, query: query.replace("Yale", "Roc"), extensions: { idempotencyKey: "e" } },
          ADMIN,
        );
      expect(JSON.stringify(await execute())).toBe(JSON.stringify(await execute()));
      expect(await rows()).toBe(2);
    });

    test.each([
      [{ headers: { "idempotency-key": "a" } }, {}],
      [{ params: { "Idempotency-Key": "a" } }, {}],
      [{}, { idempotencyKey: "a" }],
      [{}, { extensions: { "Idempotency-Key": "a" } }],
    ])("a WebSocket refuses one that it would ignore: %j %j", async (options, params) => {
      const { errors } = await (await rawSocket(api.url, options)).ask({ query, ...params });
      expect([errors[0].message, await rows()]).toEqual([expect.stringContaining("extensions"), 0]);
    });
  });
});
