import type { Sql } from "@facet/model";
import { readByTable, type ByTable } from "./readByTable.js";

export interface CatalogueColumn {
  readonly name: string;
  /** As it was declared, with its size. */
  readonly type: string;
  /** The type at the bottom of its domains and arrays, without a size. */
  readonly baseType: string;
  readonly notNull: boolean;
  /** It has a default of its own, or is computed. */
  readonly hasDefault: boolean;
  /** Set for GENERATED ALWAYS AS (...). */
  readonly computed: "stored" | "virtual" | null;
  /** The columns that a computed one is made of. */
  readonly sources: readonly string[];
  readonly identity: "always" | "by default" | null;
  /** Its collation is nondeterministic. */
  readonly looseCollation: boolean;
  /** A policy for reading its table's rows names it. */
  readonly policed: boolean;
}

/** As a join, each step would scan all of pg_type for each column. */
const BASE_TYPE = `
  WITH RECURSIVE layers (id, depth) AS (
    SELECT atttypid, 0
    UNION ALL
    SELECT (SELECT CASE WHEN typtype = 'd' THEN typbasetype WHEN typcategory = 'A' THEN typelem END
            FROM pg_type WHERE pg_type.oid = layers.id), depth + 1
    FROM layers WHERE layers.id IS NOT NULL)
  SELECT format_type(layers.id, -1) FROM layers WHERE layers.id IS NOT NULL ORDER BY depth DESC LIMIT 1`;

/** The dependency is the default's since PostgreSQL 15, and the column's own in a table made before. */
const SOURCES = `
  SELECT source.attname::text FROM pg_attrdef
  JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = adrelid
    AND (classid, objid, objsubid) IN (('pg_attrdef'::regclass, pg_attrdef.oid, 0), (refclassid, refobjid, adnum))
  JOIN pg_attribute source ON source.attrelid = refobjid AND source.attnum = refobjsubid AND source.attnum <> adnum
  WHERE adrelid = own.attrelid AND adnum = own.attnum AND own.attgenerated <> ''`;

const COLUMNS = `
  SELECT attname::text AS name, format_type(atttypid, atttypmod) AS type, (${BASE_TYPE}) AS "baseType",
    attnotnull AS "notNull", atthasdef AS "hasDefault",
    CASE attgenerated WHEN 's' THEN 'stored' WHEN 'v' THEN 'virtual' END AS computed, ARRAY(${SOURCES}) AS sources,
    CASE attidentity WHEN 'a' THEN 'always' WHEN 'd' THEN 'by default' END AS identity,
    coalesce(NOT collisdeterministic, false) AS "looseCollation",
    EXISTS (SELECT FROM pg_policy JOIN pg_depend ON classid = pg_policy.tableoid AND objid = pg_policy.oid
            WHERE polrelid = attrelid AND polcmd IN ('r', '*') AND refobjid = attrelid AND refobjsubid = attnum) AS policed
  FROM pg_attribute own LEFT JOIN pg_collation ON pg_collation.oid = attcollation
  WHERE attrelid = given.id AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

/** The columns of these tables as they are now, in their order. */
export function readColumns(sql: Sql, tables: readonly string[]): Promise<ByTable<CatalogueColumn>> {
  return readByTable(sql, tables, COLUMNS);
}
