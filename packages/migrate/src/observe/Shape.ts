import { quoteName } from "@facet/model";
import type pg from "pg";

/** A database's tables and enums. Each has its number in the catalogue, which a rename leaves as it is. */
export interface Shape {
  /** The schema of the names that have none. */
  readonly home: string;
  readonly tables: readonly TableShape[];
  readonly views: readonly TableShape[];
  readonly enums: readonly EnumShape[];
}

export interface Named {
  readonly schema: string;
  readonly name: string;
}

export interface TableShape extends Named {
  readonly id: number;
  readonly partitioned: boolean;
  /** It changes when the table is rewritten. */
  readonly file: number;
  readonly columns: readonly ColumnShape[];
  readonly indexes: readonly IndexShape[];
  readonly constraints: readonly ConstraintShape[];
}

export interface ColumnShape {
  readonly id: number;
  readonly name: string;
  /** With its size, as SQL. */
  readonly type: string;
  /** That of its items, for a list. */
  readonly typeId: number;
  readonly list: boolean;
  readonly notNull: boolean;
  /** As SQL. A generated column has none. */
  readonly default: string | null;
  /** PostgreSQL gives each new row a value, in one way or another. */
  readonly filled: boolean;
}

export interface IndexShape {
  readonly id: number;
  readonly name: string;
  readonly unique: boolean;
  readonly primary: boolean;
  /** As SQL. */
  readonly keys: readonly string[];
  readonly where: string | null;
}

export interface ConstraintShape {
  readonly id: number;
  readonly name: string;
  readonly validated: boolean;
  /** Set for a check. */
  readonly check: string | null;
  readonly columns: readonly number[];
  /** The table that a foreign key refers to, and its columns. */
  readonly target: number;
  readonly references: readonly number[] | null;
}

export interface EnumShape extends Named {
  readonly id: number;
  readonly values: readonly { readonly id: number; readonly name: string }[];
}

const listOf = (select: string): string => `(SELECT coalesce(json_agg(item), '[]') FROM (${select}) item)`;
const IS_PROJECTS = "nspname !~ '^(pg_.*|information_schema|facet)$'";

const COLUMNS = `
  SELECT attnum AS id, attname AS name, format_type(atttypid, atttypmod) AS type, typcategory = 'A' AS list,
    (CASE WHEN typcategory = 'A' THEN typelem ELSE atttypid END)::bigint AS "typeId", attnotnull AS "notNull",
    CASE WHEN attgenerated = '' THEN pg_get_expr(adbin, adrelid) END AS default, atthasdef OR attidentity <> '' AS filled
  FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;
const INDEXES = `
  SELECT indexrelid::bigint AS id, relname AS name, indisunique AS unique, indisprimary AS primary,
    pg_get_expr(indpred, indrelid) AS where,
    ARRAY(SELECT pg_get_indexdef(indexrelid, n, false) FROM generate_series(1, indnkeyatts) n) AS keys
  FROM pg_index JOIN pg_class i ON i.oid = indexrelid WHERE indrelid = c.oid ORDER BY 1`;
const CONSTRAINTS = `
  SELECT oid::bigint AS id, conname AS name, convalidated AS validated, pg_get_expr(conbin, conrelid) AS check,
    coalesce(conkey, '{}') AS columns, confrelid::bigint AS target, confkey AS references
  FROM pg_constraint WHERE conrelid = c.oid AND contype IN ('c', 'f') ORDER BY 1`;
const relations = (kinds: string): string => `
  SELECT c.oid::bigint AS id, nspname AS schema, c.relname AS name, c.relkind = 'p' AS partitioned, c.relfilenode::bigint AS file,
    ${listOf(COLUMNS)} AS columns, ${listOf(INDEXES)} AS indexes, ${listOf(CONSTRAINTS)} AS constraints
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN (${kinds}) AND c.relname <> '_prisma_migrations' AND ${IS_PROJECTS} ORDER BY 2, 3`;
const ENUMS = `
  SELECT t.oid::bigint AS id, nspname AS schema, typname AS name,
    ${listOf("SELECT oid::bigint AS id, enumlabel AS name FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder")} AS values
  FROM pg_type t JOIN pg_namespace n ON n.oid = typnamespace WHERE typtype = 'e' AND ${IS_PROJECTS} ORDER BY 2, 3`;

export async function readShape(client: pg.Client, home: string): Promise<Shape> {
  const { rows } = await client.query<Omit<Shape, "home">>(
    `SELECT ${listOf(relations("'r', 'p', 'm'"))} AS tables, ${listOf(relations("'v', 'f'"))} AS views, ${listOf(ENUMS)} AS enums`,
  );
  return { home, tables: [], views: [], enums: [], ...rows[0] };
}

/** As a migration spells it, with no schema where that is the default one. */
export function sqlName({ home }: Pick<Shape, "home">, { schema, name }: Named): string {
  return (schema === home ? "" : `${quoteName(schema)}.`) + quoteName(name);
}

export function byId<T extends { readonly id: number }>(items: readonly T[] | undefined, id: number): T | undefined {
  return items?.find((item) => item.id === id);
}

export function byName<T extends Named>(items: readonly T[], { schema, name }: Named): T | undefined {
  return items.find((item) => item.schema === schema && item.name === name);
}
