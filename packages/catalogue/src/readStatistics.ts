import type { Sql } from "@facet/model";
import type { TablePlace } from "./readTables.js";

/** What the planner knows of a table. For a partition, `schema` and `table` name the table that it is part of. */
export interface Statistics extends TablePlace {
  readonly rows: number;
  /** The columns that an index begins with. */
  readonly indexed: readonly string[];
  /** For each column whose number of values does not grow with the table, that number. */
  readonly distinctValues: ReadonlyMap<string, number>;
}

const STATISTICS = `
  SELECT home.nspname::text AS schema, root.relname::text AS table,
    CASE WHEN c.reltuples < 0 THEN pg_stat_get_live_tuples(c.oid) ELSE c.reltuples END::float8 AS rows,
    ARRAY(SELECT a.attname::text FROM pg_index i JOIN pg_attribute a ON (a.attrelid, a.attnum) = (i.indrelid, i.indkey[0])
          WHERE i.indrelid = c.oid AND i.indisvalid AND i.indpred IS NULL) AS indexed,
    (SELECT json_agg(json_build_array(s.attname, s.n_distinct) ORDER BY s.n_distinct DESC) FROM pg_stats s
     WHERE (s.schemaname, s.tablename) = (n.nspname, c.relname) AND s.n_distinct >= 0) AS counts
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  JOIN pg_class root ON root.oid = coalesce(pg_partition_root(c.oid), c.oid)
  JOIN pg_namespace home ON home.oid = root.relnamespace
  WHERE n.nspname = $1 AND c.relname = $2`;

export async function readStatistics(sql: Sql, { schema, table }: TablePlace): Promise<Statistics | undefined> {
  type Found = Omit<Statistics, "distinctValues"> & { counts: [string, number][] | null };
  const [found] = (await sql.query<Found>(STATISTICS, [schema, table])).rows;
  return found && { ...found, distinctValues: new Map(found.counts) };
}
