import { spawn } from "node:child_process";
import { once } from "node:events";
import { localServer } from "./localServer.js";
import { findProgram } from "./programs.js";
import { sql } from "./sql.js";
import { refuseInQuickSuite, runsSlowTests, SUITE } from "./suite.js";
import { tempFolder } from "./tempFolder.js";
import { until } from "./until.js";

/** PgBouncer in transaction mode in front of a database. It deals its three sessions out in turn. */
export async function startPgBouncer(direct: string) {
  refuseInQuickSuite("PgBouncer");
  const program = findProgram("pgbouncer");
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

/** The two ways to reach a database, for `describe.each`. `npm test` takes one, and `npm run test:slow` the other. */
export const WAYS_IN = [
  ...(SUITE === "slow" ? [] : [["directly", async (url: string) => ({ url, close: () => undefined })]]),
  ...(runsSlowTests() ? [["behind PgBouncer", startPgBouncer]] : []),
] as [string, typeof startPgBouncer][];
