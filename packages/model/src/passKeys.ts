import type { Column } from "./description.js";
import type { Sql } from "./session.js";
import { tableName } from "./sqlNames.js";

/** How far beyond a write's own rows a sequence may get before that write's transaction ends. */
const WITHIN_REACH = 10_000;

/**
 * Moves an auto-incremented column's sequence past the keys that were chosen, so that no generated key meets one. `keys`
 * is a SELECT of them. No rollback takes a sequence back, so before the commit give the number of `rows` being written:
 * then only the keys that the sequence could soon reach are passed.
 */
export async function passKeys(sql: Sql, { model, dbName }: Column, keys: string, rows?: number): Promise<void> {
  // A sequence that has not been used since it was started tells where it stands only by giving a value, which is put back.
  await sql.query(
    `WITH found AS MATERIALIZED (
       SELECT sequence, pg_sequence_last_value(sequence) AS used FROM CAST(pg_get_serial_sequence($1, $2) AS regclass) AS sequence),
     stands AS MATERIALIZED (
       SELECT sequence, used, coalesce(used, nextval(sequence) - 1) AS last FROM found
       WHERE (SELECT max(key) FROM (${keys}) chosen (key)) > coalesce(used, 0))
     SELECT CASE WHEN top > last THEN setval(sequence, greatest(top, pg_sequence_last_value(sequence)))
       WHEN used IS NULL AND pg_sequence_last_value(sequence) = last + 1 THEN setval(sequence, last + 1, false) END
     FROM stands, LATERAL (SELECT max(key) FROM (${keys}) chosen (key) WHERE $3::numeric IS NULL OR key <= last + $3) passed (top)`,
    [tableName(model), dbName, rows === undefined ? null : rows + WITHIN_REACH],
  );
}
