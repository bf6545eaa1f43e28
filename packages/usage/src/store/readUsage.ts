import type { Sql } from "@facet/model";
import type { Use } from "../Use.js";

export interface UsageQuery {
  /** Only the rows that were last used at this time or later. */
  readonly since?: Date | null;
  /** A model's field in any role, or a coordinate. A model or a type gives all of its fields, and a field its arguments. */
  readonly field?: string | null;
  /** Only the rows of these. */
  readonly coordinates?: readonly string[];
  readonly take?: number;
  readonly skip?: number;
}

/** It asks the catalogue, because an error would end the caller's transaction. */
async function hasTable(sql: Sql): Promise<boolean> {
  const { rows } = await sql.query(
    "SELECT 1 FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = 'facet' AND relname = 'usage'",
  );
  return rows.length > 0;
}

/** The recorded uses, by field and then the latest first. It only reads, and finds none where there is no table yet. */
export async function readUsage(sql: Sql, query: UsageQuery = {}): Promise<Use[]> {
  if (!(await hasTable(sql))) return [];
  const { since, field, coordinates, take, skip } = query;
  // Times go as numbers, which read the same on any connection, whatever its settings and parsers.
  const { rows } = await sql.query<Omit<Use, "count" | "lastUsedAt"> & { count: string; lastUsedAt: string }>(
    `SELECT coordinate, type, field, role, client_kind AS "clientKind", nullif(client, '') AS client,
       nullif(operation, '') AS operation, count::text,
       round(extract(epoch FROM last_used_at) * 1000)::bigint::text AS "lastUsedAt"
     FROM facet.usage
     WHERE ($1::numeric IS NULL OR extract(epoch FROM last_used_at) * 1000 >= $1)
       AND ($2::text IS NULL OR $2 IN (field, coordinate, split_part(field, '.', 1), split_part(coordinate, '.', 1),
                                       split_part(coordinate, '(', 1)))
       AND ($3::text[] IS NULL OR coordinate = ANY ($3))
     ORDER BY coalesce(field, coordinate), last_used_at DESC, coordinate, client_kind, usage.client, usage.operation
     LIMIT $4 OFFSET $5`,
    [since?.getTime() ?? null, field ?? null, coordinates ?? null, take ?? null, skip ?? 0],
  );
  return rows.map((row) => ({ ...row, count: Number(row.count), lastUsedAt: new Date(Number(row.lastUsedAt)) }));
}
