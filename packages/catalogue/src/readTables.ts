import type { Sql } from "@facet/model";
import { readByTable } from "./readByTable.js";

export interface TablePlace {
  readonly schema: string;
  readonly table: string;
}

export interface CatalogueTable {
  /** Its oid. */
  readonly id: number;
  readonly kind: "ordinary" | "partitioned" | "foreign" | "view";
  /** The role has the UPDATE privilege on one of its columns at least. */
  readonly mayUpdate: boolean;
  /** The role may insert, update or delete. */
  readonly mayWrite: boolean;
  /** Where it is on: the role bypasses it, or finds the rows that its policies filter, or has no policy to read by. */
  readonly rowSecurity: "bypassed" | "filtered" | "empty" | null;
  /** It, or a table below it, has an enabled trigger on writes that is neither Facet's nor a constraint's own. */
  readonly hasTriggers: boolean;
  /** At every depth. */
  readonly partitions: readonly TablePlace[];
  /** Other tables inherit from it, which are not partitions. */
  readonly inherited: boolean;
}

const INSERT_DELETE_OR_UPDATE = 4 | 8 | 16;

const TABLES = `
  WITH RECURSIVE family (id) AS (
    SELECT given.id UNION SELECT inhrelid FROM family JOIN pg_inherits ON inhparent = family.id)
  SELECT given.id,
    CASE relkind WHEN 'r' THEN 'ordinary' WHEN 'p' THEN 'partitioned' WHEN 'f' THEN 'foreign' ELSE 'view' END AS kind,
    has_any_column_privilege(given.id, 'UPDATE') AS "mayUpdate",
    has_any_column_privilege(given.id, 'INSERT, UPDATE') OR has_table_privilege(given.id, 'DELETE') AS "mayWrite",
    CASE WHEN NOT relrowsecurity THEN NULL
      WHEN NOT row_security_active(given.id) THEN 'bypassed'
      WHEN EXISTS (SELECT FROM pg_policy, unnest(polroles) AS grantee
                   WHERE polrelid = given.id AND polpermissive AND polcmd IN ('r', '*')
                     AND CASE grantee WHEN 0 THEN true ELSE pg_has_role(grantee, 'USAGE') END) THEN 'filtered'
      ELSE 'empty' END AS "rowSecurity",
    EXISTS (SELECT FROM family JOIN pg_trigger ON tgrelid = family.id JOIN pg_proc ON pg_proc.oid = tgfoid
            JOIN pg_namespace ON pg_namespace.oid = pronamespace
            WHERE tgenabled <> 'D' AND NOT tgisinternal AND tgtype & ${INSERT_DELETE_OR_UPDATE} <> 0 AND nspname <> 'facet') AS "hasTriggers",
    (SELECT coalesce(json_agg(json_build_object('schema', nspname, 'table', part.relname)), '[]')
     FROM family JOIN pg_class part ON part.oid = family.id JOIN pg_namespace ON pg_namespace.oid = part.relnamespace
     WHERE part.relispartition AND part.oid <> given.id) AS partitions,
    relkind = 'r' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = given.id) AS inherited
  FROM pg_class WHERE pg_class.oid = given.id`;

/** These tables as they are now, and as the connection's role finds them. One that does not exist is undefined. */
export async function readTables(
  sql: Sql,
  tables: readonly string[],
): Promise<(table: string) => CatalogueTable | undefined> {
  const found = await readByTable<CatalogueTable>(sql, tables, TABLES);
  return (table) => found(table)[0];
}
