import type { Sql } from "@facet/model";

/** Notes that this transaction's changes after the entry `newest` undid the operation. One entry of each says so. */
export async function markUndone(sql: Sql, operation: string, newest: string): Promise<void> {
  await sql.query(
    `UPDATE facet.change SET undoes = $1 WHERE id = (
       SELECT id FROM facet.change WHERE operation = current_setting('facet.operation', true) AND id > $2 LIMIT 1)`,
    [operation, newest],
  );
  // Undoing an undo brings back what that undid, and so on down the line. Adding 0 keeps to the index of operations.
  await sql.query(
    `WITH RECURSIVE line (step, state) AS (
       SELECT $1::text COLLATE "C", true
       UNION SELECT undoes, NOT state FROM line JOIN facet.change ON operation = step WHERE undoes IS NOT NULL)
     UPDATE facet.change SET undone = state
     FROM (SELECT state, (SELECT min(id + 0) FROM facet.change WHERE operation = step) AS first FROM line) AS marks
     WHERE id = first`,
    [operation],
  );
}
