import { parseDatamodel, readSchemaFiles } from "@facet/prisma";
import { withSchemaClient } from "../withSchemaClient.js";
import { diffDatabase } from "./diffSchemas.js";
import { findDataLoss } from "./findDataLoss.js";
import { nextScript } from "./nextScript.js";
import type { SearchIndex } from "./searchIndexes.js";

export interface MigrationPlan {
  /** Empty when the migrations already arrive at the schema and the search indexes. */
  sql: string;
  losses: string[];
  /** Whether the database has been changed by other means than its migrations. */
  drifted: boolean;
}

/** Works out the next migration, for a database that has all the earlier ones. It changes nothing. */
export async function planMigration(
  url: string,
  schemaDir: string,
  migrationsDir: string,
  indexes?: readonly SearchIndex[],
): Promise<MigrationPlan> {
  const files = readSchemaFiles(schemaDir);
  parseDatamodel(files);
  const { schemaSql, sql } = await nextScript(url, migrationsDir, files, indexes);
  const steps = (script: string): string =>
    script
      .split(/[,;]?\n/)
      .sort()
      .join();
  const drifted = steps(await diffDatabase(url, files)) !== steps(schemaSql);
  return { sql, drifted, losses: await withSchemaClient(url, (client) => findDataLoss(client, schemaSql)) };
}
