import { readDefaults } from "@facet/catalogue";
import { passKeys, quoteName, tableName, type Column, type Session, type Sql } from "@facet/model";
import { isPlannedRow } from "./planRows.js";
import type { Stage } from "./Stage.js";

/** SQL for what each column holds when a new row does not give it. */
export type Defaults = ReadonlyMap<Column, string>;

/** Undefined when a row leaves out a column whose default only Prisma Client can make, such as `uuid()`, or a `@Preset`. */
export async function databaseDefaults(stage: Stage, sql: Sql): Promise<Defaults | undefined> {
  const stored = await readDefaults(sql, stage.model);
  const defaults = new Map<Column, string>();
  for (const column of stage.model.columns) {
    if (stage.gives("p", column) === "true") continue;
    if (column.preset) return undefined;
    if (column.hasDefault && !column.updatedAt && !stage.generated.filled.has(column)) return undefined;
    defaults.set(column, column.updatedAt ? NOW : (stored.get(column) ?? "NULL"));
  }
  return defaults;
}

const NOW = "date_trunc('milliseconds', now())";

export async function updateInBulk(stage: Stage, sql: Sql): Promise<void> {
  const fixed = new Set(stage.generated.computed);
  // PostgreSQL refuses to assign to these even the value that they have.
  for (const column of stage.columns.filter((one) => stage.generated.identities.has(one))) {
    const place = stage.columns.indexOf(column) + 1;
    const { rows } = await sql.query(`SELECT 1 FROM ${stage.plan} WHERE substr(changed, ${place}, 1) = '1' LIMIT 1`);
    if (rows.length === 0) fixed.add(column);
  }
  const assignments = stage.model.columns.flatMap((column) => {
    if (fixed.has(column)) return [];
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

/** Inserts the `count` new rows. Many go in slices, between which progress is shown and the import can be called off. */
export async function createInBulk(
  stage: Stage,
  sql: Sql,
  count: number,
  defaults: Defaults,
  advance: (share: number) => void,
): Promise<void> {
  const { model, plan } = stage;
  const columns = model.columns.filter(
    (column) => (column.updatedAt || stage.columns.includes(column)) && !stage.generated.computed.has(column),
  );
  const values = columns.map((column) => {
    const value = `p.${stage.name(column)}`;
    return defaults.has(column)
      ? `CASE WHEN ${stage.gives("p", column)} THEN ${value} ELSE ${defaults.get(column)} END`
      : value;
  });
  const names = columns.length > 0 ? `(${columns.map(({ dbName }) => quoteName(dbName)).join(", ")})` : "";
  const insert = `INSERT INTO ${tableName(model)} ${names} OVERRIDING SYSTEM VALUE SELECT ${values.join(", ")}`;
  // A row may refer to a later one of its own table, and keys are checked at the end of each statement.
  if (count <= SLICE_ROWS || model.relations.some(({ target }) => target === model)) {
    await sql.query(`${insert} FROM ${plan} p WHERE NOT p.stored ORDER BY p.n`);
    return advance(1);
  }

  // In key order, indexes grow at their ends, and the rows that foreign keys refer to are met one after another.
  const key = stage.fromFormat ? (stage.matches.find(({ unique }) => unique)?.columns ?? []) : [];
  const order = [...key.map((column) => stage.name(column)), "n"];
  const kept = ["given", ...columns.map((column) => stage.name(column))];
  const sorted = `${plan}_new`;
  await sql.query(`CREATE TEMPORARY TABLE ${sorted} ON COMMIT DROP AS
    SELECT ${kept.join(", ")} FROM ${plan} WHERE NOT stored ORDER BY ${order.join(", ")}`);
  const { rows } = await sql.query<{ pages: number }>(
    "SELECT (pg_relation_size($1::text::regclass) / current_setting('block_size')::int)::int AS pages",
    [sorted],
  );
  const { pages } = rows[0] as { pages: number };
  const slice = Math.ceil((pages * SLICE_ROWS) / count);
  // A new table holds its rows in the order written, so a range of its pages is read without scanning the rest.
  for (let start = 0; start < pages; start += slice) {
    await sql.query(`${insert} FROM ${sorted} p WHERE p.ctid >= '(${start},0)' AND p.ctid < '(${start + slice},0)'`);
    advance(Math.min(1, (start + slice) / pages));
  }
}

const SLICE_ROWS = 10_000;

/** Keeps each sequence from giving out the keys that the file gives. `draws` says that other rows need generated keys. */
export async function passGivenKeys(stage: Stage, session: Session, draws: boolean): Promise<void> {
  const { sql } = session;
  for (const column of stage.columns.filter(({ autoincrement }) => autoincrement)) {
    const keys = `SELECT ${stage.name(column)} FROM ${stage.plan}`;
    if (draws || !session.dryRun) await passKeys(sql, column, keys, stage.rows);
    const { rows } = await sql.query<{ top: string | null }>(`SELECT max(key)::text AS top FROM (${keys}) given (key)`);
    for (const { top } of rows) if (top) session.beforeCommit(() => passKeys(sql, column, `SELECT ${BigInt(top)}`));
  }
}
