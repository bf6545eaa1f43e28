import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { PEERS } from "./paths.js";

export function installPeers(): void {
  const stamp = join(PEERS, "node_modules/.installed");
  const wanted = ["package.json", "schema.prisma"].map((file) => readFileSync(join(PEERS, file), "utf8")).join();
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted && existsSync(join(PEERS, "generated"))) return;

  console.error("Installing the peers...");
  const PATH = join(PEERS, "node_modules/.bin") + delimiter + (process.env.PATH ?? "");
  // Prisma downloads an engine that `generate` does not use, unless the variable names an executable.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
  const run = (command: string, args: string[], more = {}): unknown =>
    execFileSync(command, args, { cwd: PEERS, env: { ...env, ...more }, stdio: ["ignore", "ignore", "inherit"] });
  run("npm", ["install", "--no-package-lock", "--ignore-scripts", "--loglevel=error"]);
  // Its script picks the npm package with this platform's binary.
  run("npm", ["rebuild", "node", "--loglevel=error"]);
  run("prisma", ["generate"], { PATH });
  writeFileSync(stamp, wanted);
}
