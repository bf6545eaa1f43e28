import type { SchemaFile } from "@facet/prisma";
import { diffDatabase } from "./diffSchemas.js";
import { searchIndexChanges } from "./searchIndexChanges.js";
import type { SearchIndex } from "./searchIndexes.js";
import { withReplayedMigrations } from "./withReplayedMigrations.js";

export interface NextScript {
  /** Prisma's part. */
  readonly schemaSql: string;
  /** That, between the search indexes that go and those that come. */
  readonly sql: string;
}

/** The SQL that the migrations lack to arrive at a schema and its search indexes. Without `indexes`, those stay. */
export function nextScript(
  url: string,
  migrationsDir: string,
  files: SchemaFile[],
  indexes: readonly SearchIndex[] | undefined,
): Promise<NextScript> {
  return withReplayedMigrations(url, migrationsDir, async (scratch) => {
    const schemaSql = await diffDatabase(scratch, files);
    if (indexes === undefined) return { schemaSql, sql: schemaSql };
    const { drops, creations } = await searchIndexChanges(scratch, indexes, schemaSql);
    return { schemaSql, sql: [...drops, schemaSql, ...creations].filter(Boolean).join("\n") };
  });
}
