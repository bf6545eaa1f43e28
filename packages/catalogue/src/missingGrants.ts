import type { Sql } from "@facet/model";

/** Privileges on a table, a view or a sequence. */
export interface Need {
  readonly schema: string;
  readonly name: string;
  readonly privileges: readonly string[];
}

/**
 * The GRANT statements that would meet these needs, those for schemas first. An INSERT also needs the sequences of its
 * table's defaults. A privilege on some columns counts as meant, and what does not exist needs none.
 */
export async function missingGrants(sql: Sql, needs: readonly Need[]): Promise<string[]> {
  const { rows } = await sql.query<{ statement: string }>(
    `WITH given AS (
       SELECT c.oid AS id, privilege, place FROM jsonb_to_recordset($1) AS need (schema name, name name, privileges text[])
       JOIN pg_namespace n ON nspname = schema JOIN pg_class c ON relnamespace = n.oid AND relname = name,
       unnest(privileges) WITH ORDINALITY AS listed (privilege, place)),
     needed AS (
       SELECT relnamespace, relname, relkind, id, privilege, place FROM (
         TABLE given UNION
         SELECT refobjid, 'USAGE', 0 FROM given JOIN pg_attrdef d ON adrelid = id AND privilege = 'INSERT'
         JOIN pg_depend ON classid = d.tableoid AND objid = d.oid AND refclassid = 'pg_class'::regclass
         JOIN pg_sequence ON seqrelid = refobjid) AS each JOIN pg_class ON pg_class.oid = id)
     SELECT 1 AS turn, format('GRANT USAGE ON SCHEMA %s TO %I;', relnamespace::regnamespace, current_user) AS statement
     FROM needed WHERE privilege <> 'USAGE' AND NOT has_schema_privilege(relnamespace, 'USAGE')
     UNION
     SELECT 2, format('GRANT %s ON %s%s TO %I;', privileges, CASE relkind WHEN 'S' THEN 'SEQUENCE ' END,
       string_agg(name, ', ' ORDER BY name), current_user)
     FROM (SELECT format('%s.%I', relnamespace::regnamespace, relname) AS name,
             CASE relkind WHEN 'S' THEN 'S' END AS relkind, string_agg(privilege, ', ' ORDER BY place) AS privileges
           FROM needed WHERE NOT CASE
             WHEN relkind = 'S' THEN has_sequence_privilege(id, privilege || ', UPDATE')
             WHEN privilege IN ('DELETE', 'TRIGGER') THEN has_table_privilege(id, privilege)
             ELSE has_any_column_privilege(id, privilege) END
           GROUP BY relnamespace, relname, needed.relkind) AS lacking
     GROUP BY privileges, relkind ORDER BY 1, 2`,
    [JSON.stringify(needs)],
  );
  return rows.map(({ statement }) => statement);
}
