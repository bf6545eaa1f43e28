import { readColumns } from "@facet/catalogue";
import { tableName, type Column, type ModelDescription, type Sql } from "@facet/model";

/** The columns that are GENERATED ALWAYS AS (...), and so never written. Prisma's datamodel does not tell them from those with a default. */
export async function computedColumns(models: readonly ModelDescription[], sql: Sql): Promise<ReadonlySet<Column>> {
  const columnsOf = await readColumns(sql, models.map(tableName));
  const isComputed = ({ model, dbName }: Column): boolean =>
    columnsOf(tableName(model)).some(({ name, computed }) => computed && name === dbName);
  return new Set(models.flatMap(({ columns }) => columns.filter(isComputed)));
}
