import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import type { Bench } from "../harness/Bench.js";
import { MEMBERS } from "../harness/members.js";
import { NODE } from "../harness/paths.js";
import { table } from "../harness/table.js";
import { checkAnswers } from "./checkAnswers.js";
import { Contender } from "./Contender.js";
import { drawChart } from "./drawChart.js";
import { measure, type Figure } from "./measure.js";
import { SERVERS, type ServerName } from "./operations.js";
import { describeSection, ratesOf, sectionsOf, type Section } from "./report.js";
import { takesPart, TRAFFIC, type Traffic } from "./traffic.js";
import { WORKLOADS, type Workload } from "./workloads.js";

export interface CompareOptions {
  readonly quick?: boolean;
  readonly json?: string;
  readonly chart?: string;
  readonly servers?: readonly ServerName[];
  readonly workloads?: readonly Workload[];
  readonly traffic?: readonly Traffic[];
  readonly connections?: readonly number[];
  readonly rounds: number;
  readonly seconds: number;
  readonly users: number;
}

const QUICK_ROUNDS = 3;

/** Every chosen server on every chosen workload, under each kind of traffic that it can take. */
export async function compare(bench: Bench, options: CompareOptions): Promise<void> {
  const {
    servers = SERVERS,
    workloads = WORKLOADS,
    traffic: kinds = TRAFFIC,
    connections = [16, 1],
    seconds,
    users,
  } = options;
  const names = SERVERS.filter((name) => servers.includes(name) && kinds.some((traffic) => takesPart(name, traffic)));
  if (names.length === 0) throw new Error("These servers have no row rules. Give --traffic one.");
  const blog = await bench.blog(users);
  const contenders: Contender[] = [];
  for (const name of names) contenders.push(await Contender.start(bench, name, blog));

  const figures: Figure[] = [];
  for (const workload of WORKLOADS.filter((name) => workloads.includes(name))) {
    for (const traffic of kinds) {
      const present = contenders.filter(({ name }) => takesPart(name, traffic));
      if (present.length === 0) continue;
      console.error(`Measuring ${workload} (${traffic})...`);
      await checkAnswers(present, workload, traffic, users);
      const rounds = options.quick ? QUICK_ROUNDS : options.rounds;
      figures.push(...(await measure(present, workload, traffic, users, { connections, rounds, seconds })));
    }
  }

  const version = execFileSync(NODE, ["--version"], { encoding: "utf8" }).trim();
  console.log(
    `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node.js ${version}\n`,
  );
  const sections = sectionsOf(figures, Math.min(MEMBERS, users));
  for (const section of sections) console.log(describeSection(section));
  console.log(table(["", ...names], [["Peak memory, MB", ...contenders.map(({ server }) => server.memory("VmHWM"))]]));

  const first = sections[0] as Section;
  if (options.json) writeFileSync(options.json, `${JSON.stringify({ workloads: ratesOf(first), figures }, null, 2)}\n`);
  if (options.chart) writeFileSync(options.chart, drawChart(first.title, ratesOf(first)));
}
