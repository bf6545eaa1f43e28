// npm installs the root package without the workspace, so it lists the shipped packages' dependencies itself.
// `npm run dependencies` rewrites that list, and `npm run dependencies -- --check` fails when it is stale.
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { readManifest, root } from "./setUp.js";
import { shippedPackages } from "./shippedPackages.js";

const { catalog } = parse(fs.readFileSync(path.join(root, "pnpm-workspace.yaml"), "utf8"));
const entries = [...shippedPackages().values(), "packages/domain"]
  .flatMap((folder) => Object.entries(readManifest(folder).dependencies ?? {}))
  .filter(([, range]) => !range.startsWith("workspace:"))
  .map(([name, range]) => [name, range === "catalog:" ? catalog[name] : range])
  .sort(([a], [b]) => a.localeCompare(b, "en"));
const dependencies = Object.fromEntries(entries);
const manifest = readManifest(".");

if (!process.argv.includes("--check")) {
  for (const name of Object.keys(dependencies)) delete manifest.devDependencies[name];
  fs.writeFileSync(path.join(root, "package.json"), `${JSON.stringify({ ...manifest, dependencies }, null, 2)}\n`);
} else if (JSON.stringify(manifest.dependencies) !== JSON.stringify(dependencies)) {
  console.error("The dependencies in package.json are stale. Run `npm run dependencies`, then install again.");
  process.exitCode = 1;
}
