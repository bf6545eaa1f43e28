import { historyName, logSql, modelsByHistoryName } from "@facet/model";
import type { Change, ChangeContents, Description, Limits, ModelDescription, Row, Sql } from "@facet/model";
import { outdatedValues, recordedRow, recordedSql, type Recorded } from "./recordedRow.js";

/** A change with the rest of what the log holds of it. */
export interface LoggedChange extends Change {
  readonly at: Date;
  readonly actor: string;
}

interface Contents {
  row: Recorded | null;
  before: Recorded | null;
}

type Stored = Pick<LoggedChange, "id" | "kind" | "at" | "actor"> &
  Contents & { position: string; model: string; key: Recorded | null; large: boolean };

/** The most of a change that is read with the others. */
const SMALL_BYTES = 16_384;

/**
 * The changes of a range of positions, or at the given ones. `found` also counts those that no model stands for. A large
 * change comes without its contents, so that it costs only those who go on to read it.
 */
export async function readChanges(
  sql: Sql,
  description: Description,
  { resultBytes }: Limits,
  which: { readonly after: number; readonly end: number } | { readonly positions: readonly number[] },
): Promise<{ changes: LoggedChange[]; found: number }> {
  const ranged = "after" in which;
  const [condition, values, count] = ranged
    ? ["position > $3 AND position <= $4", [which.after, which.end], which.end - which.after]
    : ["position = ANY ($3)", [which.positions], which.positions.length];
  const marks = description.models.map((model) => [historyName(model), model.softDelete?.dbName]);
  // The stored size is known without reading the value, and rules the very large ones out.
  const isLarge = (side: string): string =>
    `CASE WHEN pg_column_size(${side}) > $2 THEN true ELSE coalesce(octet_length(${side}::text) > $2, false) END`;
  const { rows } = await sql.query<Stored>(
    `SELECT id, position, at, actor, model, heard AS kind, large, ${recordedSql("change.key")} AS key,
       ${contentsSql("heard", !ranged, "NOT large")}
     FROM ${logSql(...description.models)} change, LATERAL (SELECT ${heardKindSql("$1::jsonb ->> model")}, ${isLarge("before")} OR ${isLarge("after")} OFFSET 0) AS told (heard, large)
     WHERE ${condition} ORDER BY position`,
    // Each change has two sides, and escaping can double them.
    [JSON.stringify(Object.fromEntries(marks)), Math.floor(Math.min(SMALL_BYTES, resultBytes / 8 / count)), ...values],
  );
  const models = modelsByHistoryName(description);
  const changes = rows.flatMap(({ id, position, at, actor, kind, ...change }): LoggedChange[] => {
    const model = models.get(change.model);
    if (model === undefined) return [];
    const contents = change.large ? undefined : contentsOf(model, change);
    return [{ id, position: Number(position), at, actor, kind, model, key: recordedRow(model, change.key), contents }];
  });
  return { changes, found: rows.length };
}

/** The contents of a change, which are read now if it is a large one. Undefined once it has been pruned. */
export async function readContents(sql: Sql, change: Change, withBefore: boolean): Promise<ChangeContents | undefined> {
  if (change.contents) return change.contents;
  const text = `SELECT ${contentsSql("$2::text", withBefore, "true")} FROM ${logSql(change.model)} change WHERE id = $1`;
  const [found] = (await sql.query<Contents>(text, [change.id, change.kind])).rows;
  return found && contentsOf(change.model, found);
}

function contentsSql(kind: string, withBefore: boolean, wanted: string): string {
  const row = recordedSql(`CASE WHEN NOT (${wanted}) THEN NULL WHEN ${kind} = 'DELETED' THEN before ELSE after END`);
  const before = withBefore ? recordedSql(`CASE WHEN ${wanted} AND ${kind} = 'UPDATED' THEN before END`) : "NULL";
  return `${row} AS row, ${before} AS before`;
}

function contentsOf(model: ModelDescription, { row, before }: Contents): ChangeContents {
  return { row: withLostLabels(model, row), before: before ? withLostLabels(model, before) : undefined };
}

/** A value that its enum has lost is given as the label that was recorded. */
function withLostLabels(model: ModelDescription, recorded: Recorded | null): Row {
  const row = recordedRow(model, recorded);
  for (const [column, value] of outdatedValues(model, recorded))
    if (column.type === "Enum") row[column.property] = value;
  return row;
}

/** To those who listen, an update that sets the column of `softDelete` deletes the row, and one that clears it creates it. */
export function heardKindSql(column: string): string {
  return `CASE WHEN kind <> 'UPDATED' OR (${column}) IS NULL THEN kind WHEN after ->> (${column}) IS NOT NULL THEN 'DELETED'
    WHEN before ->> (${column}) IS NOT NULL THEN 'CREATED' ELSE kind END`;
}

/** Whether the change is to a row that `softDelete` hides both before and after it, which is no news to anyone. */
export function staysDeletedSql(column: string): string {
  const hidden = (side: string): string => `(${side} IS NULL OR ${side} ->> (${column}) IS NOT NULL)`;
  return `(kind <> 'IMPORTED' AND ${hidden("before")} AND ${hidden("after")})`;
}
