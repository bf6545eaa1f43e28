import { tableName, type Description, type Sql } from "@facet/model";
import { readColumns } from "./readColumns.js";
import { readTables } from "./readTables.js";

/** Every table has these, and a Prisma field may be mapped to one. */
export const SYSTEM_COLUMNS = ["tableoid", "xmin", "cmin", "xmax", "cmax", "ctid"];

/** The Prisma models (`Tag`) and fields (`Note.pinned`) that have no table or column in the database. */
export async function missingColumns(sql: Sql, { stored }: Description): Promise<string[]> {
  const models = [...stored.values()];
  const tableOf = await readTables(sql, models.map(tableName));
  const columnsOf = await readColumns(sql, models.map(tableName));
  return models.flatMap((model) => {
    if (tableOf(tableName(model)) === undefined) return [model.prismaName];
    const names = [...SYSTEM_COLUMNS, ...columnsOf(tableName(model)).map(({ name }) => name)];
    const missing = model.columns.filter(({ dbName }) => !names.includes(dbName));
    return missing.map(({ property }) => `${model.prismaName}.${property}`);
  });
}
