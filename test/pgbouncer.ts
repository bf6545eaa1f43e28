import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { localServer } from "./localServer.js";
import { sql } from "./sql.js";
import { tempFolder } from "./tempFolder.js";
import { until } from "./until.js";

const program = [...process.env.PATH.split(path.delimiter), "/usr/sbin"]
  .map((folder) => path.join(folder, "pgbouncer"))
  .find((file) => fs.existsSync(file));
if (!program && process.env.CI) throw new Error("pgbouncer is not installed, and CI may not skip its tests.");
if (!program) process.stderr.write("Skipping the PgBouncer tests: pgbouncer is not installed.\n");

export const hasPgBouncer = program !== undefined;

/** PgBouncer in transaction mode in front of a database. It deals its three sessions out in turn. */
export async function startPgBouncer(direct: string) {
  const { pathname, username, password, port: target } = new URL(direct);
  const placeholder = await localServer(() => undefined);
  await placeholder.close();
  const { port } = new URL(placeholder.url);
  const folder = tempFolder({
    "pgbouncer.ini": `[databases]
pooled = host=127.0.0.1 port=${target} dbname=${pathname.slice(1)} user=${username} password=${password}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
`,
  });
  const user = process.getuid() === 0 ? ["--user=nobody"] : [];
  const child = spawn(program, [...user, "pgbouncer.ini"], { cwd: folder, stdio: "ignore" });
  const exited = once(child, "exit");
  const url = `postgresql://${username}@127.0.0.1:${port}/pooled`;
  await until(() => sql(url, "SELECT").catch(() => undefined));
  return { url, close: () => (child.kill("SIGKILL"), exited) };
}

/** The two ways to reach a database, for `describe.each`. */
export const WAYS_IN = [
  ["directly", async (url: string) => ({ url, close: () => undefined })],
  ...(hasPgBouncer ? [["behind PgBouncer", startPgBouncer]] : []),
] as [string, typeof startPgBouncer][];
