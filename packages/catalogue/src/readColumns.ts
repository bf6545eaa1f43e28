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
  readonly alwaysIdentity: boolean;
  /** Its collation is nondeterministic. */
  readonly looseCollation: boolean;
}

const COLUMNS = `
  SELECT attname::text AS name, format_type(atttypid, atttypmod) AS type,
    (WITH RECURSIVE layers (id, depth) AS (
       SELECT atttypid, 0
       UNION ALL
       SELECT CASE typtype WHEN 'd' THEN typbasetype ELSE typelem END, depth + 1
       FROM layers JOIN pg_type ON pg_type.oid = layers.id WHERE typtype = 'd' OR typcategory = 'A')
     SELECT format_type(layers.id, -1) FROM layers ORDER BY depth DESC LIMIT 1) AS "baseType",
    attnotnull AS "notNull", atthasdef AS "hasDefault",
    CASE attgenerated WHEN 's' THEN 'stored' WHEN 'v' THEN 'virtual' END AS computed,
    attidentity = 'a' AS "alwaysIdentity", coalesce(NOT collisdeterministic, false) AS "looseCollation"
  FROM pg_attribute LEFT JOIN pg_collation ON pg_collation.oid = attcollation
  WHERE attrelid = given.id AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

/** The columns of these tables as they are now, in their order. */
export function readColumns(sql: Sql, tables: readonly string[]): Promise<ByTable<CatalogueColumn>> {
  return readByTable(sql, tables, COLUMNS);
}
