import { tableName, type Change, type Description, type ModelDescription, type Row, type Sql } from "@facet/model";
import { recordedRow, recordedSql, changesOfRowSql, type Recorded } from "./recordedRow.js";

export interface HistoryEntry {
  readonly id: string;
  readonly at: Date;
  readonly actor: string;
  readonly model: ModelDescription;
  readonly kind: Change["kind"];
  readonly key: Row | null;
  readonly before: Row | null;
  readonly after: Row | null;
  readonly summary: string | null;
}

export interface HistoryQuery {
  readonly model?: ModelDescription;
  /** One row of `model`. */
  readonly key?: Row;
  /** Only entries older than the one with this id. */
  readonly olderThan?: string;
  readonly take: number;
}

type Stored = Omit<HistoryEntry, "model" | "key" | "before" | "after"> & { model: string } & Record<
    "key" | "before" | "after",
    Recorded | null
  >;

/** The log has no row-level security of its own, so each recorded row is held to that of its model's table. */
function allowedSql(row: "before" | "after"): string {
  return `(${row} IS NULL OR facet.policies_allow(to_regclass($4::jsonb ->> model), ${row}))`;
}

/** The newest entries first. */
export async function readHistory(sql: Sql, description: Description, query: HistoryQuery): Promise<HistoryEntry[]> {
  const { model, key, olderThan, take } = query;
  const sameKey = model && key && changesOfRowSql(model, key, "$5");
  const tables = (model ? [model] : description.models).map((each) => [each.prismaName, tableName(each)]);
  const { rows } = await sql.query<Stored>(
    `SELECT id, at, actor, model, kind, summary,
            ${recordedSql("entry.key")} AS key, ${recordedSql("before")} AS before, ${recordedSql("after")} AS after
     FROM (SELECT * FROM facet.change
           WHERE model = ${model ? "$1" : "ANY ($1)"} AND ($2::bigint IS NULL OR id < $2) AND ${sameKey?.sql ?? "true"}
             AND ${allowedSql("before")} AND ${allowedSql("after")}
           ORDER BY id ${sameKey ? "+ 0" : ""} DESC LIMIT $3) AS entry
     ORDER BY id DESC`,
    [
      model?.prismaName ?? description.models.map(({ prismaName }) => prismaName),
      olderThan ?? null,
      take,
      JSON.stringify(Object.fromEntries(tables)),
      ...(sameKey ? [sameKey.value] : []),
    ],
  );
  return rows.map((stored) => {
    const owner = description.stored.get(stored.model) as ModelDescription;
    const read = (recorded: Recorded | null): Row | null => recorded && recordedRow(owner, recorded);
    return { ...stored, model: owner, key: read(stored.key), before: read(stored.before), after: read(stored.after) };
  });
}

export interface Activity {
  readonly day: Date;
  readonly kind: Change["kind"];
  readonly count: number;
}

/** How many changes of each kind each of the last days had, in UTC, among the newest million. */
export async function readActivity(sql: Sql, days: number): Promise<Activity[]> {
  const { rows } = await sql.query<Activity>(
    `SELECT date_trunc('day', at, 'UTC') AS day, kind, count(*)::int AS count
     FROM (SELECT at, kind FROM facet.change ORDER BY id DESC LIMIT 1000000) AS recent
     WHERE at >= date_trunc('day', now(), 'UTC') - make_interval(days => $1 - 1) GROUP BY 1, 2 ORDER BY 1, 2`,
    [days],
  );
  return rows;
}

/**
 * Records one entry for each model, in place of its rows' own for the rest of the transaction. Under a savepoint, the
 * rows are recorded as well.
 */
export async function summarizeHistory(sql: Sql, models: readonly ModelDescription[], summary: string): Promise<void> {
  const names = models.filter(({ history }) => history).map(({ prismaName }) => prismaName);
  if (names.length === 0) return;
  await sql.query(
    `WITH entries AS (
       INSERT INTO facet.change (actor, model, kind, summary)
       SELECT current_setting('facet.actor'), unnest($1::text[]), 'IMPORTED', $2)
     SELECT pg_notify('facet_change', ''), set_config('facet.summarized', 'on', true)`,
    [names, summary],
  );
}

const PRUNE_BATCH = 5_000;

/** Deletes the changes older than `days`, and notes how far the feed can no longer be resumed from. */
export async function pruneHistory(sql: Sql, days: number): Promise<void> {
  for (let full = true; full;) {
    const { rows } = await sql.query<{ count: number }>(
      `WITH gone AS (
         DELETE FROM facet.change WHERE position IS NOT NULL AND at < now() - $1 * interval '1 day'
         AND id IN (SELECT id FROM facet.change ORDER BY id LIMIT $2) RETURNING position),
       noted AS (
         UPDATE facet.feed SET pruned = greatest(pruned, (SELECT max(position) FROM gone)) WHERE EXISTS (SELECT FROM gone))
       SELECT count(*)::int AS count FROM gone`,
      [days, PRUNE_BATCH],
    );
    full = rows[0]?.count === PRUNE_BATCH;
  }
}
