import { expressionSql, fullSqlType, hasCode, quoteName, StartupError, tableName } from "@facet/model";
import type { Column, Description, Search, Sql, SqlExpression } from "@facet/model";

const WHOLE = ["smallint", "integer", "bigint"];
const NOT_ONE_VALUE =
  "The expression must give one value for one row. Put an aggregate or a set of rows in a subquery.";

/** What an expression may give for each type of field without being rounded or misread. Anything prints as text. */
const FITTING: Readonly<Record<string, readonly string[] | undefined>> = {
  integer: WHOLE,
  bigint: WHOLE,
  numeric: [...WHOLE, "money", "real", "double precision"],
  "double precision": [...WHOLE, "numeric", "real"],
  "timestamp with time zone": ["timestamp without time zone", "date"],
  jsonb: ["json"],
};

/** Has PostgreSQL try each `@Sql` field and each `search`, and throws one error that names all the wrong ones. */
export async function checkExpressions(sql: Sql, { models }: Description): Promise<void> {
  const problems: string[] = [];
  const check = async (name: string, outcome: Promise<string | undefined>): Promise<void> => {
    const problem = await outcome.catch((error: Error) => {
      if (hasCode(error, "UNAVAILABLE")) throw error;
      const { message } = (error.cause as Error | undefined) ?? error;
      return message.endsWith("are not allowed in WHERE") ? NOT_ONE_VALUE : `PostgreSQL says: ${message}.`;
    });
    if (problem) problems.push(`${name}: ${problem}`);
  };
  for (const model of models) {
    for (const field of model.fields.values())
      if (field.kind === "column" && field.sql) await check(`${model.name}.${field.property}`, checkField(sql, field));
    if (model.search) await check(`The search of ${model.name}`, checkSearch(sql, model.search));
  }
  if (problems.length > 0) throw new StartupError("The classes' SQL does not fit the database:", { problems });
}

/** The columns go by other names here, so one that is read without `${row.name}`, and past its rule, is not found. */
async function checkField(sql: Sql, field: Column): Promise<string | undefined> {
  const [columns, values]: [string[], string[]] = [[], []];
  const write = (column: Column): string =>
    expressionSql(
      column.sql as SqlExpression,
      (read) => {
        if (read.sql) return `(${write(read)}::${fullSqlType(read)})`;
        return `t1."$${columns.push(`${quoteName(read.dbName)} AS "$${columns.length + 1}"`)}"`;
      },
      (value, type) => `$${values.push(value)}${type ? `::${type}` : ""}`,
    );
  const expression = write(field);
  // WHERE refuses an aggregate and a set of rows, and coalesce takes a domain to its base type.
  const { rows } = await sql
    .query<{ type: string }>(
      `SELECT pg_typeof(coalesce((SELECT ${expression} FROM (SELECT ${columns.join(", ")} FROM ${tableName(field.model)}) t1
       WHERE false AND ${expression} IS NULL), NULL))::text AS type`,
      values,
    )
    .catch((error: Error) => {
      const { code, message } = (error.cause ?? {}) as { code?: string; message?: string };
      throw code === "42703" ? new Error(`${message}. Name each column as \${row.name}`) : error;
    });
  const given = rows[0]?.type ?? "";
  const item = given.replace(/\[\]$/, "");
  const fits = item === field.sqlType || field.sqlType === "text" || FITTING[field.sqlType]?.includes(item);
  if (fits && field.list === (item !== given)) return undefined;
  return `The expression gives ${given}, but the field needs ${fullSqlType(field)}. Cast it, or change the type in @Field.`;
}

async function checkSearch(sql: Sql, { language }: Search): Promise<undefined> {
  await sql.query("SELECT $1::regconfig::text", [language]);
}
