import type { Sql } from "@facet/model";
import { STATE_SQL, type JobState } from "./manageJobs.js";

export interface Depth {
  readonly name: string;
  readonly state: JobState;
  readonly count: number;
  /** How long the oldest has been due. */
  readonly seconds: number;
}

/** Changes that no worker has looked at yet are counted up to this many. */
const MOST_UNDEALT = 100_000;

/** What waits also takes in a handler's changes that have no job yet, so that it grows when no worker runs. */
export async function readDepths(sql: Sql): Promise<Depth[]> {
  const undealt = (which: string): string =>
    `SELECT name, 'WAITING', at FROM facet.handler h,
     LATERAL (SELECT at FROM facet.change c WHERE c.model || '' = h.model AND c.position ${which} ORDER BY c.position, id LIMIT ${MOST_UNDEALT}) AS c`;
  const { rows } = await sql.query<Depth>(
    `SELECT name, state, count(*)::int AS count, greatest(date_part('epoch', now() - min(since)), 0) AS seconds FROM (
       SELECT name, ${STATE_SQL} AS state, CASE state WHEN 'created' THEN start_after ELSE created_on END AS since FROM facet.job
       UNION ALL SELECT handler, 'WAITING', NULL FROM (
         SELECT handler, row_number() OVER (PARTITION BY handler, row_hash) AS turn FROM facet.delivery) AS d WHERE turn > 1
       UNION ALL ${undealt("> h.position")} UNION ALL ${undealt("IS NULL")}) AS every
     GROUP BY 1, 2`,
  );
  return rows;
}
