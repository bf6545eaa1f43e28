import { readColumns } from "@facet/catalogue";
import { tableName, type Column, type ModelDescription, type Sql } from "@facet/model";

/** The columns that PostgreSQL fills. Prisma's datamodel does not tell them from those with a default. */
export interface GeneratedColumns {
  /** GENERATED ALWAYS AS (...): never written. */
  readonly computed: ReadonlySet<Column>;
  /** GENERATED ALWAYS AS IDENTITY: an INSERT can override it, and an UPDATE cannot. */
  readonly identities: ReadonlySet<Column>;
  /** Those, and all others whose default is the database's and not Prisma Client's. */
  readonly filled: ReadonlySet<Column>;
}

export async function generatedColumns(models: readonly ModelDescription[], sql: Sql): Promise<GeneratedColumns> {
  const columnsOf = await readColumns(sql, models.map(tableName));
  const found = { computed: new Set<Column>(), identities: new Set<Column>(), filled: new Set<Column>() };
  for (const model of models) {
    for (const { name, computed, identity, hasDefault } of columnsOf(tableName(model))) {
      const column = model.columns.find(({ dbName }) => dbName === name);
      if (column === undefined) continue;
      if (computed) found.computed.add(column);
      if (identity === "always") found.identities.add(column);
      if (hasDefault || identity) found.filled.add(column);
    }
  }
  return found;
}
