import type { Sql } from "@facet/model";

/** What a worker has to do, by the names of jobs and handlers. */
export interface Due {
  readonly waiting: readonly string[];
  /** The log has changes that these handlers have not been dealt. */
  readonly behind: readonly string[];
  readonly scheduled: readonly string[];
  /** Some attempt has outlived its time. */
  readonly expired: boolean;
}

/** The one statement that an idle worker repeats. */
export async function whatIsDue(sql: Sql, names: readonly string[]): Promise<Due> {
  const { rows } = await sql.query<Due>(
    `SELECT ARRAY(SELECT given FROM unnest($1::text[]) AS given
                  WHERE EXISTS (SELECT FROM facet.job WHERE name = given AND state < 'active' AND start_after < now() OFFSET 0)) AS waiting,
       ARRAY(SELECT name FROM facet.handler WHERE name = ANY ($1) AND (position < (SELECT max(head) FROM facet.feed)
             OR EXISTS (SELECT FROM facet.change c WHERE c.position IS NULL AND c.model || '' = handler.model OFFSET 0))) AS behind,
       ARRAY(SELECT name FROM facet.cron WHERE name = ANY ($1) AND next_at <= now()) AS scheduled,
       EXISTS (SELECT FROM facet.job WHERE state = 'active' AND started_on + expire_in < now()) AS expired`,
    [names],
  );
  return rows[0] as Due;
}
