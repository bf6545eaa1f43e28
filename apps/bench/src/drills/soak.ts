import { randomInt } from "node:crypto";
import { bodyWriter, randomVariables, WORKLOADS, type Workload } from "../compare/workloads.js";
import { applyLoad } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { Server } from "../harness/Server.js";
import { table } from "../harness/table.js";

/** All five workloads at once, with an operation never seen before in every twenty, so that each cache turns over. */
export async function soak(bench: Bench, minutes: number): Promise<void> {
  const blog = await bench.blog();
  const server = await bench.keep(Server.facet(blog));
  const body = await bodyWriter("facet", server);
  const nextBody = (): string => {
    const workload = WORKLOADS[randomInt(WORKLOADS.length)] as Workload;
    if (randomInt(20) > 0) return body(workload, randomVariables(workload, blog.users));
    return JSON.stringify({
      query: `{ post(id: ${randomInt(1, 1e5)}) { comments(take: ${randomInt(1, 1e4)}) { id } } }`,
    });
  };
  const rows = [];
  for (let minute = 1; minute <= minutes; minute++) {
    rows.push([minute, (await applyLoad(server, nextBody, 16, 60)).perSecond, server.memory("VmRSS")]);
  }
  console.log(table(["Minute", "Requests a second", "Memory, MB"], rows));
}
