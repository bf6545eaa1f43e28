import type { Sql } from "@facet/model";
import { readByTable, type ByTable } from "./readByTable.js";

export interface ForeignKey {
  /** The table that holds it: its oid, its name as PostgreSQL prints it, and the names of its triggers. */
  readonly holder: { readonly id: number; readonly name: string; readonly triggers: readonly string[] };
  /** It is a partition's copy of another. */
  readonly derived: boolean;
  /** Deleting the row that it refers to deletes or changes the rows that refer. */
  readonly spreadsDeletion: boolean;
}

const FOREIGN_KEYS = `
  SELECT json_build_object('id', conrelid::bigint, 'name', conrelid::regclass::text,
      'triggers', ARRAY(SELECT tgname FROM pg_trigger WHERE tgrelid = conrelid)) AS holder,
    conparentid <> 0 AS derived, confdeltype IN ('c', 'n', 'd') AS "spreadsDeletion"
  FROM pg_constraint WHERE confrelid = given.id`;

/** The foreign keys that refer to these tables. */
export function readForeignKeys(sql: Sql, tables: readonly string[]): Promise<ByTable<ForeignKey>> {
  return readByTable(sql, tables, FOREIGN_KEYS);
}
