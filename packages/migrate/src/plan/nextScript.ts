import { StartupError } from "@facet/model";
import { parseDatamodel, type SchemaFile } from "@facet/prisma";
import type pg from "pg";
import { diffDatabase } from "../migrate/diffSchemas.js";
import { searchIndexChanges } from "../migrate/searchIndexChanges.js";
import type { SearchIndex } from "../migrate/searchIndexes.js";
import { withReplayedMigrations } from "../migrate/withReplayedMigrations.js";
import { observeScript, type ObservedStep } from "../observe/observeScript.js";
import { readShape, type Shape } from "../observe/Shape.js";
import { useScriptPath, withSchemaClient } from "../withSchemaClient.js";
import { renameScript } from "./renameScript.js";
import { withoutBlocking, type ScriptPart } from "./withoutBlocking.js";

export interface Wanted {
  readonly files: SchemaFile[];
  /** Without them, the search indexes stay as they are. */
  readonly indexes?: readonly SearchIndex[];
  /** The arguments of `--rename`. */
  readonly renames?: readonly string[];
}

export interface NextScript {
  /** What Prisma alone would write. */
  readonly schemaSql: string;
  /** The renames, the search indexes that go, the rest of Prisma's script, and the search indexes that come. */
  readonly sql: string;
  /** The same, as the migrations to write. */
  readonly parts: readonly ScriptPart[];
  /** What those do to the tables of the earlier migrations. */
  readonly start: Shape;
  readonly steps: readonly ObservedStep[];
  /** Why they fail even on empty tables. The steps end there. */
  readonly failure: string | undefined;
}

/** The SQL that the migrations lack to arrive at a schema and its search indexes. */
export function nextScript(
  url: string,
  migrationsDir: string,
  { files, indexes, renames = [] }: Wanted,
): Promise<NextScript> {
  return withReplayedMigrations(url, migrationsDir, (scratch) =>
    withSchemaClient(scratch, async (client, home) => {
      await useScriptPath(client, home);
      await emptyTables(client);
      const start = await readShape(client, home);
      const schemaSql = await diffDatabase(scratch, files);
      const renaming = renames.length > 0 ? renameScript(renames, start, parseDatamodel(files)) : "";
      const renamed = await observeScript(client, start, renaming);
      if (renamed.failure)
        throw new StartupError(`The renames cannot be made: ${renamed.failure.message}. Nothing was changed.`);
      const steps = [...renamed.steps];
      const shape = steps.at(-1)?.after ?? start;
      const rest = renaming === "" ? schemaSql : await diffDatabase(scratch, files);

      let failure: string | undefined;
      async function run(): Promise<void> {
        for (const { sql } of withoutBlocking(rest, shape)) {
          const observed = await observeScript(client, steps.at(-1)?.after ?? start, sql);
          steps.push(...observed.steps);
          failure = observed.failure?.message;
          if (failure !== undefined) return;
        }
      }
      const { drops, creations } = await searchIndexChanges(scratch, indexes, run);
      const sql = [renaming, ...drops, rest, ...creations].filter(Boolean).join("\n");
      return { schemaSql, sql, parts: withoutBlocking(sql, shape), start, steps, failure };
    }),
  );
}

/** A row that a migration inserted could fail a statement, and so hide what it and the later ones do. */
async function emptyTables(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ names: string | null }>(`
    SELECT string_agg(oid::regclass::text, ', ') AS names FROM pg_class c
    WHERE relkind = 'r' AND relnamespace::regnamespace::text !~ '^(pg_.*|information_schema)$' AND pg_relation_size(oid) > 0
      AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = c.oid AND deptype = 'e')`);
  if (rows[0]?.names) await client.query(`TRUNCATE ${rows[0].names} CASCADE`);
}
