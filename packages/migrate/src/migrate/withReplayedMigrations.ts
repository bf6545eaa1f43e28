import { StartupError } from "@facet/model";
import pg from "pg";
import { useScriptPath, withSchemaClient } from "../withSchemaClient.js";
import { readMigrations, type Migration } from "./readMigrations.js";
import { runScript } from "./runScript.js";
import { ServerWide } from "./ServerWide.js";
import { splitScript } from "./splitScript.js";
import { withScratchDatabase } from "./withScratchDatabase.js";

/**
 * Runs `work` on a scratch database that the migrations, or those of a folder, have built, since the WebAssembly engine has no shadow
 * database. The database at `url` is not touched.
 */
export function withReplayedMigrations<T>(
  url: string,
  migrations: string | readonly Migration[],
  work: (scratchUrl: string, shared: ServerWide) => Promise<T>,
): Promise<T> {
  return withScratchDatabase(url, async (scratch) => {
    const shared = new ServerWide();
    try {
      await withSchemaClient(scratch, async (client, schema) => {
        await client.query(`CREATE SCHEMA IF NOT EXISTS ${pg.escapeIdentifier(schema)}`);
        for (const { name, sql } of typeof migrations === "string" ? readMigrations(migrations) : migrations) {
          await useScriptPath(client, schema);
          const script = sql.replace(/^\ufeff/, "");
          await runScript(client, await shared.safeScript(client, script, (await splitScript(script)) ?? [])).catch(
            (cause: Error) => {
              throw new StartupError(
                `Migration ${name} does not apply to an empty database: ${cause.message}. ` + remedy(cause),
                { cause },
              );
            },
          );
        }
      });
      return await work(scratch, shared);
    } finally {
      await withSchemaClient(scratch, (client) => shared.dropRoles(client));
    }
  });
}

function remedy({ message }: Error): string {
  if (!/^(extension .* is not available|permission denied to create extension)/.test(message)) {
    return "The migrations must create everything that they use.";
  }
  return (
    "They are replayed on the database's own server only for a role with CREATEDB, and some extensions need a " +
    "superuser. Set DATABASE_DIRECT_URL to such a role for this command."
  );
}
