import { readBlocks, type SchemaFile } from "@facet/prisma";
import { defaultSchema, withSchemaClient } from "../withSchemaClient.js";
import { deployMigrations } from "./deployMigrations.js";
import { diffDatabase } from "./diffSchemas.js";
import { migrationStatus } from "./migrationStatus.js";
import { runScript } from "./runScript.js";
import type { Filters } from "./withEngine.js";

const TABLES_AND_ENUMS = `
  SELECT nspname || '.' || typname AS name FROM pg_type JOIN pg_namespace n ON n.oid = typnamespace
  WHERE typtype IN ('c', 'e') AND nspname !~ '^(pg_.*|information_schema)$'`;

/**
 * Applies migrations to a database of Facet's own, where some tables are another tool's and so in no migration. The
 * script that readies Prisma's shadow database comes first, and the models then give those tables what they still lack.
 */
export async function deployBesideExternal(
  url: string,
  migrationsDir: string,
  files: SchemaFile[],
  { externalTables, externalEnums, initScript }: Filters & { initScript?: string },
): Promise<string[]> {
  const present = (): Promise<string[]> =>
    withSchemaClient(url, async (client) =>
      (await client.query<{ name: string }>(TABLES_AND_ENUMS)).rows.map(({ name }) => name),
    );
  const run = (script: string): Promise<void> => withSchemaClient(url, (client) => runScript(client, script));

  const isNew = (await migrationStatus(url, migrationsDir)).applied.length === 0;
  if (initScript && isNew && (await present()).length === 0) await run(initScript);
  const applied = await deployMigrations(url, migrationsDir, { filters: { externalTables, externalEnums } });

  const modelled = readBlocks(files).map(({ schema, sqlName }) => `${schema ?? defaultSchema(url)}.${sqlName}`);
  const external = [...externalTables, ...externalEnums].filter((name) => modelled.includes(name));
  const others = [...modelled, ...(await present())].filter((name) => !external.includes(name));
  await run(await diffDatabase(url, files, { externalTables: others, externalEnums: others }));
  return applied;
}
