import http from "node:http";
import { json } from "node:stream/consumers";
import { closedAfterTest } from "../closedAfterTest.js";
import { launch, refusal, startServer } from "../facet.js";
import { localServer } from "../localServer.js";
import { startPlanner, TOKENS } from "../planner/startPlanner.js";
import { secondProcess } from "../secondProcess.js";
import { startBlog } from "../startBlog.js";
import { ADMIN_KEY } from "../startFacet.js";
import { tempFolder } from "../tempFolder.js";
import { tenantToken } from "../tenants/startTenants.js";
import { until } from "../until.js";

/** Facet's own series, each with its value. */
async function scrape({ url }, headers: Record<string, string> = { authorization: `Bearer ${ADMIN_KEY}` }) {
  const text = await (await fetch(`${url}/metrics`, { headers })).text();
  return Object.fromEntries([...text.matchAll(/^(facet_.*) (\S+)$/gm)].map(([, series, value]) => [series, +value]));
}

test("they are for an admin of all tenants, while the health routes stay open", async () => {
  const api = closedAfterTest(await startPlanner());
  const status = async (path, token?) =>
    (await fetch(api.url + path, { headers: token && { authorization: `Bearer ${token}` } })).status;
  const stray = tenantToken(undefined, "x", { roles: ["admin"] });
  const callers = [undefined, "wrong", TOKENS.Ada, TOKENS.Cy, stray, ADMIN_KEY];
  expect(await Promise.all(callers.map((token) => status("/metrics", token)))).toEqual([401, 401, 403, 403, 403, 200]);
  expect([await status("/healthz"), await status("/readyz")]).toEqual([200, 200]);
  expect(await (await fetch(`${api.url}/metrics`)).text()).toContain("FACET_METRICS_PORT=9464");
});

describe("FACET_METRICS_PORT", () => {
  async function place(port = "0") {
    const { databaseUrl } = await startBlog();
    return { cwd: tempFolder(), env: { DATABASE_URL: databaseUrl, FACET_METRICS_PORT: port } };
  }
  const listener = ({ stdout }) => ({ url: /Metrics +(\S+)\/metrics/.exec(stdout)?.[1] });

  test("gives every worker's metrics without a credential, and nothing else", async () => {
    const server = await startServer(await place(), "--workers", "2");
    const { url } = listener(server.run);
    expect(await scrape({ url }, {})).toMatchObject({
      'facet_subscriptions{worker="1"}': 0,
      'facet_subscriptions{worker="2"}': 0,
    });
    expect((await fetch(`${url}/graphql?query={hello}`)).status).toBe(404);
    expect((await fetch(new URL("metrics", server.url()))).status).toBe(401);
    expect((await server.stop("SIGTERM")).code).toBe(0);
  });

  test("gives those of `facet work`", async () => {
    const run = launch(await place(), "work");
    await until(() => run.code !== undefined || listener(run).url || /working.*\n/.test(run.stdout));
    expect(await scrape(listener(run), {})).toHaveProperty(['facet_jobs{name="markDormant",state="failed"}'], 0);
    run.child.kill("SIGTERM");
    expect((await run.finished).code).toBe(0);
  });

  test("is named when its port is taken", async () => {
    const { port } = new URL(closedAfterTest(await localServer(() => undefined)).url);
    expect(await refusal(await place(port), "serve")).toMatch(/is in use.*set FACET_METRICS_PORT to another/);
  });
});

test("no caller can add a series", async () => {
  const api = await startBlog();
  const visit = async (word) => {
    await api.ask(`query ${word} { ${word} }`);
    await api.ask(`query ${word} { ${word}: postsCount }`, {}, await api.key([word], word));
    await (await fetch(`${api.url}/${word}`)).text();
    await (await fetch(`${api.url}/accounts/${word}?${word}`)).text();
    return scrape(api);
  };
  await visit("first");
  const [before, after] = [await visit("second"), await visit("third")];
  expect(Object.keys(after)).toEqual(Object.keys(before));
  expect(after).toMatchObject({
    'facet_errors_total{code="GRAPHQL_VALIDATION_FAILED"}': 3,
    'facet_http_request_duration_seconds_count{route="/graphql",status="200"}': 6,
    'facet_http_request_duration_seconds_count{route="other",status="404"}': 3,
    'facet_database_connections{state="waiting"}': 0,
  });
});

test("workers share the port, and any of them gives the metrics of all", async () => {
  const api = await startBlog();
  await api.data(`mutation { createAccount(data: { id: "1", name: "Account" }) { id } }`);
  const server = await secondProcess(api.databaseUrl, "--workers", "2");
  const served = new Map<number, number>();
  for (let request = 0; request < 10; request++) {
    // Workers are dealt connections, so each request has one of its own.
    const options = { agent: false, headers: { authorization: `Bearer ${ADMIN_KEY}` } };
    const response = await new Promise((resolve) =>
      http.get(`${server.url}/graphql?query={accounts{servedBy}}`, options, resolve),
    );
    const pid = Number((await json(response)).data.accounts[0].servedBy.split(":").at(-1));
    served.set(pid, (served.get(pid) ?? 0) + 1);
  }
  expect(served.size).toBe(2);

  const counts = await scrape(server);
  const series = (worker) =>
    `facet_http_request_duration_seconds_count{route="/graphql",status="200",worker="${worker}"}`;
  expect([counts[series(1)], counts[series(2)]].sort()).toEqual([...served.values()].sort());

  const workers = async () =>
    Object.keys(await scrape(server).catch(() => ({}))).filter((name) => name.startsWith("facet_subscriptions"));
  process.kill([...served.keys()][0], "SIGKILL");
  await until(() => server.run.stderr.includes("Starting another."));
  await until(async () => (await workers()).length === 2);
  expect(await workers()).toEqual(['facet_subscriptions{worker="1"}', 'facet_subscriptions{worker="2"}']);
});
