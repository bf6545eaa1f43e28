import type { LockLimits } from "@facet/model";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum, DriverAdapterError } from "@prisma/driver-adapter-utils";
import pg from "pg";
import { LockUnavailable } from "../locks/withBriefLocks.js";
import { useSchema, useScriptPath } from "../withSchemaClient.js";
import { catalogueFilter } from "./catalogueFilter.js";
import { describeOutcome } from "./failureOutcome.js";
import { hasDirective } from "./hasDirective.js";
import { mendCatalogueQuery } from "./mendCatalogueQuery.js";
import { runScript, ScriptFailure } from "./runScript.js";
import type { SchemaNote } from "./schemaNotes.js";

const CHAR = 18;
/** Catalogue types that Prisma's adapter refuses, each with a type that reads alike: "char" as text, name[] as text[]. */
const STAND_INS: Record<number, number> = { [CHAR]: 25, 1003: 1009 };

/** Lets Prisma's schema engine work on one connection, so that its advisory lock covers all that it does. */
export function engineAdapter(
  client: pg.Client,
  schema: string,
  notes: readonly SchemaNote[],
  limits?: LockLimits,
): object {
  const filter = catalogueFilter(client, notes);
  let columnOids: number[] = [];
  const query = async (config: pg.QueryArrayConfig): Promise<pg.QueryArrayResult> => {
    const parsers = config.types ?? pg.types;
    const getTypeParser = (oid: number): unknown => parsers.getTypeParser(STAND_INS[oid] ?? oid, "text");
    const result = await client.query({ ...config, types: { getTypeParser } as pg.CustomTypesConfig });
    columnOids = (result.fields ?? []).map((field) => field.dataTypeID);
    for (const field of result.fields ?? []) field.dataTypeID = STAND_INS[field.dataTypeID] ?? field.dataTypeID;
    return result;
  };
  const factory = new PrismaPg({}, { schema });
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    // It knows a pool only by its own copy of `pg`, which may not be Facet's. So it makes one, which never connects.
    Object.assign(adapter.underlyingDriver(), { query });
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw({ ...statement, sql: mendCatalogueQuery(statement.sql) });
      // The engine panics when a "char" arrives labelled as text.
      const columnTypes = result.columnTypes.map((type, i) =>
        columnOids[i] === CHAR ? ColumnTypeEnum.Character : type,
      );
      return filter({ ...result, columnTypes });
    };
    // The adapter's own splits a script at every semicolon, those in strings and function bodies too.
    adapter.executeScript = async (script) => {
      const isSummarized = hasDirective(script, "no-history");
      try {
        await useScriptPath(client, schema);
        if (isSummarized) await summarizeWrites(client, schema);
        await runScript(client, script, limits);
      } catch (error) {
        throw error instanceof ScriptFailure ? asAdapterError(error) : error;
      } finally {
        if (isSummarized) await client.query("RESET facet.summarized; RESET facet.summary");
        // Scripts from pg_dump empty the search path, by which the engine finds its ledger.
        await useSchema(client, schema);
      }
    };
    return adapter;
  };
  return bindMigrationAwareSqlAdapterFactory(factory);
}

/** Has the history triggers write a summary in place of rows. The engine tells only the ledger which script this is. */
async function summarizeWrites(client: pg.Client, schema: string): Promise<void> {
  await client.query(
    `SELECT set_config('facet.summarized', 'on', false), set_config('facet.summary', 'Migration ' || migration_name, false)
     FROM (SELECT migration_name FROM ${pg.escapeIdentifier(schema)}._prisma_migrations
           WHERE finished_at IS NULL AND rolled_back_at IS NULL ORDER BY started_at DESC LIMIT 1) AS running`,
  );
}

/** The engine rewords errors whose code it knows, often wrongly for a script, so the ledger is given a general one. */
function asAdapterError({ cause, undoneFrom }: ScriptFailure): Error {
  const { detail, column } = cause;
  const message = cause instanceof LockUnavailable ? cause.reason : cause.message;
  const hint = [cause.hint, describeOutcome(undoneFrom, cause instanceof LockUnavailable)].filter(Boolean).join(" ");
  return new DriverAdapterError({ kind: "postgres", code: "P0001", severity: "ERROR", message, detail, column, hint });
}
