import { closedAfterTest } from "./closedAfterTest.js";
import { startServer } from "./facet.js";
import { ADMIN_KEY } from "./startFacet.js";
import { tempFolder } from "./tempFolder.js";

/** `facet serve` in a process of its own, on a database that is ready. */
export async function secondProcess(databaseUrl: string, ...flags: string[]) {
  const env = { DATABASE_URL: databaseUrl, FACET_ADMIN_KEY: ADMIN_KEY };
  const server = await startServer({ cwd: tempFolder(), env }, ...flags);
  const url = server.url().replace(/\/graphql$/, "");
  return closedAfterTest({ ...server, url, close: () => server.stop("SIGTERM") });
}
