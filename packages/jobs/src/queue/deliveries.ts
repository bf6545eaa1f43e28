import { heardKindSql, staysDeletedSql } from "@facet/history";
import { historyName, logSql, rowHashSql } from "@facet/model";
import type { ChangeKind, Sql, Work } from "@facet/model";
import type { Queue } from "./Queue.js";

export type HandlerWork = Extract<Work, { readonly model: object }>;

const DEALT_AT_ONCE = 2_000;
const ALL_KINDS: readonly ChangeKind[] = ["CREATED", "UPDATED", "DELETED"];

/** Dealing and finishing each decide whether a row's next change needs a job, so for one handler they take turns. */
export async function lockHandler(sql: Sql, name: string): Promise<void> {
  await sql.query("SELECT pg_advisory_xact_lock(hashtext('facet.handler'), hashtext($1))", [name]);
}

/**
 * Deals a handler the next changes of the log, in the transaction of `sql`, and says whether more are left. A change gets
 * a job unless an earlier one of its row is still waiting. `admit` chooses among the ids of those of the right kinds.
 */
export async function dealChanges(
  sql: Sql,
  queue: Queue,
  work: HandlerWork,
  admit: (ids: string[]) => Promise<Iterable<string>>,
): Promise<boolean> {
  const { name, model, handler } = work;
  await lockHandler(sql, name);
  const {
    rows: [range],
  } = await sql.query<{ after: string; last: string; more: boolean }>(
    `UPDATE facet.handler h SET position = least(head, h.position + $2) FROM facet.feed, facet.handler earlier
     WHERE h.name = $1 AND h.model = $3 AND earlier.name = $1 AND h.position < head
     RETURNING earlier.position AS after, h.position AS last, h.position < head AS more`,
    [name, DEALT_AT_ONCE, historyName(model)],
  );
  if (range === undefined) return false;
  const { rows: candidates } = await sql.query<{ id: string }>(
    `SELECT id FROM ${logSql(model)} c WHERE position > $1 AND position <= $2 AND model || '' = $3 AND ${heardKindSql("$4::text")} = ANY ($5)
       AND NOT ${staysDeletedSql("$4::text")}`,
    [range.after, range.last, historyName(model), model.softDelete?.dbName ?? null, handler.options.kinds ?? ALL_KINDS],
  );
  if (candidates.length === 0) return range.more;
  const { rows: firsts } = await sql.query<{ position: string }>(
    `WITH dealt AS (
       INSERT INTO facet.delivery SELECT $1, position, ${rowHashSql(model, "key")} FROM ${logSql(model)} c WHERE id = ANY ($2) RETURNING *)
     SELECT min(position) AS position FROM dealt
     WHERE NOT EXISTS (SELECT FROM facet.delivery d WHERE d.handler = $1 AND d.row_hash = dealt.row_hash OFFSET 0) GROUP BY row_hash`,
    [name, [...(await admit(candidates.map(({ id }) => id)))]],
  );
  await queue.add(
    sql,
    work,
    firsts.map(({ position }) => ({ position: Number(position) })),
  );
  return range.more;
}

/**
 * Strikes these changes off, and gives the next change of each of their rows a job. The handler must be locked.
 * Without `work` the handler is gone from the project, so the later changes of those rows are struck off too.
 */
export async function finishDeliveries(
  sql: Sql,
  queue: Queue,
  name: string,
  work: Work | undefined,
  positions: readonly number[],
): Promise<void> {
  const { rows: gone } = await sql.query<{ row: string }>(
    "DELETE FROM facet.delivery WHERE handler = $1 AND position = ANY ($2) RETURNING row_hash AS row",
    [name, positions],
  );
  const values = [name, gone.map(({ row }) => row)];
  if (work === undefined)
    return void (await sql.query("DELETE FROM facet.delivery WHERE handler = $1 AND row_hash = ANY ($2)", values));
  const { rows: next } = await sql.query<{ position: string }>(
    `SELECT position FROM unnest($2::bigint[]) AS gone,
     LATERAL (SELECT position FROM facet.delivery WHERE handler = $1 AND row_hash = gone ORDER BY handler, row_hash, position LIMIT 1) AS next`,
    values,
  );
  await queue.add(
    sql,
    work,
    next.map(({ position }) => ({ position: Number(position) })),
  );
}
