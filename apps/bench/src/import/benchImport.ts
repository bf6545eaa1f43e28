// `npm run bench:import -- [--sizes 100,1000] [--format json|csv]`. Sizes are in megabytes.
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs, promisify } from "node:util";
import { writePriceList, type ListFormat } from "./writePriceList.js";

const { values } = parseArgs({
  options: { sizes: { type: "string", default: "100,1000" }, format: { type: "string", default: "json" } },
});
const sizes = values.sizes.split(",").map(Number);
if (!sizes.every((size) => size > 0) || !["json", "csv"].includes(values.format)) {
  throw new Error("Give --sizes as megabytes, such as 100,1000, and --format as json or csv.");
}
const format = values.format as ListFormat;
const FACET = "apps/cli/dist/main.js";
const REPORT_MEMORY = `data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;

/** Runs Node.js on an embedded database in `folder`, never on one that the environment names. */
async function node(folder: string, ...args: string[]): Promise<{ stdout: string; stderr: string; seconds: number }> {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("DATABASE_"));
  const env = { ...Object.fromEntries(inherited), FACET_DATA_DIR: path.join(folder, "data") };
  const start = performance.now();
  return {
    ...(await promisify(execFile)(process.execPath, args, { env })),
    seconds: (performance.now() - start) / 1000,
  };
}

async function measure(megabytes: number, folder: string): Promise<Record<string, number>> {
  const file = path.join(folder, `list.${format}`);
  const { prices } = writePriceList(file, megabytes, format);
  const parse = async (reader: string): Promise<number> =>
    Number(
      (
        await node(
          folder,
          "--import",
          "./scripts/runSource.js",
          "apps/bench/src/import/parseOnly.ts",
          reader,
          format,
          file,
        )
      ).stdout,
    );
  const importList = async (counts: string): Promise<{ seconds: number; peak: number }> => {
    const { stdout, stderr, seconds } = await node(folder, "--import", REPORT_MEMORY, FACET, "import", file);
    if (!stdout.includes(`Price: ${counts}`)) throw new Error(`The import should have said "${counts}":\n${stdout}`);
    return {
      seconds,
      peak: (Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map(([, size]) => Number(size))) * 1024) / 1e6,
    };
  };

  // This also builds the checkout, where that is stale.
  await node(folder, "scripts/facet.js", "migrate", "deploy");
  const [stock, own] = [await parse("stock"), await parse("facet")];
  const first = await importList(`${prices} created`);
  const again = await importList(`0 created, 0 updated, ${prices} unchanged`);
  return {
    prices,
    "import, s": first.seconds,
    "import again, s": again.seconds,
    "peak memory, MB": Math.max(first.peak, again.peak),
    "stock parser, s": stock,
    "import / stock parser": first.seconds / stock,
    "Facet's reader, s": own,
    "import / Facet's reader": first.seconds / own,
  };
}

const table: Record<string, Record<string, number>> = {};
let smallest: number | undefined;
for (const megabytes of sizes) {
  console.error(`Measuring ${megabytes} MB of ${format}...`);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "facet-bench-"));
  try {
    const figures = await measure(megabytes, folder);
    const seconds = figures["import, s"] as number;
    figures["import / that of the first size"] = seconds / (smallest ??= seconds);
    for (const [name, value] of Object.entries(figures))
      (table[name] ??= {})[`${megabytes} MB`] = Number(value.toFixed(1));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
console.table(table);
console.log(`An import is the whole command, start-up included. Memory is that process's; PostgreSQL's is apart.`);
console.log(`The stock parser is ${format === "csv" ? "csv-parse" : "@streamparser/json"}.`);
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node.js ${process.version}.`);
