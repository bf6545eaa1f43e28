import { parseDatamodel, type SchemaFile } from "@facet/prisma";
import type pg from "pg";
import { NAME, printAlteration, printEngineScript, readAlteration, readEngineScript, unquote } from "./engineScript.js";
import type { Alteration, EngineStatement } from "./engineScript.js";

/** Each function here works around a fault in what Prisma's engine writes. */

export function mendSpelling(script: string, files: SchemaFile[]): string {
  return withQuotedValues(withTrueTypes(script), files);
}

/**
 * It misspells two types that it introspects. It writes an array of an unsupported type as `_name[]`, though
 * `_name` is the array already; and `bpchar` as `CHAR`, which holds one character and so never matches the schema.
 */
function withTrueTypes(script: string): string {
  return script.replace(
    /(?<=^ {4}"[^"]+" |ADD COLUMN +"[^"]+" |SET DATA TYPE )(?:((?:pg_catalog\.)?_\w+)\[\]|CHAR(?![\w(]))/gm,
    (_type, array: string | undefined) => array ?? "BPCHAR",
  );
}

/** It does not double an apostrophe in an enum's value. */
function withQuotedValues(script: string, files: SchemaFile[]): string {
  if (!/ (AS ENUM|ADD VALUE) /.test(script) || !files.some(([, content]) => /@map\(.*'/.test(content))) return script;
  const values = parseDatamodel(files).enums.flatMap((one) =>
    one.values.flatMap(({ dbName }) => (dbName?.includes("'") ? dbName : [])),
  );
  const escape = (line: string): string =>
    [...new Set(values)].reduce(
      (text, value) =>
        text
          .split(new RegExp(String.raw`(?<=[( ])'${value.replace(/\W/g, "\\$&")}'(?=[,);])`))
          .join(`'${value.replaceAll("'", "''")}'`),
      line,
    );
  return script.replace(/^(CREATE TYPE .* AS ENUM|ALTER TYPE .* ADD VALUE) .*/gm, escape);
}

interface StoredColumn {
  readonly type: string;
  readonly generated: boolean;
  readonly default: string | null;
  readonly sequence: string | null;
}

const STORED_COLUMN = `
  SELECT format_type(atttypid, -1) AS type, attgenerated <> '' AS generated, pg_get_expr(adbin, adrelid) AS default,
    CASE WHEN attidentity = '' THEN pg_get_serial_sequence($1, $2::text) END AS sequence
  FROM pg_attribute LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  WHERE attrelid = to_regclass($1) AND attname = $2::text AND NOT attisdropped`;
const ALTER_COLUMN = new RegExp(`^ALTER COLUMN (${NAME}) ([^]*)`);
const SERIALS: Readonly<Record<string, string>> = { SMALLSERIAL: "SMALLINT", SERIAL: "INTEGER", BIGSERIAL: "BIGINT" };

/** The faults that only the database which the script is for can show. It reads, and takes no lock. */
export async function mendForDatabase(client: pg.Client, script: string): Promise<string> {
  const statements = readEngineScript(script);
  const alterations = statements.map(({ sql }) => readAlteration(sql));
  const mended: EngineStatement[] = [];
  let swapsEnum = false;
  for (const [at, statement] of statements.entries()) {
    const alteration = alterations[at];
    if (statement.sql === "BEGIN" || statement.sql === "COMMIT") swapsEnum = statement.sql === "BEGIN";
    if (alteration === undefined) mended.push(statement);
    else
      mended.push(
        ...(await mendAlteration(client, statement, alteration, { swapsEnum, earlier: alterations[at - 1] })),
      );
  }
  const isSame = mended.length === statements.length && mended.every(({ sql }, at) => sql === statements[at]?.sql);
  return isSame ? script : printEngineScript(mended);
}

interface Place {
  /** The statement is one of those that put another enum in the place of one that loses a value. */
  readonly swapsEnum: boolean;
  readonly earlier: Alteration | undefined;
}

async function mendAlteration(
  client: pg.Client,
  statement: EngineStatement,
  { table, clauses }: Alteration,
  { swapsEnum, earlier }: Place,
): Promise<EngineStatement[]> {
  const kept: string[] = [];
  const after: EngineStatement[] = [];
  for (const clause of clauses) {
    // It renames a primary key that it has just replaced.
    const renamed = new RegExp(`^RENAME CONSTRAINT (${NAME})`).exec(clause)?.[1];
    if (renamed && earlier?.table === table && earlier.clauses.includes(`DROP CONSTRAINT ${renamed}`)) continue;
    const [, name, change = ""] = ALTER_COLUMN.exec(clause) ?? [];
    const column = name ? (await client.query<StoredColumn>(STORED_COLUMN, [table, unquote(name)])).rows[0] : undefined;
    // It converts the columns of an enum that are yet to be added.
    if (swapsEnum && name && column === undefined) continue;
    const keepsType = !swapsEnum && !clauses.some((other) => other.startsWith(`ALTER COLUMN ${name} SET DATA TYPE`));
    if (column && (await changesNoDefault(client, column, change, keepsType))) continue;
    // It takes SERIAL for a type, and leaves the sequence at its old size.
    const whole = SERIALS[change.replace("SET DATA TYPE ", "")];
    kept.push(whole ? `ALTER COLUMN ${name} SET DATA TYPE ${whole}` : clause);
    if (whole && column?.sequence) after.push({ heading: "\n", sql: `ALTER SEQUENCE ${column.sequence} AS ${whole}` });
  }
  const isSame = kept.length === clauses.length && kept.every((clause, at) => clause === clauses[at]);
  return [isSame ? statement : { ...statement, sql: printAlteration({ table, clauses: kept }) }, ...after];
}

/** It takes a generated column's expression for a default, and compares defaults by their spelling. */
async function changesNoDefault(
  client: pg.Client,
  column: StoredColumn,
  change: string,
  keepsType: boolean,
): Promise<boolean> {
  if (column.generated) return /^(DROP|SET) DEFAULT/.test(change);
  const wanted = /^SET DEFAULT ([^]*)/.exec(change)?.[1];
  if (wanted === undefined || column.default === null || !keepsType) return false;
  const both = [wanted, column.default].map((expression) => `(${expression})::${column.type}`).join(", ");
  const result = await client
    .query<{ "QUERY PLAN": [{ Plan: { Output: string[] } }] }>(`EXPLAIN (VERBOSE, FORMAT JSON) SELECT ${both}`)
    .catch(() => undefined);
  const [ours, theirs] = result?.rows[0]?.["QUERY PLAN"][0].Plan.Output ?? [];
  return ours !== undefined && ours === theirs;
}
