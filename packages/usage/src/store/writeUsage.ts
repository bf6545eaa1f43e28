import type { Sql } from "@facet/model";
import { Ledger, type Occupied } from "../count/Ledger.js";
import type { Use } from "../Use.js";

/** The columns of the primary key cannot be null, so the lack of a name is stored as an empty one. */
function keyColumns(uses: readonly Use[]): string[][] {
  return [
    uses.map(({ coordinate }) => coordinate),
    uses.map(({ clientKind }) => clientKind),
    uses.map(({ client }) => client ?? ""),
    uses.map(({ operation }) => operation ?? ""),
  ];
}

/** The same uses, with those for which the table has no room counted under `(other)`. */
async function fitIntoTable(sql: Sql, uses: readonly Use[]): Promise<readonly Use[]> {
  const { rows: missing } = await sql.query<{ index: number }>(
    `SELECT (place - 1)::integer AS index
     FROM unnest($1::text[], $2::text[], $3::text[], $4::text[])
       WITH ORDINALITY AS sent (coordinate, client_kind, client, operation, place)
     LEFT JOIN facet.usage AS stored USING (coordinate, client_kind, client, operation) WHERE stored.count IS NULL`,
    keyColumns(uses),
  );
  if (missing.length === 0) return uses;
  const { rows: occupied } = await sql.query<Occupied>(
    `SELECT client_kind AS "clientKind", nullif(client, '') AS client, nullif(operation, '') AS operation,
       count(*)::integer AS rows
     FROM facet.usage GROUP BY client_kind, usage.client, usage.operation`,
  );
  const isNew = new Set(missing.map(({ index }) => index));
  const ledger = new Ledger(occupied);
  for (const [index, use] of uses.entries()) {
    if (isNew.has(index)) ledger.add(use);
    else ledger.addPlaced(use);
  }
  return ledger.uses;
}

/**
 * Adds all of the uses to the table, or none. Every process locks the rows in one order, so none deadlock. Those that
 * write at the same moment may each take the last of the room.
 */
export async function writeUsage(sql: Sql, counted: readonly Use[]): Promise<void> {
  const uses = await fitIntoTable(sql, counted);
  await sql.query(
    `INSERT INTO facet.usage AS stored (coordinate, client_kind, client, operation, type, field, role, count, last_used_at)
     SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[], $7::text[],
       $8::bigint[], $9::timestamptz[]) ORDER BY 1, 2, 3, 4
     ON CONFLICT (coordinate, client_kind, client, operation) DO UPDATE SET
       count = stored.count + excluded.count,
       last_used_at = greatest(stored.last_used_at, excluded.last_used_at),
       type = CASE WHEN excluded.last_used_at < stored.last_used_at THEN stored.type ELSE excluded.type END,
       field = CASE WHEN excluded.last_used_at < stored.last_used_at THEN stored.field ELSE excluded.field END,
       role = CASE WHEN excluded.last_used_at < stored.last_used_at THEN stored.role ELSE excluded.role END`,
    [
      ...keyColumns(uses),
      uses.map(({ type }) => type),
      uses.map(({ field }) => field),
      uses.map(({ role }) => role),
      uses.map(({ count }) => count),
      uses.map(({ lastUsedAt }) => lastUsedAt.toISOString()),
    ],
  );
}
