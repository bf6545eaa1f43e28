import { StartupError } from "@facet/model";
import type { SchemaFile } from "@facet/prisma";
import pg from "pg";
import { baselineScript } from "../introspect/baselineScript.js";
import type { Migration } from "../migrate/readMigrations.js";
import { ServerWide } from "../migrate/ServerWide.js";
import { createScratchDatabase, withEmbeddedScratch } from "../migrate/withScratchDatabase.js";
import { observeScript } from "../observe/observeScript.js";
import { readShape, type Shape } from "../observe/Shape.js";
import { defaultSchema, useScriptPath, withSchemaClient } from "../withSchemaClient.js";
import type { ObservedMigration } from "./Hazard.js";

export interface Observed {
  readonly start: Shape;
  /** Up to the first that fails. */
  readonly migrations: readonly ObservedMigration[];
}

/** Copies the structure of the database at `url`, without its rows, and runs the migrations on the copy. */
export async function observePending(
  url: string,
  files: SchemaFile[],
  pending: readonly Migration[],
  scratchServer: string | undefined,
): Promise<Observed> {
  const structure = await baselineScript(url, files);
  const roles = await withSchemaClient(url, (client) =>
    client.query<{ name: string }>("SELECT rolname AS name FROM pg_roles WHERE rolname !~ '^pg_'"),
  );
  const home = defaultSchema(url);
  return withCopy(home, scratchServer, (scratch) =>
    withSchemaClient(scratch, async (client) => {
      const shared = new ServerWide();
      try {
        for (const { name } of roles.rows) await shared.provideRole(client, name);
        await client.query(`CREATE SCHEMA IF NOT EXISTS ${pg.escapeIdentifier(home)}`);
        await useScriptPath(client, home);
        await client.query(structure).catch((cause: Error) => {
          const remedy =
            "Give --scratch the URL of another server that has the same extensions, with a role that may create databases.";
          throw new StartupError(`The database's structure could not be copied: ${cause.message}. ${remedy}`, {
            cause,
          });
        });
        await useScriptPath(client, home);
        const start = await readShape(client, home);
        const migrations: ObservedMigration[] = [];
        let shape = start;
        for (const migration of pending) {
          await useScriptPath(client, home);
          const observed = await observeScript(client, shape, migration.sql, (one) => shared.passesOver(client, one));
          migrations.push({ ...migration, ...observed });
          if (observed.failure) break;
          shape = observed.steps.at(-1)?.after ?? shape;
        }
        return { start, migrations };
      } finally {
        await shared.dropRoles(client);
      }
    }),
  );
}

async function withCopy<T>(schema: string, server: string | undefined, work: (url: string) => Promise<T>): Promise<T> {
  if (server === undefined) return withEmbeddedScratch(schema, work);
  const scratch = await createScratchDatabase(server);
  if (scratch === undefined) throw new StartupError("The role of --scratch may not create a database.");
  return work(scratch.url).finally(scratch.drop);
}
