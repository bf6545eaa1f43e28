import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
export const PEERS = join(ROOT, "apps/bench/peers");
export const FACET = join(ROOT, "apps/cli/dist/main.js");
/** PostGraphile needs Node.js 22 or later, and every server runs on the same one. */
export const NODE = join(PEERS, "node_modules/node/bin/node");
