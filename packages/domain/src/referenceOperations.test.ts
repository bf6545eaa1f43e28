import { hostname } from "node:os";
import { provide } from "facet-graphql";
import config from "../../../facet.config.js";
import { localServer } from "../../../test/localServer.js";
import { startFacet } from "../../../test/startFacet.js";
import { importFile } from "../../transfer/src/index.js";
import { Quotes } from "./accounts/services.js";

let api;
beforeAll(async () => {
  api = await startFacet();
  for (const file of config.sample) await importFile(api.facet, file);
});
afterAll(() => api.close());

const FETCH_ACCOUNT = `query fetchAccount($accid: String!) {
  Account(id: $accid) { id name servedBy events(eventName: "CREATED") { eventName created } quote(language: "en") { quote } imageData { id url } }
}`;
const kitchen = { id: 1, author: { name: "Kitchen Desk" } };
const including = (item) => expect.arrayContaining([item]);

test.each([
  ["{ hello }", { hello: "world" }],
  ['{ echo(toEcho: "hi") }', { echo: "hi" }],
  [
    '{ products(sku: "HZC9FAP4F9Y8JW67") { location instanceType offers { type code } } }',
    {
      products: [
        {
          location: "US East (N. Virginia)",
          instanceType: "t2.micro",
          offers: [{ type: "OnDemand", code: "JRTCKXETXF" }],
        },
      ],
    },
  ],
  [
    "{ products { location operatingSystem } }",
    { products: including({ location: "US East (N. Virginia)", operatingSystem: "Linux" }) },
  ],
  [
    "{ productFamilies { name products { offers { LeaseContractLength prices { description unit currency price } } } } }",
    {
      productFamilies: including({
        name: "Compute Instance",
        products: including({
          offers: [
            {
              LeaseContractLength: null,
              prices: [{ description: "One hour of a Linux t2.micro", unit: "Hrs", currency: "USD", price: 0.0116 }],
            },
          ],
        }),
      }),
    },
  ],
  [
    "{ post(id: 5) { userId id body title comments { id email name } } }",
    {
      post: {
        userId: 3,
        id: 5,
        body: expect.stringContaining("Plough"),
        title: "Finding the Pole Star",
        comments: including({ id: 6, email: "reader6@example.com", name: "Found it" }),
      },
    },
  ],
  [
    "{ a: post(id: 1) { id author { name } } b: post(id: 1) { id author { name } } c: post(id: 2) { id } u: user(id: 1) { name } }",
    { a: kitchen, b: kitchen, c: { id: 2 }, u: { name: "Kitchen Desk" } },
  ],
  ['mutation { createUser(data: { name: "Test User", email: "test@example.com" }) { id } }', { createUser: { id: 4 } }],
  ["{ beastList { id name } }", { beastList: including({ id: 1, name: "Griffin" }) }],
  [
    '{ beast(name: "Manticore") { description otherNames imageUrl } }',
    {
      beast: {
        description: expect.stringContaining("three rows of teeth"),
        otherNames: ["Mantichora", "Martichoras"],
        imageUrl: null,
      },
    },
  ],
  [
    'mutation { addBeast(name: "Yale", description: "Swivels its horns", otherNames: ["Centicore"]) { id } }',
    { addBeast: { id: 6 } },
  ],
  [
    FETCH_ACCOUNT,
    {
      Account: {
        id: "123",
        name: "Test Account",
        servedBy: `${hostname()}:${process.pid}`,
        events: [{ eventName: "CREATED", created: "2026-01-05T09:00:00.000Z" }],
        quote: { quote: "Ask for little, and get it quickly." },
        imageData: { id: "image-123", url: "https://example.com/images/123.png" },
      },
    },
  ],
  ['{ Account(name: "Test Account") { id } }', { Account: { id: "123" } }],
  [
    '{ AllAccounts(name: "EST") { id name } }',
    {
      AllAccounts: [
        { id: "123", name: "Test Account" },
        { id: "125", name: "West Hill Observatory" },
      ],
    },
  ],
  [
    '{ __type(name: "Account") { fields { name type { name kind ofType { name kind } } } } }',
    {
      __type: {
        fields: including({
          name: "id",
          type: { name: null, kind: "NON_NULL", ofType: { name: "String", kind: "SCALAR" } },
        }),
      },
    },
  ],
])("%s", async (operation, expected) => expect(await api.data(operation, { accid: "123" })).toEqual(expected));

test("GraphiQL's example works without a key", async () => {
  expect((await api.data(config.exampleQuery, {}, null)).posts).toHaveLength(3);
});

test("the account route follows the rules, and its error is translated like GraphQL's", async () => {
  const get = async (headers) => {
    const response = await fetch(`${api.url}/accounts/123`, { headers });
    return [response.status, JSON.parse(await response.text())];
  };
  expect(await get({ authorization: `Bearer ${await api.key([], "123")}` })).toEqual([
    200,
    { id: "123", name: "Test Account" },
  ]);
  expect(await get({ "accept-language": "nl, de-CH;q=0.8, en;q=0.5" })).toEqual([
    404,
    { errors: [{ message: "Es gibt kein Konto „123“.", extensions: { code: "NOT_FOUND" } }] },
  ]);
  expect((await get({ authorization: "Bearer wrong" }))[0]).toBe(401);
  expect((await api.error('{ Account(id: "9") { id } }', {}, null, { "accept-language": "es" })).message).toBe(
    "No existe la cuenta «9».",
  );
});

test("quotes and images come from services when those are set, and one that fails nulls only its field", async () => {
  const service = await localServer(({ url }, response) =>
    url.startsWith("/quote") ? response.end('{"quote":"From afar"}') : response.writeHead(403).end(),
  );
  const env = { FACET_QUOTES_URL: `${service.url}/quote`, FACET_IMAGES_URL: `${service.url}/image` };
  const remote = await startFacet({ databaseUrl: api.databaseUrl, env });
  const swapped = await startFacet({
    databaseUrl: api.databaseUrl,
    config: { services: [provide(Quotes, () => ({ find: async () => ({ quote: "Swapped" }) }))] },
  });
  try {
    expect(
      await remote.ask('{ accounts(take: 2) { quote { quote } } account(id: "123") { name imageData { url } } }'),
    ).toMatchObject({
      data: {
        accounts: [{ quote: { quote: "From afar" } }, { quote: { quote: "From afar" } }],
        account: { name: "Test Account", imageData: null },
      },
      errors: [{ path: ["account", "imageData"], extensions: { code: "UPSTREAM_ERROR" } }],
    });
    expect(service.requests.sort()).toEqual(["/image?accountId=123", "/quote?language=en"]);
    expect(await swapped.data('{ account(id: "123") { quote { quote } } }')).toEqual({
      account: { quote: { quote: "Swapped" } },
    });
    expect((await api.error("{ remotePost(id: 1) { id } }")).code).toBe("GRAPHQL_VALIDATION_FAILED");
  } finally {
    await Promise.all([remote.close(), swapped.close(), service.close()]);
  }
});
