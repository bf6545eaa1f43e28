import type { Sql } from "@facet/model";

export async function isPaused(sql: Sql, handler: string): Promise<boolean> {
  return (
    (await sql.query("SELECT FROM facet.handler WHERE name = $1 AND paused_until > now()", [handler])).rowCount === 1
  );
}

/** Whether it is paused until an admin steps in. */
export async function isDisabled(sql: Sql, handler: string): Promise<boolean> {
  const { rowCount } = await sql.query("SELECT FROM facet.handler WHERE name = $1 AND paused_until = 'infinity'", [
    handler,
  ]);
  return rowCount === 1;
}

/** Every process stops taking the handler's changes, which go on being collected. It never shortens a pause. */
export async function pauseHandler(sql: Sql, handler: string, ms: number): Promise<void> {
  await sql.query(
    `UPDATE facet.handler SET paused_until = greatest(paused_until, coalesce(now() + $2::float8 * interval '1 ms', 'infinity'))
     WHERE name = $1`,
    [handler, ms === Infinity ? null : ms],
  );
}

export async function resumeHandler(sql: Sql, handler: string): Promise<void> {
  await sql.query("UPDATE facet.handler SET paused_until = NULL WHERE name = $1", [handler]);
}
