import { isStoredVector, linksOf, tableName } from "@facet/model";
import type { Column, Description, Lockable, ModelDescription, Search, Sql } from "@facet/model";
import { partitionKey, type Partitions } from "./partitions.js";
import { readColumns, type CatalogueColumn } from "./readColumns.js";
import { readServer, type Server } from "./readServer.js";
import { readTables, type CatalogueTable } from "./readTables.js";

/** Adds to the description what only the database knows of its tables and columns, and notes their partitions. */
export async function completeDescription(sql: Sql, description: Description, partitions: Partitions): Promise<void> {
  const models = [...description.stored.values()];
  const links = linksOf(description);
  const server = await readServer(sql);
  const tableOf = await readTables(sql, [...models.map(tableName), ...links.map(({ table }) => table)]);
  const columnsOf = await readColumns(sql, models.map(tableName));

  for (const model of models) {
    const table = tableOf(tableName(model));
    if (table === undefined) continue;
    model.lockable = lockable(table);
    model.hasTriggers = table.hasTriggers;
    for (const partition of table.partitions) partitions.set(partitionKey(partition.schema, partition.table), model);
    const stored = new Map(columnsOf(tableName(model)).map((column) => [column.name, column]));
    for (const column of [...model.columns, ...model.opaque]) {
      const found = stored.get(column.dbName);
      if (found) completeColumn(column, found, server);
    }
    if (model.search) completeSearch(model, model.search, stored);
  }
  for (const { relation, table } of links) {
    relation.linksLockable = lockable(tableOf(table));
    relation.opposite.linksLockable = relation.linksLockable;
  }
}

/** FOR UPDATE takes the UPDATE privilege, and leaves out the rows that the policies for UPDATE do. */
function lockable(table: CatalogueTable | undefined): Lockable {
  if (!table?.mayUpdate || table.kind === "view" || table.kind === "foreign") return "none";
  return table.rowSecurity === null || table.rowSecurity === "bypassed" ? "all" : "some";
}

function completeColumn(column: Column, found: CatalogueColumn, server: Server): void {
  column.sqlType = found.baseType;
  column.generated = found.computed ? "computed" : found.identity === "always" ? "identity" : undefined;
  column.looseCollation = found.looseCollation ? { hasLike: server.hasLike } : undefined;
  column.money = found.baseType === "money" ? server.money : undefined;
}

function completeSearch(model: ModelDescription, search: Search, stored: ReadonlyMap<string, CatalogueColumn>): void {
  const vector = search.columns.find(isStoredVector);
  const sources = (vector && stored.get(vector.dbName)?.sources) ?? [];
  if (sources.length > 0) search.reveals = model.columns.filter(({ dbName }) => sources.includes(dbName));
}
