import { tableName, type Column, type ModelDescription, type Sql } from "@facet/model";

/** The columns that PostgreSQL fills. Prisma's datamodel does not tell them from those with a default. */
export interface GeneratedColumns {
  /** GENERATED ALWAYS AS (...): never written. */
  readonly computed: ReadonlySet<Column>;
  /** GENERATED ALWAYS AS IDENTITY: an INSERT can override it, and an UPDATE cannot. */
  readonly identities: ReadonlySet<Column>;
}

export async function generatedColumns(models: readonly ModelDescription[], sql: Sql): Promise<GeneratedColumns> {
  const { rows } = await sql.query<{ n: number; name: string; computed: boolean }>(
    `SELECT n::int, attname::text AS name, attgenerated <> '' AS computed
     FROM unnest($1::text[]) WITH ORDINALITY AS given (relation, n) JOIN pg_attribute ON attrelid = to_regclass(relation)
     WHERE attgenerated <> '' OR attidentity = 'a'`,
    [models.map(tableName)],
  );
  const found = { computed: new Set<Column>(), identities: new Set<Column>() };
  for (const { n, name, computed } of rows) {
    const column = models[n - 1]?.columns.find(({ dbName }) => dbName === name);
    if (column) found[computed ? "computed" : "identities"].add(column);
  }
  return found;
}
