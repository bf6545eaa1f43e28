import { quoteName } from "@facet/model";
import type { Node, RangeVar } from "libpg-query";
import type pg from "pg";

export interface NamedTables {
  /** The table whose rows it writes, if there is one. */
  readonly targets: readonly number[];
  /** The tables that it takes those rows from, or joins them to. */
  readonly sources: readonly number[];
}

const WRITERS = ["InsertStmt", "UpdateStmt", "DeleteStmt", "MergeStmt", "CreateTableAsStmt"];
const IDS =
  "SELECT to_regclass(name)::oid::bigint::float8 AS id FROM unnest($1::text[]) name WHERE to_regclass(name) IS NOT NULL";

/**
 * The tables that a statement which writes rows names. Running it on empty tables does not show them all: a lock that
 * is held already is not taken again, an index hides a scan, and a join ends at the first table that has no rows.
 */
export async function namedTables(client: pg.Client, node: Node): Promise<NamedTables> {
  if (!WRITERS.some((kind) => kind in node)) return { targets: [], sources: [] };
  const { relation } = Object.values(node)[0] as { relation?: RangeVar };
  return { targets: await idsOf(client, relation ? [relation] : []), sources: await idsOf(client, sourcesIn(node)) };
}

/** A subquery in an expression is left out, since it mostly looks up one row. */
function sourcesIn(tree: unknown): RangeVar[] {
  if (typeof tree !== "object" || tree === null || "SubLink" in tree) return [];
  return "RangeVar" in tree ? [tree.RangeVar as RangeVar] : Object.values(tree).flatMap(sourcesIn);
}

async function idsOf(client: pg.Client, tables: readonly RangeVar[]): Promise<number[]> {
  if (tables.length === 0) return [];
  const names = tables.map(
    ({ schemaname, relname = "" }) => (schemaname ? `${quoteName(schemaname)}.` : "") + quoteName(relname),
  );
  return (await client.query<{ id: number }>(IDS, [names])).rows.map(({ id }) => id);
}
