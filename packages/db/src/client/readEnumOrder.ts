import { tableName, type Description, type Sql } from "@facet/model";

/**
 * Puts each enum's values in the order that PostgreSQL sorts them, which cursors must follow. It differs from the
 * schema's when a value was declared in the middle, because a migration adds it at the end.
 */
export async function readEnumOrder(sql: Sql, description: Description): Promise<void> {
  const columns = description.models.flatMap((model) => model.columns.filter(({ type }) => type === "Enum"));
  if (columns.length === 0) return;
  const { rows } = await sql.query<{ labels: string[] }>(
    `SELECT ARRAY(
       SELECT enumlabel::text FROM pg_attribute JOIN pg_enum ON enumtypid = atttypid
       WHERE attrelid = to_regclass(given.relation) AND attname = given.name ORDER BY enumsortorder) AS labels
     FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS given (relation, name, n) ORDER BY n`,
    [columns.map(({ model }) => tableName(model)), columns.map(({ dbName }) => dbName)],
  );
  columns.forEach((column, index) => {
    const labels = rows[index]?.labels ?? [];
    column.enumValues = column.enumValues.toSorted((a, b) => labels.indexOf(a.dbName) - labels.indexOf(b.dbName));
  });
}
