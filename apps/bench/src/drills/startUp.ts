import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { withClient } from "@facet/db";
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

/** From starting `facet serve` to its first answer, on projects made by `facet init --from-database`. */
export async function startUp(bench: Bench): Promise<void> {
  const key = "k".repeat(32);
  const rows = [];
  for (const count of [20, 100, 200]) {
    const [url, cwd] = [await bench.database(), join(bench.folder, `project-${count}`)];
    await withClient(url, (client) => client.query(tables(count)));
    mkdirSync(cwd);
    execFileSync(process.execPath, [FACET, "init", "--from-database", url], { cwd, stdio: "pipe" });
    const [times, memory]: [number[], number[]] = [[], []];
    for (let run = 0; run < 3; run++) {
      const started = performance.now();
      const server = await bench.keep(Server.start([FACET, "serve"], { FACET_ADMIN_KEY: key }, key, cwd));
      const { errors } = await server.post(JSON.stringify({ query: "{ thing1s { name parent { name } } }" }));
      if (errors) throw new Error(JSON.stringify(errors));
      times.push(performance.now() - started);
      memory.push(server.memory("VmHWM"));
      await server.stop();
    }
    rows.push([count, (quantile(times, 0.5) / 1000).toFixed(1), quantile(memory, 0.5)]);
  }
  console.log(table(["Models", "Seconds to the first answer", "Peak memory, MB"], rows));
}
