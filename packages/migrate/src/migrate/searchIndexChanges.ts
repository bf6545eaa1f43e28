import type { LockLimits } from "@facet/model";
import { quoteName } from "@facet/model";
import { defaultSchema, withSchemaClient } from "../withSchemaClient.js";
import { runScript, type ScriptFailure } from "./runScript.js";
import { SEARCH_INDEX_NAME, type SearchIndex } from "./searchIndexes.js";

interface GinIndex {
  readonly schema: string;
  readonly table: string;
  readonly name: string;
  readonly facets: boolean;
  /** The columns that it holds as they are. */
  readonly columns: readonly string[];
}

const FEATURE_NOT_SUPPORTED = "0A000";

const GIN_INDEXES = `
  SELECT nspname::text AS schema, t.relname::text AS table, c.relname::text AS name, c.relname ~ $1 AS facets,
    ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = indrelid AND attnum = ANY (indkey)) AS columns
  FROM pg_index JOIN pg_class c ON c.oid = indexrelid JOIN pg_class t ON t.oid = indrelid
  JOIN pg_namespace n ON n.oid = c.relnamespace JOIN pg_am ON pg_am.oid = c.relam
  WHERE amname = 'gin' AND indisvalid AND indpred IS NULL AND NOT c.relispartition ORDER BY 1, 3`;

/**
 * The steps that give a scratch database the wanted indexes, to go before and after Prisma's script. `apply`
 * runs that there, because it may take an index away with a column, or add one of the team's that serves.
 */
export async function searchIndexChanges(
  scratchUrl: string,
  wanted: readonly SearchIndex[] | undefined,
  apply: () => Promise<void>,
): Promise<{ drops: string[]; creations: string[] }> {
  const home = defaultSchema(scratchUrl);
  const before = await ginIndexes(scratchUrl);
  await apply();
  if (wanted === undefined) return { drops: [], creations: [] };
  const after = await ginIndexes(scratchUrl);

  const needed = neededBeside(after, wanted, home);
  const stale = before.filter((found) => isStale(found, needed, home));
  return {
    drops: stale.map((found) => `-- DropSearchIndex\nDROP INDEX IF EXISTS ${nameOf(found, home)};\n`),
    creations: lacking(after, needed, home).map(({ sql }) => `-- CreateSearchIndex\n${sql}\n`),
  };
}

/** The wanted indexes that the database at `url` has nothing for. */
export async function missingSearchIndexes(url: string, wanted: readonly SearchIndex[]): Promise<SearchIndex[]> {
  return lacking(await ginIndexes(url), wanted, defaultSchema(url));
}

/**
 * Gives a live database the wanted indexes with no migration, without blocking its writers. Another Prisma takes none
 * of them for drift, as it does not see an index on an expression.
 */
export async function deploySearchIndexes(
  url: string,
  wanted: readonly SearchIndex[],
  { isOlder = false, limits }: { isOlder?: boolean; limits?: LockLimits } = {},
): Promise<void> {
  const [home, existing] = [defaultSchema(url), await ginIndexes(url)];
  const needed = neededBeside(existing, wanted, home);
  const schemas = new Set([home, ...wanted.map(({ schema }) => schema)]);
  await withSchemaClient(url, async (client) => {
    for (const { sql } of lacking(existing, needed, home)) {
      // A partitioned table cannot be indexed concurrently.
      await runScript(client, sql.replace("CREATE INDEX", "$& CONCURRENTLY"), limits).catch((error: ScriptFailure) => {
        if (error.cause?.code !== FEATURE_NOT_SUPPORTED) throw error.cause ?? error;
        return runScript(client, sql, limits);
      });
    }
    if (isOlder) return;
    // The indexes of another schema may be another project's.
    for (const found of existing.filter((index) => schemas.has(index.schema) && isStale(index, needed, home))) {
      await runScript(client, `DROP INDEX IF EXISTS ${nameOf(found, home)}`, limits);
    }
  });
}

function neededBeside(existing: readonly GinIndex[], wanted: readonly SearchIndex[], home: string): SearchIndex[] {
  return wanted.filter((index) => !existing.some((found) => !found.facets && serves(found, index, home)));
}

function isStale(found: GinIndex, needed: readonly SearchIndex[], home: string): boolean {
  return found.facets && !needed.some((index) => serves(found, index, home));
}

function nameOf({ schema, name }: GinIndex, home: string): string {
  return (schema === home ? "" : `${quoteName(schema)}.`) + quoteName(name);
}

function ginIndexes(url: string): Promise<GinIndex[]> {
  return withSchemaClient(url, async (client) => (await client.query<GinIndex>(GIN_INDEXES, [SEARCH_INDEX_NAME])).rows);
}

function lacking(existing: readonly GinIndex[], wanted: readonly SearchIndex[], home: string): SearchIndex[] {
  return wanted.filter((index) => !existing.some((found) => serves(found, index, home)));
}

function serves(found: GinIndex, { schema, table, name, vector }: SearchIndex, home: string): boolean {
  if (found.schema !== (schema ?? home) || found.table !== table) return false;
  return found.name === name || found.columns.some((column) => column === vector);
}
