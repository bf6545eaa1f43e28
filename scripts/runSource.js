// Usage: node --import ./scripts/runSource.js some/file.ts
import { register } from "node:module";

register("./sourceHooks.js", import.meta.url);
