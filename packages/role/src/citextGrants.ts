import type { Description, Sql } from "@facet/model";

/** The grant that the models' citext columns need. Without its schema's operators, they would be compared as text is. */
export async function citextGrants(sql: Sql, { models }: Description): Promise<string[]> {
  if (!models.some(({ columns }) => columns.some(({ nativeType }) => nativeType === "Citext"))) return [];
  const { rows } = await sql.query<{ statement: string }>(`
    SELECT format('GRANT USAGE ON SCHEMA %s TO %I;', extnamespace::regnamespace, current_user) AS statement
    FROM pg_extension WHERE extname = 'citext' AND NOT has_schema_privilege(extnamespace, 'USAGE')`);
  return rows.map(({ statement }) => statement);
}
