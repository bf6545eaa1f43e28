import { text } from "node:stream/consumers";
import { Allow, anyone, JSONScalar, Model, role, webhook } from "facet-graphql";
import { GraphQLBigInt } from "graphql-scalars";
import { Ctx, Field, ObjectType, Query, Resolver } from "type-graphql";
import { closedAfterTest } from "../../../../test/closedAfterTest.js";
import { localServer } from "../../../../test/localServer.js";
import { rawSocket } from "../../../../test/rawSocket.js";
import { startShapes } from "../../../../test/shapes/startShapes.js";
import { ADMIN_KEY, startFacet } from "../../../../test/startFacet.js";
import { subscriptionsOpen } from "../../../../test/subscribers.js";
import { until } from "../../../../test/until.js";

const BIG = "12345678901234567890";
const FINE = "0.1234567890123456789012";
const HUGE = `1${"0".repeat(400)}`;
const NESTED = `{"n":${BIG},"s":"${BIG}","toJSON":[0.5,${FINE},-1.00000000000000001],"__proto__":${HUGE}}`;
/** A number may be inside a column's value, or be the whole of it or of a list's item. */
const COLUMNS = [`"json":${NESTED},"jsons":[${FINE},null,[${BIG}]]`, `"json":${BIG},"jsons":[]`];
const INSERT = `INSERT INTO "Value" (id, json, jsons, "updatedAt") VALUES
  (1, '${NESTED}', ARRAY['${FINE}', 'null', '[${BIG}]']::jsonb[], now()), (2, '${BIG}', '{}', now())`;
const UPDATE = `mutation { a: updateValue(id: 1, data: { flag: true }) { json jsons }
  b: updateValue(id: 2, data: { flag: true }) { json jsons } }`;
const authorization = `Bearer ${ADMIN_KEY}`;

@ObjectType()
@Model({ history: true, allow: { read: anyone, write: role("editor") } })
class Value {
  @Field(() => GraphQLBigInt) id!: bigint;
  @Field({ nullable: true }) flag!: boolean;
  @Field({ nullable: true }) @Allow({ read: [] }) text!: string;
  @Field(() => JSONScalar, { nullable: true }) json!: unknown;
  @Field(() => [JSONScalar]) jsons!: unknown[];
}

@Resolver()
class OwnResolver {
  @Query(() => [Value]) own(@Ctx() { db }) {
    return db.value.findMany();
  }

  @Query(() => String) async seen(@Ctx() { db }) {
    const [first, second] = await db.value.findMany();
    return [first.json.n, first.jsons[0], second.json].map((value) => `${typeof value} ${value}`).join();
  }

  @Query(() => JSONScalar) async changed(@Ctx() { db }) {
    const { json } = await db.value.findFirst();
    json.n = 0;
    return json;
  }
}

const start = (options = {}) => startShapes([{ name: "values", models: [Value], resolvers: [OwnResolver] }], options);
const clear = (api) => api.sql('DELETE FROM "Value"; DELETE FROM facet.change');

function post(url: string, body: unknown, headers = {}) {
  const all = { authorization, "content-type": "application/json", ...headers };
  return fetch(`${url}/graphql`, { method: "POST", headers: all, body: JSON.stringify(body) });
}

function expectDigits(answer: string) {
  for (const columns of COLUMNS) expect(answer).toContain(columns);
}

const WAYS = {
  POST: async (url, params) => (await post(url, params)).text(),
  "a batch": async (url, params) => (await post(url, [params])).text(),
  SSE: async (url, params) => (await post(url, params, { accept: "text/event-stream" })).text(),
  async "a WebSocket"(url, params) {
    const socket = await rawSocket(url);
    await socket.ask(params);
    return socket.texts.join();
  },
};

describe.each([
  ["without plugins", []],
  ["with a plugin", [{}]],
])("%s", (_, plugins) => {
  let api;
  beforeAll(async () => (api = await start({ plugins })));
  afterAll(() => api.close());
  beforeEach(() => api.sql(INSERT));
  afterEach(() => clear(api));

  describe.each(Object.entries(WAYS))("over %s, stored digits are kept by", (way, send) => {
    test.each([
      ["a query", "{ values { json jsons } }"],
      ["a hand-written query", "{ own { json jsons } }"],
      ["a mutation", UPDATE],
      ["history", "{ facetHistory { entries { after } } }"],
    ])("%s", async (_, query) => expectDigits(await send(api.url, { query })));

    test("a replay", async () => {
      const params = { query: UPDATE, extensions: { idempotencyKey: way } };
      const first = await send(api.url, params);
      await clear(api);
      expectDigits(first);
      expect(await send(api.url, params)).toBe(first);
    });

    test("a dry run's changes", async () => {
      const query = "mutation { updateValues(where: {}, all: true, data: { flag: true }) { count } }";
      expectDigits(await send(api.url, { query, extensions: { dryRun: true } }));
    });
  });

  test("so they are in a dry run from which columns are withheld", async () => {
    const query = "mutation { updateValues(where: {}, all: true, data: { flag: true }) { count } }";
    const editor = { authorization: `Bearer ${await api.key(["editor"])}` };
    const answer = await (await post(api.url, { query, extensions: { dryRun: true } }, editor)).text();
    expect(answer).not.toContain('"text"');
    expectDigits(answer);
  });

  test("subscriptions keep them", async () => {
    const params = { query: "subscription { valueChanged { node { flag json jsons } } }" };
    const socket = await rawSocket(api.url);
    socket.send({ id: "1", type: "subscribe", payload: params });
    const response = await post(api.url, params, { accept: "text/event-stream" });
    await subscriptionsOpen(api.url, 2);
    await api.sql('UPDATE "Value" SET flag = true');

    const hasBoth = (events: string) => events.match(/"flag":true.*?\]}}}/g)?.length === 2;
    let events = "";
    for await (const piece of response.body) if (hasBoth((events += Buffer.from(piece)))) break;
    await until(() => hasBoth(socket.texts.join()));
    expectDigits(events);
    expectDigits(socket.texts.join());
  });

  test("the project's code sees plain numbers, and what it changes is answered as changed", async () => {
    expect(await api.data("{ seen }")).toEqual({ seen: [BIG, FINE, BIG].map((n) => `number ${Number(n)}`).join() });
    expect(await (await api.post("{ changed }")).text()).toBe(`{"data":{"changed":${NESTED.replace(BIG, "0")}}}`);
  });

  test("what was read is refused when it is written back", async () => {
    const query = JSON.stringify("mutation ($json: JSON) { updateValue(id: 2, data: { json: $json }) { id } }");
    const read = await (await api.post("{ value(id: 2) { json } }")).text();
    const answer = await (await rawSocket(api.url)).ask(`{"query":${query},"variables":${/{"json.*?}/.exec(read)}}`);
    expect(answer.errors[0].extensions.fields).toEqual({ json: expect.stringContaining(`${BIG} would be rounded`) });
  });
});

test("they are kept in a pretty answer, and past middleware and onResult, which see plain numbers", async () => {
  const seen = new Set();
  const watch = async ({ info }, next) => {
    const value = await next();
    if (info.fieldName === "json") seen.add(value);
    return value;
  };
  const onResult = ({ data }) => void seen.add(data.values[1].json);
  const api = closedAfterTest(await start({ pretty: true, onResult, globalMiddlewares: [watch] }));
  await api.sql(INSERT);
  const answer = await (await api.post("{ values { json jsons } }")).text();
  expect(answer).toContain(`"n": ${BIG},\n`);
  expectDigits(answer.replace(/\s/g, ""));
  expect([...seen]).toEqual([expect.objectContaining({ n: Number(BIG) }), Number(BIG)]);
});

test("a webhook keeps them", async () => {
  const bodies = [];
  const receiver = await localServer(async (request, response) => {
    bodies.push(await text(request));
    response.end();
  });
  closedAfterTest(receiver);
  const handlers = [webhook(Value, { url: receiver.url, secret: `whsec_${Buffer.alloc(32).toString("base64")}` })];
  const api = closedAfterTest(await startShapes([{ name: "values", models: [Value], handlers }]));
  const config = api.facet.config;
  const schemaDir = new URL("../../../../test/shapes/schema", import.meta.url).pathname;
  closedAfterTest(await startFacet({ schemaDir, config, databaseUrl: api.databaseUrl, jobs: true }));
  await api.sql(INSERT);
  await until(() => bodies.length === 2);
  expectDigits(bodies.join());
});
