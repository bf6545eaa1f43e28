import { createRequire } from "node:module";
import path from "node:path";

/** The script and version of the stock Prisma CLI that a file finds, and the settings that keep it from calling home. */
export function prismaCli(from = import.meta.url): { script: string; version: string; env: NodeJS.ProcessEnv } {
  const require = createRequire(from);
  const manifest = require.resolve("prisma/package.json");
  const { bin, version } = require(manifest) as { bin: { prisma: string }; version: string };
  const env = { ...process.env, CHECKPOINT_DISABLE: "1", PRISMA_HIDE_UPDATE_MESSAGE: "1" };
  return { script: path.resolve(manifest, "..", bin.prisma), version, env };
}
