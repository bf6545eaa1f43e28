import { keepsMicroseconds, quoteName, tableName, type Column, type Relation, type Sql } from "@facet/model";
import type { Match, Stage } from "./Stage.js";

/**
 * Compares the staged rows with the stored ones, into the table `stage.plan`. Beside the stage's own columns it has
 * `stored` (whether the row exists), its key as `k0`, `k1`..., and `changed` (a 0 or 1 for each column that some row
 * gives). Foreign keys are filled in from the related rows that the file names.
 */
export async function planRows(stage: Stage, sql: Sql): Promise<void> {
  await sql.query(roughAnalysis(stage.table));
  const matches = stage.matches.length > 0 ? stage.matches : [{ columns: stage.model.key, unique: true }];
  for (const [index, match] of matches.entries()) {
    const start = index === 0 ? `CREATE TEMPORARY TABLE ${stage.plan} ON COMMIT DROP AS` : `INSERT INTO ${stage.plan}`;
    await sql.query(`${start} ${comparison(stage, match, index)}`);
  }
  await sql.query(roughAnalysis(stage.plan));
}

/** Autovacuum never sees a temporary table, and a small sample is enough to choose a join. */
function roughAnalysis(table: string): string {
  return `SET LOCAL default_statistics_target = 10; ANALYZE ${table}; SET LOCAL default_statistics_target TO DEFAULT`;
}

/** SQL for "the stored row `table` is the one that the planned row `plan` stands for". */
export function isPlannedRow({ model }: Stage, table: string, plan: string): string {
  return model.key.map((column, index) => `${table}.${quoteName(column.dbName)} = ${plan}.k${index}`).join(" AND ");
}

/** SQL for "the row `own` refers to the row `target`". */
export function refersTo(
  { foreignKey, references }: Relation,
  own: (column: Column) => string,
  target: string,
): string {
  return foreignKey
    .map((column, index) => `${own(column)} = ${target}.${quoteName((references[index] as Column).dbName)}`)
    .join(" AND ");
}

/** A value as the API shows it, in a type that has equality. */
export function comparable(column: Column, sql: string): string {
  if (column.list) return `coalesce(${sql}${column.type === "Json" ? "::jsonb[]" : ""}, '{}')::text`;
  if (column.type === "Json") return `nullif(${sql}::jsonb, 'null')`;
  if (column.nativeType === "Xml" || column.nativeType === "Citext") return `${sql}::text`;
  if (column.type === "Decimal") return `trim_scale(${sql}::numeric)`;
  return keepsMicroseconds(column) && column.nativeType !== "Timetz" ? `date_trunc('milliseconds', ${sql})` : sql;
}

function comparison(stage: Stage, match: Match, index: number): string {
  const { model, columns } = stage;
  const staged = (column: Column): string => `s.${stage.name(column)}`;
  const stored = (column: Column): string => `t.${quoteName(column.dbName)}`;
  const [firstKey] = model.key as [Column];
  const changed = columns.map((column) => {
    const differs = `${comparable(column, staged(column))} IS DISTINCT FROM ${comparable(column, stored(column))}`;
    return `(${stage.gives("s", column)} AND ${differs})::int`;
  });
  const outputs = [
    "s.*",
    `${stored(firstKey)} IS NOT NULL AS stored`,
    ...model.key.map((column, at) => `${stored(column)} AS k${at}`),
    `CASE WHEN ${stored(firstKey)} IS NULL THEN '' ELSE array_to_string(ARRAY[${changed.join(", ")}]::int[], '') END AS changed`,
  ];
  const source = `(${resolved(stage)} WHERE s.match = ${index})`;
  if (match.unique) {
    const equal = match.columns.map((column) => `${stored(column)} = ${staged(column)}`);
    return `SELECT ${outputs.join(", ")} FROM ${source} s LEFT JOIN ${tableName(model)} t ON ${equal.join(" AND ")}`;
  }
  // Equal rows are paired off one by one, so that a row which the file has twice is stored twice.
  const whole = (sqlOf: (column: Column) => string): string =>
    `md5(ROW(${match.columns.map((column) => comparable(column, sqlOf(column))).join(", ")})::text)`;
  return `WITH s AS ${source}
    SELECT ${outputs.join(", ")} FROM s
    JOIN (SELECT n, ${whole(staged)} AS digest, row_number() OVER (PARTITION BY ${whole(staged)} ORDER BY n) AS turn FROM s) own USING (n)
    LEFT JOIN (
      SELECT t.*, ${whole(stored)} AS facet_digest, row_number() OVER (PARTITION BY ${whole(stored)}) AS facet_turn
      FROM ${tableName(model)} t WHERE ${whole(stored)} IN (SELECT ${whole(staged)} FROM s)
    ) t ON t.facet_digest = own.digest AND t.facet_turn = own.turn`;
}

function resolved(stage: Stage): string {
  const relations = [...stage.references];
  const values = stage.places.map(({ column, via }, place) => {
    const at = via ? -1 : relations.findIndex(([relation]) => relation.foreignKey.includes(column));
    const relation = relations[at]?.[0];
    const referenced = relation?.references[relation.foreignKey.indexOf(column)];
    return referenced ? `coalesce(s.v${place}, r${at}.${quoteName(referenced.dbName)}) AS v${place}` : `s.v${place}`;
  });
  const joins = relations.map(([relation, columns], at) => {
    if (!relation.target.uniqueKeys.some((key) => key.columns.every((column) => columns.has(column)))) {
      throw new Error(
        `An import format must give all of a unique key to find ${stage.model.name}.${relation.property}.`,
      );
    }
    const equal = [...columns].map(
      (column) => `r${at}.${quoteName(column.dbName)} = s.${stage.name(column, relation)}`,
    );
    return `LEFT JOIN ${tableName(relation.target)} r${at} ON ${equal.join(" AND ")}`;
  });
  return `SELECT s.n, s."row", s.match, s.given, ${values.join(", ")} FROM ${stage.table} s ${joins.join(" ")}`;
}
