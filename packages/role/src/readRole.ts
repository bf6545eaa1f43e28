import type { Sql } from "@facet/model";

/** The role of a connection, and how it stands to Facet's own tables. */
export interface Role {
  /** Quoted. */
  readonly name: string;
  /** The session refuses every write, as a replica's does. */
  readonly readOnlySession: boolean;
  /** `closed` ones are there, but this role may not see which version they are. */
  readonly ownTables: "absent" | "closed" | "open";
  /** What it needs in order to make them, if it may not yet. */
  readonly grantToDeploy: string | null;
}

/** It asks by oid, because PostgreSQL refuses to look a name up in a schema that the role may not use. */
export async function readRole(sql: Sql): Promise<Role> {
  const { rows } = await sql.query<Role>(`
    SELECT quote_ident(current_user) AS name, current_setting('transaction_read_only')::boolean AS "readOnlySession",
      CASE WHEN c.oid IS NULL THEN 'absent'
        WHEN has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT') THEN 'open'
        ELSE 'closed' END AS "ownTables",
      CASE WHEN n.oid IS NULL AND NOT has_database_privilege(current_database(), 'CREATE')
          THEN format('GRANT CREATE ON DATABASE %I TO %I;', current_database(), current_user)
        WHEN NOT (has_schema_privilege(n.oid, 'USAGE') AND has_schema_privilege(n.oid, 'CREATE'))
          THEN format('GRANT USAGE, CREATE ON SCHEMA facet TO %I;', current_user) END AS "grantToDeploy"
    FROM (SELECT) AS one LEFT JOIN pg_namespace n ON nspname = 'facet'
    LEFT JOIN pg_class c ON relnamespace = n.oid AND relname = 'migration'`);
  return rows[0] as Role;
}
