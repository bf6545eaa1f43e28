import { request } from "node:http";
import { text } from "node:stream/consumers";
import { FacetError } from "facet-graphql";
import { GraphQLError, NoSchemaIntrospectionCustomRule } from "graphql";
import { serverAudits } from "graphql-http";
import { ADMIN_KEY, startFacet } from "../../../../test/startFacet.js";
import { until } from "../../../../test/until.js";
import { ANSWER_TYPES } from "./answerDirectly.js";

let api;
beforeAll(async () => (api = await startFacet({ env: { FACET_CORS_ORIGINS: "https://app.example.com" } })));
afterAll(() => api.close());

const send = (init, path = "/graphql") => fetch(api.url + path, init);

test("all of graphql-http's server audits pass, twice over", async () => {
  const audits = serverAudits({ url: `${api.url}/graphql` });
  const results = [];
  for (const audit of [...audits, ...audits]) results.push(await audit.fn());
  expect(results.length).toBeGreaterThan(100);
  expect(results.filter(({ status }) => status !== "ok").map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
});

test.each([
  ["GET", {}, `/graphql?query=${encodeURIComponent('{echo(toEcho:"é&")}')}`],
  [
    "application/graphql",
    { method: "POST", headers: { "content-type": "application/graphql" }, body: '{echo(toEcho:"é&")}' },
  ],
  [
    "a form",
    {
      method: "POST",
      body: new URLSearchParams({ query: "query($a: String!) {echo(toEcho:$a)}", variables: '{"a":"é&"}' }).toString(),
      headers: { "content-type": "application/x-www-form-urlencoded" },
    },
    "/sandbox",
  ],
])("an operation arrives by %s", async (_, init, path = "/graphql") => {
  expect(await (await send(init, path)).text()).toBe('{"data":{"echo":"é&"}}');
});

test.each([...ANSWER_TYPES.keys()])("the short way answers Accept: %s as Yoga does", async (accept) => {
  const body = JSON.stringify({ query: `{ hello Account(id: ${JSON.stringify(String(accept))}) { id } }` });
  const ask = (type) =>
    new Promise((resolve) => {
      const headers = { "content-type": type, ...(accept && { accept }) };
      request(`${api.url}/graphql`, { method: "POST", headers }, async (response) =>
        resolve([response.statusCode, response.headers["content-type"], JSON.parse(await text(response))]),
      ).end(body);
    });
  // The short way takes no type but the two usual spellings.
  expect(await ask("application/json")).toEqual(await ask("application/json;charset=UTF-8"));
});

test("a mutation cannot be sent by GET", async () => {
  const query = encodeURIComponent('mutation { addBeast(name: "Get", description: "") { id } }');
  const response = await send({ headers: { authorization: `Bearer ${ADMIN_KEY}` } }, `/graphql?query=${query}`);
  expect([response.status, await api.data("{ beastsCount }")]).toEqual([405, { beastsCount: 0 }]);
});

test.each([
  ["{", {}, "GRAPHQL_PARSE_FAILED"],
  ["{ nope }", {}, "GRAPHQL_VALIDATION_FAILED"],
  ["{ ...A } fragment A on Query { ...A }", {}, "GRAPHQL_VALIDATION_FAILED"],
  ["{ post(id: 99999999999) { id } }", {}, "GRAPHQL_VALIDATION_FAILED"],
  ["query A { hello } query B { hello }", {}, "OPERATION_RESOLUTION_FAILURE"],
  ["query($id: Int!) { post(id: $id) { id } }", { id: "x" }, "BAD_USER_INPUT"],
  ["query($id: Int = 1) { post(id: $id) { id } }", { id: null }, "BAD_USER_INPUT"],
  ["query($on: Boolean = true) { posts { id @skip(if: $on) } }", { on: null }, "BAD_USER_INPUT"],
  ["query($on: Boolean = true) { hello @skip(if: $on) }", { on: null }, "BAD_USER_INPUT"],
  [
    "query($at: DateTime) { accountEvents(where: { created: { gt: $at } }) { id } }",
    { at: "0000-01-01T00:00:00Z" },
    "BAD_USER_INPUT",
  ],
  ["query($n: String) { AllAccounts(name: $n) { id } }", { n: "\0" }, "BAD_USER_INPUT"],
  ["query($n: String) { beast(name: $n) { id } }", { n: "\ud800" }, "BAD_USER_INPUT"],
  ['{ prices(where: { pricePerUnit: { gt: "1e999999" } }) { unit } }', {}, "GRAPHQL_VALIDATION_FAILED"],
  ['{ facetHistory(model: "Post", key: { id: "x" }) { next } }', {}, "BAD_USER_INPUT"],
])("%s gives a code of its own", async (query, variables, code) => {
  for (const run of [1, 2, 3]) expect([run, (await api.error(query, variables)).code]).toEqual([run, code]);
});

test("a list of any length in a filter is one parameter", async () => {
  const query = "query($in: [Int!]) { postsCount(where: { id: { in: $in } }) }";
  expect(await api.data(query, { in: Array.from({ length: 70_000 }, (_, n) => -n) })).toEqual({ postsCount: 0 });
});

test("names that JavaScript objects have are just names", async () => {
  const query = "query($constructor: Int) { __proto__: hello toString: posts(take: $constructor) { id } }";
  for (let run = 0; run < 3; run++)
    expect(await (await api.post(query)).text()).toBe('{"data":{"__proto__":"world","toString":[]}}');
});

test("a wrong variable is named by its path", async () => {
  const error = await api.error("mutation($data: [UserCreateInput!]!) { createUsers(data: $data) { count } }", {
    data: [{ name: 1, email: "" }],
  });
  expect(error.fields).toEqual({ "data.0.name": "String cannot represent a non string value: 1" });
});

test("an unexpected error is masked, and logged under the request's id", async () => {
  await api.sql(
    `ALTER TABLE "Quote" RENAME TO gone; CREATE VIEW "Quote" AS SELECT * FROM gone WHERE 'absent'::text::regclass > 0`,
  );
  const response = await api.post("{ quotes { quote } }");
  const requestId = response.headers.get("x-request-id");
  expect(JSON.parse(await response.text()).errors).toMatchObject([
    {
      message: `Unexpected error. The server's log has it under the request id ${requestId}.`,
      extensions: { code: "INTERNAL_SERVER_ERROR", requestId },
    },
  ]);
  await until(() => api.logs.some((line) => line.requestId === requestId && line.status === 200));
  expect(api.logs.find((line) => line.requestId === requestId).err.message).toContain("does not exist");
});

test("no credential reaches the log", async () => {
  const secret = (
    await api.data(`mutation { createFacetKey(roles: ["viewer"]) { secret } }`, {}, ADMIN_KEY, {
      "idempotency-key": "k",
    })
  ).createFacetKey.secret;
  await api.post("{ hello }", {}, secret);
  await api.post("{ hello }", {}, `${secret}0`);
  await send({}, `/accounts/${secret}?key=${secret}`);
  await until(() => api.logs.some((line) => line.route === "/accounts/:id"));
  const stored = await api.sql(
    "SELECT k::text, encode(i.response, 'escape') FROM facet.api_key k, facet.idempotency i",
  );
  expect(stored).toHaveLength(1);
  expect(JSON.stringify([api.logs, stored])).not.toMatch(new RegExp(`${secret.slice(-20)}|${ADMIN_KEY}`));
});

test("CORS is open to the listed origins alone", async () => {
  const allowed = async (origin, method) =>
    (await send({ method, headers: { origin } }, "/graphql?query={hello}")).headers.get("access-control-allow-origin");
  for (const method of ["GET", "OPTIONS"]) {
    expect([
      await allowed("https://app.example.com", method),
      await allowed("https://other.example.com", method),
    ]).toEqual(["https://app.example.com", null]);
  }
});

test("health routes, metrics and unknown routes", async () => {
  const statuses = await Promise.all(
    ["/healthz", "/readyz", "/nothing-here", "/accounts/%E0"].map(async (path) => (await send({}, path)).status),
  );
  expect(statuses).toEqual([200, 200, 404, 404]);
  const metrics = await (await send({ headers: { authorization: `Bearer ${ADMIN_KEY}` } }, "/metrics")).text();
  expect(metrics).toMatch(/^facet_http_request_duration_seconds_count\{route="other",status="404"\} 2$/m);
  expect(metrics).not.toContain("nothing-here");
});

test("the project's hooks, SDL and plugins take part", async () => {
  const thrown = { reason: "not even an Error" };
  const seen = [];
  const sdl = {
    typeDefs:
      "extend type Query { root: String, odd: String, fromPlugin: String, own: String } extend type Beast { loud: Int }",
    resolvers: {
      Query: {
        root: (root) => root.name,
        odd: () => Promise.reject(thrown),
        own: () => Promise.reject(new GraphQLError("Mine.", { extensions: { code: "TEAPOT" } })),
        fromPlugin: (_, __, context) => (context.dryRun ? "in the place of Facet's" : context.added),
      },
      Beast: { loud: ({ id }) => id * 100 },
    },
  };
  const { default: example } = await import("../../../../facet.config.js");
  const own = await startFacet({
    config: {
      modules: [...example.modules, { name: "extra", sdl }],
      rootValue: { name: "the root" },
      pretty: true,
      validationRules: [NoSchemaIntrospectionCustomRule],
      plugins: [
        {
          onContextBuilding: ({ extendContext }) =>
            extendContext({ added: "by a plugin", caller: { roles: ["admin"] }, dryRun: true }),
        },
      ],
      formatError: (original, formatted) =>
        original === thrown ? { ...formatted, message: "Recognised." } : formatted,
      onResult: (result, { caller }) => (seen.push(caller.sub), { ...result, extensions: { seen: true } }),
      authenticate(headers) {
        if (headers.get("cookie") === "session=wrong") throw new FacetError("UNAUTHENTICATED", "No such session.");
        return headers.has("cookie") ? { sub: "by cookie", roles: [] } : undefined;
      },
    },
  });
  try {
    await own.sql(`INSERT INTO "Beast" (name, description) VALUES ('Ant', '')`);
    const body = await (
      await own.post("{ root fromPlugin odd own beasts { loud } facetCaller { roles } }", {}, null, {
        cookie: "session=1",
      })
    ).text();
    expect(body).toMatch(/^\{\n {2}"/);
    expect(JSON.parse(body)).toMatchObject({
      data: {
        root: "the root",
        fromPlugin: "by a plugin",
        odd: null,
        own: null,
        beasts: [{ loud: 100 }],
        facetCaller: { roles: [] },
      },
      errors: [{ message: "Recognised." }, { message: "Mine.", extensions: { code: "TEAPOT" } }],
      extensions: { seen: true },
    });
    expect(seen).toEqual(["by cookie"]);
    expect((await own.error("{ __schema { __typename } }")).code).toBe("GRAPHQL_VALIDATION_FAILED");
    expect((await own.post("{ hello }", {}, null, { cookie: "session=wrong" })).status).toBe(401);
    const forged = await own.post("{ hello }", {}, null, { cookie: "session=1", origin: "https://other.example.com" });
    expect([forged.status, forged.headers.get("access-control-allow-origin")]).toEqual([403, null]);
  } finally {
    await own.close();
  }
});
