import { quoteName, type Sql } from "@facet/model";
import pg from "pg";
import type { ChangedTable, TableColumn } from "./ChangedTable.js";

interface Restorable {
  readonly table: ChangedTable;
  /** Those that history has earlier values of. One that has been added since keeps its value, or gets its default. */
  readonly columns: readonly TableColumn[];
}

/**
 * Reverses each row's net change in one statement, and returns how many rows it deleted. It is SQL and not Prisma Client,
 * which would give new values to `@updatedAt` and cut microseconds off.
 */
export async function restoreAtOnce(sql: Sql, operation: string, tables: readonly ChangedTable[]): Promise<number> {
  const all = await restorable(sql, operation, tables);
  // Foreign keys are checked when a statement ends, so in one statement no order of tables is needed, and circles do no harm.
  // Unique keys are checked at once, so each step waits for the one before: deletions free values that the others take.
  const steps = [deleteSql, updateSql, insertSql].flatMap((write) => all.flatMap((one) => write(one) ?? []));
  const parts = steps.map(
    (text, n) => `s${n} AS (${text} AND ${n > 0 ? `(SELECT count(*) FROM s${n - 1}) >= 0` : "true"} RETURNING 1)`,
  );
  const counts = steps.map((_, n) => `(SELECT count(*)::int FROM s${n})`);
  const { rows } = await sql.query<{ counts: number[] }>(
    `WITH ${parts.join(", ")} SELECT ARRAY[${counts.join(", ")}] AS counts`,
    [operation],
  );
  return (rows[0]?.counts ?? []).slice(0, all.length).reduce((sum, count) => sum + count, 0);
}

/** The team's own triggers run after a row is put back, and may adjust a total that was already right. */
export async function restoreValues(sql: Sql, operation: string, tables: readonly ChangedTable[]): Promise<void> {
  for (const text of (await restorable(sql, operation, tables)).flatMap((one) => updateSql(one) ?? []))
    await sql.query(text, [operation]);
}

async function restorable(sql: Sql, operation: string, tables: readonly ChangedTable[]): Promise<Restorable[]> {
  const all: Restorable[] = [];
  for (const table of tables) {
    const { rows } = await sql.query<{ name: string }>(
      `SELECT DISTINCT jsonb_object_keys(n.before) AS name FROM ${table.net}`,
      [operation],
    );
    const columns = table.columns.filter(({ name, generated }) => !generated && rows.some((row) => row.name === name));
    all.push({ table, columns });
  }
  return all;
}

function deleteSql({ table }: Restorable): string {
  return `DELETE FROM ${table.table} t USING ${table.net} WHERE n.before IS NULL AND ${table.sameRow}`;
}

function updateSql({ table, columns }: Restorable): string | undefined {
  const changing = columns.filter(({ name, alwaysIdentity }) => !alwaysIdentity && !table.key.includes(name));
  if (changing.length === 0) return undefined;
  // A value that is as it was stays untouched, since a `json` one is recorded without its order of keys.
  const set = changing.map((column) => {
    const [name, stored] = [pg.escapeLiteral(column.name), `t.${quoteName(column.name)}`];
    const changed = `n.before ? ${name} AND (n.before -> ${name})::text IS DISTINCT FROM nullif(to_jsonb(${stored}), 'null')::text`;
    return `${quoteName(column.name)} = CASE WHEN ${changed} THEN ${valueSql(column)} ELSE ${stored} END`;
  });
  return `UPDATE ${table.table} t SET ${set.join(", ")} FROM ${earlier(table, changing)} WHERE ${table.sameRow} AND ${table.differs("n.before")}`;
}

function insertSql({ table, columns }: Restorable): string | undefined {
  if (columns.length === 0) return undefined;
  return `INSERT INTO ${table.table} (${columns.map(({ name }) => quoteName(name)).join(", ")}) OVERRIDING SYSTEM VALUE
    SELECT ${columns.map(valueSql).join(", ")} FROM ${earlier(table, columns)} WHERE n.before IS NOT NULL AND n.after IS NULL`;
}

function earlier(table: ChangedTable, columns: readonly TableColumn[]): string {
  return `${table.net} CROSS JOIN ${table.record(
    "n.before",
    "r",
    columns.map(({ name }) => name),
  )}`;
}

function valueSql({ name, json, required }: TableColumn): string {
  const recorded = `r.${quoteName(name)}`;
  if (!json) return recorded;
  if (required) return `coalesce(${recorded}, 'null')`;
  return `CASE WHEN n.lacked -> ${pg.escapeLiteral(name)} = 'null' THEN 'null' ELSE ${recorded} END`;
}
