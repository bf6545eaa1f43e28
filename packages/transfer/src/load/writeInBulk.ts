import { quoteName, tableName, type Column, type Sql } from "@facet/model";
import { isPlannedRow } from "./planRows.js";
import type { Stage } from "./Stage.js";

/** SQL for what each column holds when a new row does not give it. */
export type Defaults = ReadonlyMap<Column, string>;

/** Undefined when a row leaves out a column whose default only Prisma Client can make, such as `uuid()`. */
export async function databaseDefaults(stage: Stage, sql: Sql): Promise<Defaults | undefined> {
  const { rows } = await sql.query<{ name: string; fallback: string | null }>(
    `SELECT attname::text AS name, CASE WHEN attidentity <> ''
        THEN format('nextval(%L)', pg_get_serial_sequence($1::text, attname)) ELSE pg_get_expr(adbin, adrelid) END AS fallback
      FROM pg_attribute LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum WHERE attrelid = $1::text::regclass`,
    [tableName(stage.model)],
  );
  const defaults = new Map<Column, string>();
  for (const column of stage.model.columns) {
    if (stage.gives("p", column) === "true") continue;
    const fallback = column.updatedAt ? NOW : rows.find(({ name }) => name === column.dbName)?.fallback;
    if (!fallback && column.hasDefault) return undefined;
    defaults.set(column, fallback ?? "NULL");
  }
  return defaults;
}

const NOW = "date_trunc('milliseconds', now())";

export async function updateInBulk(stage: Stage, sql: Sql): Promise<void> {
  const assignments = stage.model.columns.flatMap((column) => {
    const name = quoteName(column.dbName);
    const index = stage.columns.indexOf(column);
    if (index === -1) return column.updatedAt ? [`${name} = ${NOW}`] : [];
    if (stage.matches.every((match) => match.unique && match.columns.includes(column))) return [];
    const otherwise = column.updatedAt ? NOW : `t.${name}`;
    return [
      `${name} = CASE WHEN substr(p.changed, ${index + 1}, 1) = '1' THEN p.${stage.name(column)} ELSE ${otherwise} END`,
    ];
  });
  if (assignments.length === 0) return;
  await sql.query(`UPDATE ${tableName(stage.model)} t SET ${assignments.join(", ")} FROM ${stage.plan} p
    WHERE ${isPlannedRow(stage, "t", "p")} AND strpos(p.changed, '1') > 0`);
}

/** Inserts the new rows, in the file's order, in slices so that PostgreSQL's queue of key checks stays small. */
export async function createInBulk(
  stage: Stage,
  sql: Sql,
  defaults: Defaults,
  advance: (share: number) => void,
): Promise<void> {
  const { model, plan } = stage;
  const columns = model.columns.filter((column) => column.updatedAt || stage.columns.includes(column));
  const values = columns.map((column) => {
    const value = `p.${stage.name(column)}`;
    return defaults.has(column)
      ? `CASE WHEN ${stage.gives("p", column)} THEN ${value} ELSE ${defaults.get(column)} END`
      : value;
  });
  const names = columns.length > 0 ? `(${columns.map(({ dbName }) => quoteName(dbName)).join(", ")})` : "";
  // A row may refer to a later one of its own table, and keys are checked at the end of each statement.
  const slice = model.relations.some(({ target }) => target === model)
    ? stage.rows
    : Math.max(SLICE_ROWS, Math.ceil(stage.rows / 20));
  for (let start = 0; start < stage.rows; start += slice) {
    await sql.query(`INSERT INTO ${tableName(model)} ${names} OVERRIDING SYSTEM VALUE SELECT ${values.join(", ")} FROM ${plan} p
      WHERE NOT p.stored AND p.n > ${start} AND p.n <= ${start + slice} ORDER BY p.n`);
    advance(Math.min(1, (start + slice) / stage.rows));
  }
}

const SLICE_ROWS = 100_000;

/** Moves each sequence past the keys that the file gives, so that no generated key meets one of them. */
export async function passGivenKeys(stage: Stage, sql: Sql): Promise<void> {
  for (const column of stage.columns.filter(({ autoincrement }) => autoincrement)) {
    await sql.query(
      `SELECT setval(sequence, top) FROM (SELECT pg_get_serial_sequence($1, $2)::regclass AS sequence,
        max(${stage.name(column)}) AS top FROM ${stage.plan}) given WHERE top > coalesce(pg_sequence_last_value(sequence), 0)`,
      [tableName(stage.model), column.dbName],
    );
  }
}
