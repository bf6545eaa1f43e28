import { StartupError } from "@facet/model";
import type pg from "pg";
import { applySettings, FORMATS } from "./client/sessionSettings.js";
import { Client } from "./connect/Client.js";

const OLDEST_MAJOR = 15;

/** Runs `work` on one connection of its own, and closes it whatever happens. */
export async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 15_000 });
  try {
    await connect(client);
    return await work(client);
  } finally {
    await client.end();
  }
}

async function connect(client: Client): Promise<void> {
  await client.connect();
  const { rows } = await client.query<{ major: number; pid: number }>(
    "SELECT current_setting('server_version_num')::int / 10000 AS major, pg_backend_pid() AS pid",
  );
  const major = rows[0]?.major ?? 0;
  if (major < OLDEST_MAJOR) {
    throw new StartupError(
      `The database at ${client.place} is PostgreSQL ${major}. Facet needs ${OLDEST_MAJOR} or later.`,
    );
  }
  // A pooler would hand the session, with these, to somebody else.
  if (!client.sharesSessions(rows[0]?.pid)) await client.query(...applySettings(FORMATS, "session"));
}
