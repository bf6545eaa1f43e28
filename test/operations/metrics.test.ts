import http from "node:http";
import { json } from "node:stream/consumers";
import { secondProcess } from "../secondProcess.js";
import { startBlog } from "../startBlog.js";
import { ADMIN_KEY } from "../startFacet.js";
import { until } from "../until.js";

/** Facet's own series, each with its value. */
async function scrape({ url }) {
  const text = await (await fetch(`${url}/metrics`)).text();
  return Object.fromEntries([...text.matchAll(/^(facet_.*) (\S+)$/gm)].map(([, series, value]) => [series, +value]));
}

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
