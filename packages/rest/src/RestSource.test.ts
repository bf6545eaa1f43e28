import { localServer } from "../../../test/localServer.js";
import { RestSource } from "./RestSource.js";

let service;
let answer;
beforeAll(async () => (service = await localServer((request, response) => answer(request, response))));
afterAll(() => service.close());
beforeEach(() => (service.requests.length = 0));

const check = (body) => body.value.toFixed(0);
const source = (options = {}) =>
  new RestSource({ name: "the test service", baseUrl: `${service.url}/v1/?token=secret`, ...options });
const get = (options?, call?) => source(options).get({} as any, "/things", { check, ...call });
const ok = (_, response) => response.end('{"value":1}');

test.each([
  ["hangs", () => {}, "did not answer within 400 ms", 1],
  ["stops half-way", (_, response) => response.write('{"val'), "did not answer within 400 ms", 1],
  ["answers 400", (_, response) => response.writeHead(400).end(), "answered with HTTP 400", 1],
  [
    "answers 429 for longer than the call has",
    (_, response) => response.writeHead(429, { "retry-after": "60" }).end(),
    "answered with HTTP 429",
    1,
  ],
  ["answers 500", (_, response) => response.writeHead(500).end("stack trace"), "answered with HTTP 500", 3],
  [
    "redirects",
    (_, response) => response.writeHead(302, { location: "/elsewhere" }).end(),
    "answered with HTTP 302",
    1,
  ],
  ["drops the connection", (request) => request.socket.destroy(), "could not be reached", 3],
  ["answers HTML", (_, response) => response.end("<html>"), "did not answer with JSON", 1],
  ["answers too much", (_, response) => response.end(" ".repeat(2e6)), "answered with more than 1048576 bytes", 1],
  ["answers the wrong shape", (_, response) => response.end("{}"), "answered with data of the wrong shape", 1],
])("a service that %s is an UPSTREAM_ERROR", async (_, behave, reason, attempts) => {
  answer = behave;
  const failure = await get(reason.includes("400 ms") ? { timeoutMs: 400 } : {}).catch((error) => error);
  expect([failure.extensions.code, failure.message]).toEqual(["UPSTREAM_ERROR", `The test service ${reason}.`]);
  expect(Math.max(1, service.requests.length)).toBe(attempts);
});

test("a 404 is null", async () => {
  answer = (_, response) => response.writeHead(404).end();
  expect(await get()).toBeNull();
});

test.each([
  [200, ""],
  [201, ""],
  [202, "\n"],
  [204, ""],
  [205, ""],
])("a %i with no body gives check undefined", async (status, text) => {
  answer = (_, response) => response.writeHead(status).end(text);
  expect(await source().send("POST", "/things", { body: {}, check: (body) => ({ body }) })).toEqual({
    body: undefined,
  });
});

test.each([
  ["Accept", "Content-Type"],
  ["accept", "content-type"],
  ["ACCEPT", "CONTENT-type"],
])("%s and %s replace the defaults", async (accept, contentType) => {
  answer = ({ headers }, response) => response.end(JSON.stringify([headers.accept, headers["content-type"]]));
  const headers = { [accept]: "application/hal+json", [contentType]: "application/merge-patch+json" };
  expect(await source({ headers }).send("PATCH", "/things", { body: {}, check: String })).toBe(
    "application/hal+json,application/merge-patch+json",
  );
});

test.each([
  ["/things:batchGet", {}, "/things:batchGet"],
  ["/things/:id:cancel", { id: "a:b" }, "/things/a%3Ab:cancel"],
  ["/things/urn:id/:id", { id: 1 }, "/things/urn:id/1"],
  ["/things:toString", {}, "/things:toString"],
  ["/v:version/:name.:format", { version: 2, name: "a", format: "json" }, "/v2/a.json"],
])("the path %s with %j is %s", async (path, params, sent) => {
  answer = ok;
  await source().get({} as any, path, { params, check });
  expect(service.requests).toEqual([`/v1${sent}?token=secret`]);
});

test("a parameter that starts a step must be given", async () => {
  await expect(source().get({} as any, "/things/:id", { check })).rejects.toThrow("needs a value for id");
});

test("Retry-After is waited out", async () => {
  const notBefore = Date.now() + 950;
  answer = (request, response) =>
    Date.now() < notBefore ? response.writeHead(429, { "retry-after": "1" }).end() : ok(request, response);
  expect([await get(), service.requests.length]).toEqual(["1", 2]);
});

test("a POST is not sent twice", async () => {
  answer = (_, response) => response.writeHead(503).end();
  await expect(source().send("POST", "/things", { body: {}, check })).rejects.toThrow("HTTP 503");
  expect(service.requests).toHaveLength(1);
});

test("values stay within their step or parameter", async () => {
  answer = ok;
  const call = (id) =>
    source().get({} as any, "/things/:id/parts", { params: { id }, query: { q: "a&token=b#", none: null }, check });
  await call("../x?y#z");
  expect(service.requests).toEqual(["/v1/things/..%2Fx%3Fy%23z/parts?token=secret&q=a%26token%3Db%23"]);
  await expect(call("..")).rejects.toThrow("is not a valid id");
});

test("equal calls are made once for each response, and only so many at a time", async () => {
  let [under, most] = [0, 0];
  answer = (request, response) => {
    most = Math.max(most, ++under);
    setTimeout(() => (under--, ok(request, response)), 20);
  };
  const limited = source({ concurrency: 2 });
  const calls = [{}, {}].flatMap((context: any) =>
    [1, 2, 3, 1, 2, 3].map((n) => limited.get(context, "/things", { query: { n }, check })),
  );
  await Promise.all(calls);
  expect(service.requests).toHaveLength(6);
  expect(most).toBeLessThanOrEqual(2);
});

test("a number that JavaScript would round is given as its digits", async () => {
  answer = (_, response) => response.end("[9007199254740993, 0.1234567890123456789, 0.10000000000000001, 1e21]");
  expect(await get({}, { check: (body) => body })).toEqual(["9007199254740993", "0.1234567890123456789", 0.1, 1e21]);
});

test("a write that meets a 404 has failed, unless it deletes", async () => {
  answer = (_, response) => response.writeHead(404).end();
  for (const method of ["POST", "PUT", "PATCH"] as const)
    await expect(source().send(method, "/things", { body: {}, check })).rejects.toThrow("HTTP 404");
  expect(await source().send("DELETE", "/things", { check })).toBeNull();
});

test("a read after a write is made anew", async () => {
  answer = (_, response) => response.end(`{"value":${service.requests.length}}`);
  const [things, context] = [source(), {} as any];
  const before = await things.get(context, "/things", { check });
  await things.send("PUT", "/things", { body: {}, check });
  expect([before, await things.get(context, "/things", { check })]).toEqual(["1", "3"]);
});
