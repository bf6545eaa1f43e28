// `npm run bench:import -- [--sizes 100,1000] [--formats json,csv] [--http]`. Sizes are in megabytes.
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs, promisify } from "node:util";
import { FACET } from "../harness/paths.js";
import { importOverHttp } from "./importOverHttp.js";
import { writePriceList, type ListFormat } from "./writePriceList.js";

const STOCK_PARSERS: Readonly<Record<ListFormat, string>> = { json: "@streamparser/json", csv: "csv-parse" };

const { values } = parseArgs({
  options: {
    sizes: { type: "string", default: "100,1000" },
    formats: { type: "string", default: "json" },
    http: { type: "boolean", default: false },
  },
});
const sizes = values.sizes.split(",").map(Number);
const formats = values.formats.split(",") as ListFormat[];
if (!sizes.every((size) => size > 0) || !formats.every((format) => format in STOCK_PARSERS)) {
  throw new Error("Give --sizes as megabytes, such as 100,1000, and --formats as json, csv or json,csv.");
}
const REPORT_MEMORY = `data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;

/** Selects an embedded database in `folder`, never one that the environment or .env names. */
function embeddedIn(folder: string): Record<string, string> {
  return {
    DATABASE_URL: "",
    DATABASE_DIRECT_URL: "",
    DATABASE_REPLICA_URLS: "",
    FACET_DATA_DIR: path.join(folder, "data"),
  };
}

async function node(folder: string, ...args: string[]): Promise<{ stdout: string; stderr: string; seconds: number }> {
  const env = { ...process.env, ...embeddedIn(folder) };
  const start = performance.now();
  return {
    ...(await promisify(execFile)(process.execPath, args, { env })),
    seconds: (performance.now() - start) / 1000,
  };
}

async function measure(megabytes: number, format: ListFormat, folder: string): Promise<Record<string, number>> {
  const file = path.join(folder, `list.${format}`);
  const { prices } = writePriceList(file, megabytes, format);
  const parseOnly = ["--import", "./scripts/runSource.js", "apps/bench/src/import/parseOnly.ts"];
  const parse = async (reader: string): Promise<number> =>
    Number((await node(folder, ...parseOnly, reader, format, file)).stdout);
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
  const figures = {
    prices,
    "import, s": first.seconds,
    "import again, s": again.seconds,
    "peak memory, MB": Math.max(first.peak, again.peak),
    "stock parser, s": stock,
    "import / stock parser": first.seconds / stock,
    "Facet's reader, s": own,
    "import / Facet's reader": first.seconds / own,
  };
  if (!values.http) return figures;
  fs.rmSync(path.join(folder, "data"), { recursive: true });
  const { seconds, idle, peak } = await importOverHttp(file, prices, embeddedIn(folder));
  return { ...figures, "import over HTTP, s": seconds, "server before it, MB": idle, "server's peak, MB": peak };
}

const table: Record<string, Record<string, number>> = {};
for (const format of formats) {
  let smallest: number | undefined;
  for (const megabytes of sizes) {
    const title = `${megabytes} MB of ${format}`;
    console.error(`Measuring ${title}...`);
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "facet-bench-"));
    try {
      const figures = await measure(megabytes, format, folder);
      const seconds = figures["import, s"] as number;
      figures["import / that of the first size"] = seconds / (smallest ??= seconds);
      for (const [name, value] of Object.entries(figures)) (table[name] ??= {})[title] = Number(value.toFixed(1));
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  }
}
console.table(table);
console.log(`An import is the whole command, start-up included. Memory is that process's; PostgreSQL's is apart.`);
for (const format of formats) console.log(`The stock parser for ${format} is ${STOCK_PARSERS[format]}.`);
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node.js ${process.version}.`);
