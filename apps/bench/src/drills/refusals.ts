import { bodyWriter } from "../compare/operations.js";
import { randomVariables } from "../compare/workloads.js";
import type { Bench } from "../harness/Bench.js";
import { Server } from "../harness/Server.js";
import { table } from "../harness/table.js";

const repeat = (times: number, make: (n: number) => string): string =>
  Array.from({ length: times }, (_, n) => make(n)).join(" ");
const cycle = (turns: number): string => `{ users { ${"posts { author { ".repeat(turns)}id${" } }".repeat(turns)} } }`;

const EXCESSIVE: Readonly<Record<string, string>> = {
  "A cycle 12 deep": cycle(5),
  "A cycle 10 deep": cycle(4),
  "A cycle 6 deep": cycle(2),
  "All comments, unpaged": "{ comments { id name body } }",
  "All comments, nested": "{ users { posts { comments { id name body } } } }",
  "10,000 aliases": `{ ${repeat(10_000, (n) => `a${n}: post(id: ${n}) { id }`)} }`,
  "Fragments that double 30 times": `{ ...F0 } ${repeat(30, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)} fragment F30 on Query { hello }`,
  "A filter 10,000 deep": `{ posts(where: ${"{ NOT: ".repeat(10_000)}{}${" }".repeat(10_000)}) { id } }`,
  "A 50 MB body": `{ hello } #${"x".repeat(50e6)}`,
};

/** Excessive operations on a million comments with a 512 MB heap, while another caller keeps reading. */
export async function refusals(bench: Bench): Promise<void> {
  const blog = await bench.blog();
  const server = await bench.keep(Server.facet(blog, ["--max-old-space-size=512"]));
  const body = await bodyWriter("facet", server);
  const rows = [];
  for (const [name, query] of Object.entries(EXCESSIVE)) {
    const request = JSON.stringify({ query });
    const started = performance.now();
    let [took, served, slowest] = [0, 0, 0];
    const refusal = server.post(request).finally(() => (took = performance.now() - started));
    while (took === 0) {
      const sent = performance.now();
      if ((await server.post(body("by-key", randomVariables("by-key", blog.users)))).data) served++;
      slowest = Math.max(slowest, performance.now() - sent);
    }
    rows.push([
      name,
      /FACET_\w+/.exec((await refusal).errors?.[0]?.message ?? "")?.[0] ?? "NOT REFUSED",
      took,
      served,
      slowest,
    ]);
  }
  console.log(table(["Operation", "Refused by", "In ms", "Others served meanwhile", "Their slowest, ms"], rows));
  console.log(`Peak memory: ${server.memory("VmHWM")} MB`);
}
