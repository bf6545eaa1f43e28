import type { Sql } from "@facet/model";

/** Drops the rows that have not been used for so many days. It waits for no lock, so it cannot deadlock with a write. */
export async function pruneUsage(sql: Sql, days: number): Promise<void> {
  await sql.query(
    `DELETE FROM facet.usage WHERE (coordinate, client_kind, client, operation) IN (
       SELECT coordinate, client_kind, client, operation FROM facet.usage
       WHERE last_used_at < now() - make_interval(days => $1) FOR UPDATE SKIP LOCKED)`,
    [days],
  );
}
