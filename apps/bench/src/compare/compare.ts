import { deepStrictEqual, ok } from "node:assert";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { applyLoad, quantile, type Sample } from "../harness/applyLoad.js";
import type { Bench, Blog } from "../harness/Bench.js";
import { NODE, PEERS, ROOT } from "../harness/paths.js";
import { Server } from "../harness/Server.js";
import { table } from "../harness/table.js";
import { drawChart } from "./drawChart.js";
import {
  bodyWriter,
  randomVariables,
  rowsOf,
  SERVERS,
  WORKLOADS,
  type BodyWriter,
  type ServerName,
  type Workload,
} from "./workloads.js";

export interface CompareOptions {
  readonly quick?: boolean;
  readonly json?: string;
  readonly chart?: string;
  readonly servers?: readonly ServerName[];
  readonly workloads?: readonly Workload[];
}

interface Contender {
  readonly name: ServerName;
  readonly server: Server;
  readonly body: BodyWriter;
}

/** Facet's triggers are on the shared tables. A replica's session does not fire them, and still checks foreign keys. */
const WITHOUT_HISTORY = `?options=${encodeURIComponent("-c session_replication_role=replica")}`;

function start(name: ServerName, blog: Blog): Promise<Server> {
  if (name === "facet") return Server.facet(blog);
  return Server.start(["--import", join(ROOT, "scripts/runSource.js"), join(PEERS, `${name}.ts`)], {
    DATABASE_URL: blog.url + WITHOUT_HISTORY,
  });
}

async function checkSameData(contenders: readonly Contender[], workload: Workload, users: number): Promise<void> {
  for (let trial = 0; trial < 5; trial++) {
    const variables = randomVariables(workload, users);
    const answers = await Promise.all(contenders.map(({ server, body }) => server.post(body(workload, variables))));
    answers.forEach(({ data, errors }, index) => {
      const problem = `${contenders[index]?.name} answers ${workload} differently: ${JSON.stringify(errors ?? data).slice(0, 300)}`;
      ok(errors === undefined && rowsOf(workload, data), problem);
      deepStrictEqual(rowsOf(workload, data), rowsOf(workload, answers[0]?.data), problem);
    });
  }
}

/** Every server on every workload, in interleaved rounds, so that a slow moment of the machine falls on all alike. */
export async function compare(bench: Bench, options: CompareOptions): Promise<void> {
  const { servers = SERVERS, workloads = WORKLOADS } = options;
  const seconds = options.quick ? { warmUp: 2.5, 16: 0.7, 1: 0.25 } : { warmUp: 4, 16: 1, 1: 0.3 };
  const rounds = options.quick ? 5 : 9;
  const blog = await bench.blog();
  const contenders: Contender[] = [];
  for (const name of servers) {
    const server = await bench.keep(start(name, blog));
    contenders.push({ name, server, body: await bodyWriter(name, server) });
  }
  for (const workload of workloads) await checkSameData(contenders, workload, blog.users);

  const samples = new Map<string, Sample[]>();
  for (const workload of workloads) {
    console.error(`Measuring ${workload}...`);
    const load = ({ server, body }: Contender, connections: number, time: number): Promise<Sample> =>
      applyLoad(server, () => body(workload, randomVariables(workload, blog.users)), connections, time);
    for (const contender of contenders) await load(contender, 16, seconds.warmUp);
    for (const connections of [16, 1] as const) {
      for (let round = 0; round < rounds; round++) {
        const first = round % contenders.length;
        for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
          const key = `${workload} ${contender.name} ${connections}`;
          samples.set(key, [...(samples.get(key) ?? []), await load(contender, connections, seconds[connections])]);
        }
      }
    }
  }

  const median = (workload: Workload, name: ServerName, connections: number, of: keyof Sample = "perSecond"): number =>
    quantile(samples.get(`${workload} ${name} ${connections}`)?.map((sample) => sample[of]) ?? [], 0.5);
  const version = execFileSync(NODE, ["--version"], { encoding: "utf8" }).trim();
  console.log(
    `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node.js ${version}\n`,
  );
  for (const connections of [16, 1]) {
    const cell = (workload: Workload, name: ServerName): string =>
      `${Math.round(median(workload, name, connections)).toLocaleString("en")} (${median(workload, name, connections, "p99").toFixed(1)})`;
    const ratio = (workload: Workload): string =>
      (median(workload, "facet", connections) / median(workload, "postgraphile", connections)).toFixed(2);
    console.log(`Requests a second (p99 in ms) at ${connections} connection${connections > 1 ? "s" : ""}:\n`);
    console.log(
      table(
        ["", ...servers, "facet ÷ postgraphile"],
        workloads.map((w) => [w, ...servers.map((name) => cell(w, name)), ratio(w)]),
      ),
    );
  }
  console.log(
    table(["", ...servers], [["Peak memory, MB", ...contenders.map(({ server }) => server.memory("VmHWM"))]]),
  );

  const results = Object.fromEntries(
    workloads.map((w) => [w, Object.fromEntries(servers.map((name) => [name, Math.round(median(w, name, 16))]))]),
  );
  if (options.json) writeFileSync(options.json, `${JSON.stringify({ workloads: results }, null, 2)}\n`);
  if (options.chart) writeFileSync(options.chart, drawChart(results));
}
