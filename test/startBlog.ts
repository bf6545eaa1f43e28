import { blogRows } from "./blogRows.js";
import { closedAfterTest } from "./closedAfterTest.js";
import { sql } from "./sql.js";
import { startFacet } from "./startFacet.js";

/** A server for the running test alone, with three users, six posts and twelve comments. */
export async function startBlog(options?: Parameters<typeof startFacet>[0]) {
  const api = closedAfterTest(await startFacet(options));
  await sql(api.databaseUrl, blogRows());
  return api;
}
