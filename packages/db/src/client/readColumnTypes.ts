import { tableName, type Description, type ModelDescription, type Sql } from "@facet/model";

interface Found {
  readonly n: number;
  readonly name: string;
  readonly type: string;
  readonly loose: boolean;
  readonly hasLike: boolean;
  readonly point: string;
  readonly scale: number;
}

/** A domain or an array stands for the type at its bottom, whose values the compiler's parameters hold. */
const TYPES = `
  WITH RECURSIVE typed AS (
    SELECT n::int, attname::text AS name, atttypid AS id, attcollation
    FROM unnest($1::text[]) WITH ORDINALITY AS given (relation, n)
    JOIN pg_attribute ON attrelid = to_regclass(relation) AND attnum > 0 AND NOT attisdropped
    UNION ALL
    SELECT n, name, CASE WHEN typtype = 'd' THEN typbasetype ELSE typelem END, attcollation
    FROM typed JOIN pg_type ON pg_type.oid = id WHERE typtype = 'd' OR typcategory = 'A')
  SELECT n, name, format_type(id, -1) AS type, coalesce(NOT collisdeterministic, false) AS loose,
         current_setting('server_version_num')::int >= 180000 AS "hasLike",
         coalesce(substring(1::money::text FROM '1(\\D+)0'), '.') AS point, scale(1::money::numeric)
  FROM typed JOIN pg_type ON pg_type.oid = id AND typtype <> 'd' AND typcategory <> 'A'
  LEFT JOIN pg_collation ON pg_collation.oid = attcollation`;

/** Adds to the description what only the database knows of each column: its type's name, and how it compares. */
export async function readColumnTypes(sql: Sql, description: Description): Promise<void> {
  const models = [...description.stored.values()];
  const { rows } = await sql.query<Found>(TYPES, [models.map(tableName)]);
  for (const { n, name, type, loose, hasLike, point, scale } of rows) {
    const { columns, opaque } = models[n - 1] as ModelDescription;
    const column = [...columns, ...opaque].find(({ dbName }) => dbName === name);
    const money = type === "money" ? { point, scale } : undefined;
    if (column) Object.assign(column, { sqlType: type, looseCollation: loose ? { hasLike } : undefined, money });
  }
}
