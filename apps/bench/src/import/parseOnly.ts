// Parses a price list and stores nothing. Usage: parseOnly.ts stock|facet json|csv FILE. Prints the seconds taken.
import fs from "node:fs";
import { pipeline } from "node:stream/promises";
import { JSONParser } from "@streamparser/json";
import { parse } from "csv-parse";
import { LIMITS, type Limits } from "../../../../packages/model/src/limits.js";
import { SourceFile } from "../../../../packages/transfer/src/file/SourceFile.js";
import { CsvParser } from "../../../../packages/transfer/src/parse/CsvParser.js";
import { JsonParser } from "../../../../packages/transfer/src/parse/JsonParser.js";
import { parseChunks } from "../../../../packages/transfer/src/parse/parseChunks.js";

const [reader, format, path = ""] = process.argv.slice(2);
let records = 0;
const count = (): void => void records++;

async function withStockParser(): Promise<void> {
  if (format === "csv")
    return pipeline(fs.createReadStream(path), parse({ relax_column_count: true }).on("data", count));
  const parser = new JSONParser({ paths: ["$.products.*", "$.terms.*.*.*"], keepStack: false });
  parser.onValue = count;
  for await (const chunk of fs.createReadStream(path)) parser.write(chunk as Buffer);
}

async function withOwnReader(): Promise<void> {
  const limits = Object.fromEntries(Object.entries(LIMITS).map(([name, { fallback }]) => [name, fallback])) as Limits;
  const file = await SourceFile.open(path, limits, {});
  const parser =
    format === "csv"
      ? new CsvParser(file, ",", count)
      : new JsonParser(file, { opens: (at) => at.length < (at[0] === "terms" ? 4 : 2), visit: count });
  await parseChunks(file, parser, async () => {});
}

const start = performance.now();
await (reader === "stock" ? withStockParser() : withOwnReader());
if (records === 0) throw new Error("The parser found no records.");
console.log((performance.now() - start) / 1000);
