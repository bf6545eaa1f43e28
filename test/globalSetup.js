import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

/** Starts the tests' PostgreSQL in a child, which cleans up when its input closes, even if jest is killed. */
export default async function globalSetup({ rootDir }) {
  const child = spawn(process.execPath, ["--import", "./scripts/runSource.js", "test/holdTestServer.ts"], {
    cwd: rootDir,
    detached: true,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const [url] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
  if (typeof url !== "string") throw new Error("The test database did not start; its error is above.");
  process.env.FACET_TEST_SERVER_URL = url;
  globalThis.stopTestServer = async () => {
    child.stdin.end();
    await exited;
  };
}
