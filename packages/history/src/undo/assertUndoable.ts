import { keyHashSql } from "@facet/model";
import type { Row, Sql } from "@facet/model";
import { recordedSql, type Recorded } from "../log/recordedRow.js";
import { assertSameColumns } from "./assertSameColumns.js";
import { cannotUndo } from "./cannotUndo.js";
import type { ChangedTable } from "./ChangedTable.js";

const HAPPENED = { CHANGED: "changed", DELETED: "been deleted", CREATED_AGAIN: "been created again" };

/** Locks the rows that the operation left in the table, and throws unless they are still so and history holds all that they were. */
export async function assertUndoable(sql: Sql, operation: string, table: ChangedTable): Promise<void> {
  const first = async <T extends Row>(text: string, ...values: unknown[]): Promise<T | undefined> =>
    (await sql.query<T>(`${text} LIMIT 1`, [operation, ...values])).rows[0];
  type Found = { key: Row; recorded: Recorded; name: string };
  const model = table.model?.name;
  const did = async (kinds: string): Promise<boolean> =>
    !!(await first(`SELECT true AS found FROM ${table.log} c WHERE ${table.entries} AND ${kinds}`));

  await assertSameColumns(sql, operation, table);
  const unfit = await first<Found>(
    `SELECT key FROM ${table.log} c WHERE ${table.entries} AND NOT key ?& $2`,
    table.key,
  );
  if (unfit) throw cannotUndo({ reason: "SCHEMA_CHANGED", model }, `${table.label} has had its key changed since.`);

  // What the database rebuilds is not lost, and a time of updating need not go back.
  const clocks = table.model?.columns.filter(({ updatedAt }) => updatedAt).map(({ dbName }) => dbName) ?? [];
  const rewritten = table.columns.filter(({ rebuilt }) => rebuilt.onUpdate).map(({ name }) => name);
  const moving = [...clocks, ...rewritten];
  const kept = ["", ...table.columns.filter(({ rebuilt }) => !rebuilt.onInsert).map(({ name }) => name)];
  const lost = (entries: string): string =>
    `SELECT n.key, ${recordedSql("n.key")} AS recorded, l.key AS name
     FROM ${table.net} JOIN ${table.log} c ON c.key = n.key AND ${entries}, jsonb_each(c.lacks) l
     WHERE l.value = 'true' AND l.key = ANY ($2) AND NOT (c.kind = 'UPDATED' AND l.key = ANY ($3))`;
  const lacking = await first<Found>(lost(`n.before IS NOT NULL AND ${table.entries}`), kept, moving);
  if (lacking) {
    const { recorded, name, key } = lacking;
    const field = name ? table.fieldName(name) : undefined;
    const modelled = table.model?.columns.some(({ dbName }) => dbName === name);
    const why = modelled ? "its class does not expose" : "its Prisma model leaves out or has as Unsupported";
    const what = field ? `${field}, which ${why},` : "a value, which jsonb cannot hold,";
    throw cannotUndo(
      { reason: "VALUE_LOST", model, key: table.keyAsText(recorded), field },
      `History lacks ${what} of ${table.describeRow(key)}.`,
    );
  }

  const { unwatched, inherited } = await table.blindSpots(sql);
  if (unwatched && (await did("kind <> 'UPDATED'")))
    throw cannotUndo(
      { reason: "NOT_RECORDED" },
      `Deleting a row of ${table.label} reaches the table ${unwatched}, of which history knows nothing.`,
    );
  if (inherited && (await did("kind = 'DELETED'")))
    throw cannotUndo(
      { reason: "NOT_RECORDED" },
      `Tables inherit from that of ${table.label}, and history lacks which of them held each row.`,
    );

  await sql.query(
    `SELECT count(*) FROM (SELECT FROM ${table.net} JOIN ${table.table} t ON ${table.sameRow} FOR UPDATE OF t) locked`,
    [operation],
  );
  const later = `c.model = $4 AND c.id > n.last AND ${keyHashSql(table, "c", "n.key")}`;
  // A time of updating moves with every change, even one that was taken back. It is a change itself only where it was set alone.
  const setAlone = `(SELECT c.before - $3::text[] = c.after - $3::text[] AND c.lacks IS NULL
    FROM ${table.log} c WHERE ${later} AND c.key = n.key ORDER BY c.id + 0 DESC LIMIT 1)`;
  const changed =
    (await first<Found & { reason: keyof typeof HAPPENED }>(
      `SELECT n.key, ${recordedSql("n.key")} AS recorded,
         CASE WHEN t.tableoid IS NULL THEN 'DELETED' WHEN n.after IS NULL THEN 'CREATED_AGAIN' ELSE 'CHANGED' END AS reason
       FROM ${table.net} LEFT JOIN ${table.table} t ON ${table.sameRow}
       WHERE CASE WHEN t.tableoid IS NULL THEN n.after IS NOT NULL WHEN n.after IS NULL THEN true
         WHEN ${table.differs("n.after - $2::text[]")} THEN ${table.differs("n.after - $3::text[]")} OR ${setAlone} IS NOT FALSE END`,
      rewritten,
      moving,
      table.name,
    )) ??
    // A row that is to go would take a later change to an unrecorded column with it.
    (await first<Found & { reason?: undefined }>(
      lost(`n.before IS NULL AND n.after IS NOT NULL AND ${later}`),
      kept,
      moving,
      table.name,
    ));
  if (changed) {
    const { reason = "CHANGED", recorded, key } = changed;
    throw cannotUndo(
      { reason, model, key: table.keyAsText(recorded) },
      `${table.describeRow(key)} has ${HAPPENED[reason]} since.`,
    );
  }
}
