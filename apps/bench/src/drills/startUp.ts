import { quantile } from "../harness/applyLoad.js";
import type { Bench } from "../harness/Bench.js";
import { FACET } from "../harness/paths.js";
import { Server } from "../harness/Server.js";
import { table } from "../harness/table.js";

/** Each table has eight columns, two of which refer to earlier tables. */
function tables(count: number): string {
  const one = (n: number): string => `
    CREATE TABLE thing_${n} (
      id serial PRIMARY KEY, name text NOT NULL UNIQUE, note text, amount numeric(12, 2), active boolean, seen_at timestamptz,
      parent_id integer REFERENCES thing_${Math.max(0, n - 1)}, group_id integer REFERENCES thing_${Math.floor(n / 3)});`;
  return Array.from({ length: count }, (_, n) => one(n)).join("");
}

interface Run {
  readonly seconds: number;
  readonly megabytes: number;
}

const [KEY, RUNS] = ["k".repeat(32), 5];

/** From starting `facet serve` to its first answer, on projects made by `facet init --from-database`. */
export async function startUp(bench: Bench): Promise<void> {
  const rows = [];
  for (const count of [20, 100, 200]) {
    const { cwd } = await bench.project(tables(count));
    const runs: Run[] = [];
    while (runs.length < RUNS) runs.push(await timeStart(bench, cwd));
    const median = (figure: keyof Run): number =>
      quantile(
        runs.map((run) => run[figure]),
        0.5,
      );
    rows.push([count, median("seconds").toFixed(2), median("megabytes")]);
  }
  console.log(table(["Models", "Seconds to the first answer", "Peak memory, MB"], rows));
}

async function timeStart(bench: Bench, cwd: string): Promise<Run> {
  const started = performance.now();
  const server = await bench.keep(Server.start([FACET, "serve"], { FACET_ADMIN_KEY: KEY }, KEY, cwd));
  const { errors } = await server.post(JSON.stringify({ query: "{ thing1s { name parent { name } } }" }));
  if (errors) throw new Error(JSON.stringify(errors));
  const run = { seconds: (performance.now() - started) / 1000, megabytes: server.memory("VmHWM") };
  await server.stop();
  return run;
}
