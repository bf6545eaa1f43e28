import { setTimeout as sleep } from "node:timers/promises";
import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { bodyWriter, randomVariables } from "../compare/workloads.js";
import { quantile } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { Server } from "../harness/Server.js";
import { table } from "../harness/table.js";

const [SUBSCRIBERS, WRITES, PAUSE_MS] = [1_000, 100, 200];

/** A thousand WebSockets on one model: the time from sending a write to each of its events arriving. */
export async function subscribers(bench: Bench): Promise<void> {
  const blog = await bench.blog(100);
  const server = await bench.keep(Server.facet(blog));
  const body = await bodyWriter("facet", server);
  const idle = server.memory("VmRSS");
  const delays: number[] = [];
  const clients = Array.from({ length: SUBSCRIBERS }, () => {
    const client = createClient({
      url: server.url.replace("http", "ws"),
      webSocketImpl: WebSocket,
      connectionParams: server.headers,
    });
    client.subscribe<{ commentChanged: { node: { name: string } } }>(
      { query: "subscription { commentChanged { kind cursor node { id name } } }" },
      {
        next: ({ data }) => delays.push(performance.now() - Number(data?.commentChanged.node.name)),
        error: console.error,
        complete: () => undefined,
      },
    );
    return client;
  });
  const metrics = async (): Promise<string> => (await fetch(new URL("metrics", server.url))).text();
  for (let tries = 0; tries < 300 && !(await metrics()).includes(`facet_subscriptions ${SUBSCRIBERS}`); tries++)
    await sleep(100);

  for (let n = 0; n < WRITES; n++) {
    await server.post(body("write", { ...randomVariables("write", blog.users), name: String(performance.now()) }));
    await sleep(PAUSE_MS);
  }
  await sleep(1_000);
  console.log(
    table(
      ["Events delivered", "Median delay, ms", "p99, ms", "Memory before, MB", "Peak, MB"],
      [
        [
          `${delays.length} of ${SUBSCRIBERS * WRITES}`,
          quantile(delays, 0.5),
          quantile(delays, 0.99),
          idle,
          server.memory("VmHWM"),
        ],
      ],
    ),
  );
  await Promise.all(clients.map(async (client) => client.dispose()));
}
