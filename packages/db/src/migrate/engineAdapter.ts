import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, DriverAdapterError } from "@prisma/driver-adapter-utils";
import pg from "pg";

/** Catalogue types that Prisma's adapter refuses, each with a type that reads alike: "char" and name[]. */
const STAND_INS: Record<number, number> = { 18: 1042, 1003: 1009 };

/**
 * Lets Prisma's schema engine work on one connection, so that its advisory lock covers all that it does.
 * `onScriptError` is given PostgreSQL's own error, of which the engine keeps only a part.
 */
export function engineAdapter(client: pg.Client, schema: string, onScriptError: (error: Error) => void): object {
  const query = async (config: pg.QueryArrayConfig): Promise<pg.QueryArrayResult> => {
    const parsers = config.types ?? pg.types;
    const getTypeParser = (oid: number): unknown => parsers.getTypeParser(STAND_INS[oid] ?? oid, "text");
    const result = await client.query({ ...config, types: { getTypeParser } as pg.CustomTypesConfig });
    for (const field of result.fields ?? []) field.dataTypeID = STAND_INS[field.dataTypeID] ?? field.dataTypeID;
    return result;
  };
  const factory = new PrismaPg(Object.assign(new pg.Pool(), { query }), { schema });
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    // The adapter's own splits a script at every semicolon, those in strings and function bodies too.
    adapter.executeScript = async (script) => {
      try {
        await client.query(script);
      } catch (error) {
        onScriptError(error as Error);
        // A script with its own BEGIN leaves a failed transaction, in which the ledger could not record the failure.
        await client.query("ROLLBACK");
        throw asAdapterError(error as pg.DatabaseError);
      } finally {
        // Scripts from pg_dump empty the search path, by which the engine finds its ledger.
        await client.query(`SET search_path = ${pg.escapeIdentifier(schema)}, public`);
      }
    };
    return adapter;
  };
  return bindMigrationAwareSqlAdapterFactory(factory);
}

function asAdapterError({
  code = "XX000",
  severity = "ERROR",
  message,
  detail,
  column,
  hint,
}: pg.DatabaseError): Error {
  return new DriverAdapterError({ kind: "postgres", code, severity, message, detail, column, hint });
}
