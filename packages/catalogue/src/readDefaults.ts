import { tableName, type Column, type ModelDescription, type Sql } from "@facet/model";
import { readByTable } from "./readByTable.js";

const DEFAULTS = `
  SELECT attname::text AS name,
    CASE WHEN attidentity <> '' THEN format('nextval(%L)', pg_get_serial_sequence(given.name, attname))
      ELSE coalesce(pg_get_expr(adbin, adrelid), pg_get_expr(typdefaultbin, 0)) END AS expression
  FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  WHERE attrelid = given.id AND attnum > 0 AND attgenerated = ''`;

/** How PostgreSQL prints DEFAULT NULL. An expression that only starts with NULL is printed in brackets. */
const NULL = /^NULL(::|$)/;

/**
 * The SQL that gives each column its value when an INSERT leaves it out, as the database has it now. A column that would
 * be NULL has no entry, and neither has a computed one, which cannot be given a value.
 */
export async function readDefaults(sql: Sql, model: ModelDescription): Promise<ReadonlyMap<Column, string>> {
  const table = tableName(model);
  const found = await readByTable<{ name: string; expression: string | null }>(sql, [table], DEFAULTS);
  const defaults = new Map<Column, string>();
  for (const column of [...model.columns, ...model.opaque]) {
    const expression = found(table).find(({ name }) => name === column.dbName)?.expression;
    if (expression && !NULL.test(expression)) defaults.set(column, expression);
  }
  return defaults;
}
