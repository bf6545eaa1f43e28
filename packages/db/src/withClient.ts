import { StartupError } from "@facet/model";
import pg from "pg";

const OLDEST_MAJOR = 15;

/** Runs `work` on one connection of its own, and closes it whatever happens. */
export async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 15_000 });
  // A lost connection also rejects the query in flight, which is where it is reported.
  client.on("error", () => undefined);
  try {
    await connect(client);
    return await work(client);
  } finally {
    await client.end();
  }
}

async function connect(client: pg.Client): Promise<void> {
  const place = `${client.host}:${client.port}/${client.database}`;
  await client.connect().catch((cause: NodeJS.ErrnoException) => {
    throw new StartupError(
      `Cannot connect to PostgreSQL at ${place}: ${cause.message || cause.code}. Check the database's URL, and that it is running.`,
      { cause },
    );
  });
  const { rows } = await client.query<{ major: number }>(
    "SELECT current_setting('server_version_num')::int / 10000 AS major",
  );
  const major = rows[0]?.major ?? 0;
  if (major < OLDEST_MAJOR) {
    throw new StartupError(`The database at ${place} is PostgreSQL ${major}. Facet needs ${OLDEST_MAJOR} or later.`);
  }
}
