import { randomUUID } from "node:crypto";
import { linkTable, type Column, type Description, type Sql } from "@facet/model";
import { readRole } from "./readRole.js";

/** What a new row gets from a release: always a value, perhaps NULL, or perhaps the database's default. */
export type Supply = "value" | "null" | "default";

/** A table or view that a release reads. Prisma Client reads every column that its schema has. */
export interface NeededTable {
  readonly schema: string;
  readonly name: string;
  readonly columns: Readonly<Record<string, Supply>>;
}

export interface Serving {
  readonly needs: readonly NeededTable[];
  /** The values that its API answers with, by the name of their GraphQL enum. */
  readonly enums: Readonly<Record<string, readonly string[]>>;
  readonly processes: number;
  readonly seenAt: Date;
}

const EVERY_MS = 60_000;

/** Call it once the models have their default schema. */
export function neededTables({ stored }: Description): NeededTable[] {
  return [...stored.values()].flatMap(({ schema = "public", table, columns, relations }): NeededTable[] => [
    { schema, name: table, columns: Object.fromEntries(columns.map((column) => [column.dbName, supplyOf(column)])) },
    ...relations
      .filter(({ list, opposite }) => list && opposite.list)
      .map(linkTable)
      .filter(({ near }) => near === "A")
      .map(({ name }): NeededTable => ({ schema, name: name.slice(0, 63), columns: { A: "value", B: "value" } })),
  ]);
}

function supplyOf({ required, list, hasDefault, clientDefault, updatedAt }: Column): Supply {
  if (!required || (list && !hasDefault)) return "null";
  return hasDefault && clientDefault === undefined && !updatedAt ? "default" : "value";
}

function enumsOf({ models }: Description): Serving["enums"] {
  const columns = models.flatMap((model) => model.columns).filter(({ enumValues }) => enumValues.length > 0);
  return Object.fromEntries(
    columns.flatMap(({ scalar, enumValues }) => (scalar ? [[scalar, enumValues.map(({ apiName }) => apiName)]] : [])),
  );
}

/** Says what this process needs, now and each minute. Where the role or the database cannot take that, it says nothing. */
export function announceServing(sql: Sql, description: Description): { stop(): Promise<void> } {
  const id = randomUUID();
  const note = async (needs: string | null, stopped: boolean): Promise<boolean> => {
    const { rows } = await sql.query<{ noted: boolean }>("SELECT facet.note_serving($1, $2, $3) AS noted", [
      id,
      needs,
      stopped,
    ]);
    return rows[0]?.noted === true;
  };
  async function renew(): Promise<boolean> {
    const { ownTables, readOnlySession } = await readRole(sql);
    if (ownTables !== "open" || readOnlySession) return false;
    return (
      (await note(null, false)) ||
      note(JSON.stringify({ tables: neededTables(description), enums: enumsOf(description) }), false)
    );
  }
  let noted = renew().catch(() => false);
  const timer = setInterval(() => void (noted = noted.then(renew).catch(() => false)), EVERY_MS).unref();
  return {
    async stop() {
      clearInterval(timer);
      if (await noted) await note(null, true).catch(() => false);
    },
  };
}

/** The releases that are running. Where none is, the last one seen, which is the one that would start again. */
export async function readServing(sql: Sql): Promise<Serving[]> {
  if ((await readRole(sql)).ownTables !== "open") return [];
  if ((await sql.query("SELECT WHERE to_regclass('facet.serving') IS NOT NULL")).rowCount === 0) return [];
  const { rows } = await sql.query<Serving>(`
    WITH seen AS (SELECT *, NOT stopped AND seen_at > now() - interval '3 minutes' AS runs FROM facet.serving)
    SELECT needs -> 'tables' AS needs, needs -> 'enums' AS enums, count(*) FILTER (WHERE runs)::int AS processes, max(seen_at) AS "seenAt" FROM seen
    WHERE runs OR NOT EXISTS (SELECT FROM seen WHERE runs) AND seen_at = (SELECT max(seen_at) FROM seen)
    GROUP BY 1, 2 ORDER BY 4 DESC`);
  return rows;
}
