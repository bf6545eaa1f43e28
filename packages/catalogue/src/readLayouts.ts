import type { Sql } from "@facet/model";
import { readByTable } from "./readByTable.js";

export interface LayoutColumn {
  readonly name: string;
  /** It stays through a rename, and is never used again in its table. A restore gives it anew. */
  readonly number: number;
  readonly type: string;
  /** The transaction that last altered it. */
  readonly version: string;
  /** An enum's labels, by their oids. */
  readonly labels: Readonly<Record<string, string>>;
  /** Each label's oid with the transaction that last renamed it. */
  readonly labelVersions: readonly string[];
}

/** What tells a table and its columns from others, whatever their names. */
export interface Layout {
  /** Its oid. */
  readonly id: number;
  /** Names its files, which a rewrite replaces. */
  readonly storage: string;
  readonly columns: readonly LayoutColumn[];
}

export interface FoundLayout extends Layout {
  /** The first argument of the trigger that records its rows, if it has one. */
  readonly recordedAs: string | null;
}

const LAYOUTS = `
  SELECT given.id,
    (SELECT concat(pg_relation_filenode(given.id), sum(pg_relation_filenode(relid)::bigint))
     FROM pg_partition_tree(given.id)) AS storage,
    (SELECT coalesce(json_agg(json_build_object(
       'name', attname, 'number', attnum, 'version', pg_attribute.xmin::text, 'type', typname || ' ' || atttypmod,
       'labels', coalesce(labels, '{}'), 'labelVersions', coalesce(versions, '[]')) ORDER BY attnum), '[]')
     FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid,
       LATERAL (SELECT json_object_agg(pg_enum.oid, enumlabel), json_agg(concat(pg_enum.oid, ' ', pg_enum.xmin) ORDER BY pg_enum.oid)
                FROM pg_enum WHERE enumtypid IN (atttypid, typelem)) AS own (labels, versions)
     WHERE attrelid = given.id AND attnum > 0 AND NOT attisdropped) AS columns,
    (SELECT convert_from(substring(tgargs FOR position(decode('00', 'hex') IN tgargs) - 1), getdatabaseencoding())
     FROM pg_trigger WHERE tgrelid = given.id AND tgname IN ('facet_history', 'facet_deciding') AND tgparentid = 0
       AND tgnargs > 0 ORDER BY tgname DESC LIMIT 1) AS "recordedAs"
  WHERE given.id IS NOT NULL`;

/** These tables as they are now. One that does not exist is undefined. */
export async function readLayouts(
  sql: Sql,
  tables: readonly string[],
): Promise<(table: string) => FoundLayout | undefined> {
  const found = await readByTable<FoundLayout>(sql, tables, LAYOUTS);
  return (table) => found(table)[0];
}
