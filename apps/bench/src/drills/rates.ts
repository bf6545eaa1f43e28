import { setTimeout as sleep } from "node:timers/promises";
import { createKey } from "@facet/api";
import { withClient } from "@facet/db";
import type { Bench } from "../harness/Bench.js";
import { headersWith } from "../harness/members.js";
import { Server } from "../harness/Server.js";
import { table } from "../harness/table.js";

const RATE = 600;
const BODY = JSON.stringify({ query: "{ post(id: 1) { title } }" });

/** Sends to each server on `loops` connections, pausing after each answer, and sums the outcome up as a table's cells. */
async function send(servers: readonly Server[], key: string, seconds: number, loops = 1): Promise<(string | number)[]> {
  const end = performance.now() + seconds * 1000;
  const times: number[] = [];
  let refused = 0;
  async function loop({ url }: Server): Promise<void> {
    while (performance.now() < end) {
      const sent = performance.now();
      const response = await fetch(url, { method: "POST", headers: headersWith(key), body: BODY });
      const text = await response.text();
      if (response.status === 429) refused++;
      else if (text.startsWith('{"data"')) times.push(performance.now() - sent);
      else throw new Error(`HTTP ${response.status}: ${text}`);
      await sleep(20);
    }
  }
  await Promise.all(servers.flatMap((server) => Array.from({ length: loops }, () => loop(server))));
  times.sort((a, b) => a - b);
  return [seconds, times.length, refused, (times[times.length >> 1] ?? NaN).toFixed(1)];
}

/** One key asks two processes for far more than its rate, while a key without a rate and one within its rate read too. */
export async function rates(bench: Bench): Promise<void> {
  const blog = await bench.blog(100);
  const servers = [await bench.keep(Server.facet(blog)), await bench.keep(Server.facet(blog))];
  const keyWith = (rate?: number): Promise<string> =>
    withClient(blog.url, async (client) => (await createKey(client, { roles: ["editor"], rate })).secret);
  const [limited, free, roomy] = [await keyWith(RATE), await keyWith(), await keyWith(1_000_000)];
  const others = async (when: string, seconds: number): Promise<(string | number)[][]> =>
    Promise.all([
      send(servers, free, seconds).then((cells) => [`No rate, ${when}`, ...cells]),
      send(servers, roomy, seconds).then((cells) => [`Within its rate, ${when}`, ...cells]),
    ]);

  await others("warming up", 5);
  const [flood, during] = await Promise.all([send(servers, limited, 120, 4), others("during the flood", 120)]);
  const rows = [[`${RATE} a minute, flooding`, ...flood], ...during, ...(await others("afterwards", 10))];
  console.log(table(["Key", "Seconds", "Served", "Refused", "Median ms when served"], rows));
}
