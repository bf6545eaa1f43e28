import type pg from "pg";
import { columnNames } from "../migrate/partitionForeignKeys.js";

/** A table, view or enum, with its columns or labels. */
export interface CatalogueEntry {
  kind: "model" | "view" | "enum";
  schema: string;
  name: string;
  /** Fit for a statement. */
  quoted: string;
  members: string[];
  /** For a table in the shape of Prisma's implicit many-to-many: what its columns A and B refer to, as `schema.table`. */
  joins: string[] | null;
  comment: string | null;
  foreign: boolean;
  ofExtension: boolean;
  columns: CatalogueColumn[];
  indexes: { name: string; columns: string[]; unique: boolean; partial: boolean }[];
  foreignKeys: CatalogueForeignKey[];
}

interface CatalogueColumn {
  name: string;
  type: string;
  comment: string | null;
  /** As SQL. A generated column has none. */
  default: string | null;
  /** This role has some privilege on it, without which the engine does not see it. */
  visible: boolean;
  /** A trigger that runs before each insert names it. */
  triggered: boolean;
}

export interface CatalogueForeignKey {
  name: string;
  columns: string[];
  targetSchema: string;
  target: string;
  references: string[];
}

/** SQL that is true of an object that an extension has made. */
export function ofExtension(catalogue: string, oid: string): string {
  return `EXISTS (SELECT FROM pg_depend WHERE classid = '${catalogue}'::regclass AND objid = ${oid} AND deptype = 'e')`;
}

const list = (query: string): string => `(SELECT coalesce(json_agg(found), '[]') FROM (${query}) AS found)`;

/** The trigger's arguments count as well as its function's text, as `tsvector_update_trigger` is told its column. */
const COLUMNS = `
  SELECT attname AS name, format_type(atttypid, atttypmod) AS type, col_description(c.oid, attnum) AS comment,
    (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE adrelid = c.oid AND adnum = attnum AND attgenerated = '') AS default,
    pg_has_role(c.relowner, 'USAGE') OR has_column_privilege(c.oid, attnum, 'SELECT, INSERT, UPDATE, REFERENCES') AS visible,
    attnotnull AND EXISTS (
      SELECT FROM pg_trigger g JOIN pg_proc p ON p.oid = tgfoid WHERE tgrelid = c.oid AND tgtype & 7 = 7 AND tgenabled <> 'D'
        AND strpos(lower(prosrc || pg_get_triggerdef(g.oid)), lower(attname)) > 0) AS triggered
  FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

const INDEXES = `
  SELECT x.relname AS name, ${columnNames("c.oid", "indkey::int2[]")} AS columns, indisunique AS unique,
    indpred IS NOT NULL AS partial
  FROM pg_index JOIN pg_class x ON x.oid = indexrelid WHERE indrelid = c.oid ORDER BY 1`;

const FOREIGN_KEYS = `
  SELECT conname AS name, ${columnNames("c.oid", "conkey")} AS columns, tn.nspname AS "targetSchema", t.relname AS target,
    ${columnNames("t.oid", "confkey")} AS references
  FROM pg_constraint JOIN pg_class t ON t.oid = confrelid JOIN pg_namespace tn ON tn.oid = t.relnamespace
  WHERE conrelid = c.oid AND contype = 'f' ORDER BY 1`;

export async function readCatalogue(client: pg.Client, schemas: string[]): Promise<CatalogueEntry[]> {
  const { rows } = await client.query<CatalogueEntry>(
    `SELECT CASE WHEN c.relkind IN ('v', 'm') THEN 'view' ELSE 'model' END AS kind, n.nspname AS schema, c.relname AS name,
      format('%I.%I', n.nspname, c.relname) AS quoted,
      ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS members,
      (SELECT array_agg(tn.nspname || '.' || t.relname ORDER BY a.attname)
       FROM pg_constraint k
       JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = k.conkey[1] AND a.attname IN ('A', 'B')
       JOIN pg_class t ON t.oid = k.confrelid JOIN pg_namespace tn ON tn.oid = t.relnamespace
       WHERE k.conrelid = c.oid AND k.contype = 'f' AND starts_with(c.relname, '_')) AS joins,
      obj_description(c.oid, 'pg_class') AS comment, c.relkind = 'f' AS foreign,
      ${ofExtension("pg_class", "c.oid")} AS "ofExtension",
      ${list(COLUMNS)} AS columns, ${list(INDEXES)} AS indexes, ${list(FOREIGN_KEYS)} AS "foreignKeys"
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND NOT c.relispartition AND c.relname <> '_prisma_migrations'
      AND n.nspname = ANY ($1)
    UNION ALL
    SELECT 'enum', n.nspname, t.typname, format('%I.%I', n.nspname, t.typname),
      ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder), NULL,
      obj_description(t.oid, 'pg_type'), false, ${ofExtension("pg_type", "t.oid")}, '[]', '[]', '[]'
    FROM pg_type t JOIN pg_namespace n ON n.oid = t.typnamespace
    WHERE t.typtype = 'e' AND n.nspname = ANY ($1)
    ORDER BY name, schema`,
    [schemas],
  );
  return rows;
}
