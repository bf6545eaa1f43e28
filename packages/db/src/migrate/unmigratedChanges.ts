import { StartupError } from "@facet/model";
import pg from "pg";
import type { SchemaFile } from "../prisma/readSchemaFiles.js";
import { useSchema, withSchemaClient } from "../withSchemaClient.js";
import { diffDatabase } from "./diffSchemas.js";
import { readMigrations, runnable } from "./readMigrations.js";
import { withScratchDatabase } from "./withScratchDatabase.js";

/**
 * The SQL that the migrations lack to arrive at each of the schemas; "" for one that they agree with. The WebAssembly
 * engine has no shadow database, so the migrations are replayed here. The database at `url` is not touched.
 */
export function unmigratedChanges(url: string, migrationsDir: string, ...schemas: SchemaFile[][]): Promise<string[]> {
  return withScratchDatabase(url, async (scratch) => {
    await withSchemaClient(scratch, async (client, schema) => {
      await client.query(`CREATE SCHEMA IF NOT EXISTS ${pg.escapeIdentifier(schema)}`);
      for (const { name, sql } of readMigrations(migrationsDir)) {
        await useSchema(client, schema);
        await client.query(runnable(sql)).catch((cause: Error) => {
          throw new StartupError(
            `Migration ${name} does not apply to an empty database: ${cause.message}. ` +
              `The migrations must create everything that they use.`,
            { cause },
          );
        });
      }
    });
    const scripts: string[] = [];
    for (const files of schemas) scripts.push(await diffDatabase(scratch, files));
    return scripts;
  });
}
