import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const cli = path.resolve(fileURLToPath(import.meta.url), "../..");
const workspace = path.resolve(cli, "../..");
// The published package repeats the workspace's layout under dist/.
const root = fs.existsSync(path.join(workspace, "package.json")) ? workspace : path.dirname(workspace);
const manifest = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8")) as { version: string };

/** Where the running copy of Facet keeps its parts. */
export const installation = {
  /** It is a project too: the one with the example modules. */
  root,
  version: manifest.version,
  templates: path.join(cli, "templates"),
  adminAssets: path.resolve(cli, "../admin/dist"),
};
