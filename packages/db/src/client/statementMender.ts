import { textOfExactInstant, type Description } from "@facet/model";
import type { SqlQuery } from "@prisma/driver-adapter-utils";
import { LRUCache } from "lru-cache";
import { keepDigits } from "./keepDigits.js";

/** A statement cut at its LIMITs and OFFSETs, with the parameters that remain numbered afresh. */
interface Template {
  readonly parts: readonly (string | number)[];
  /** Which of Prisma's parameters remain. */
  readonly kept: readonly number[];
  /** Its latest filling. Handing on the very same string spares hashing it to find its prepared statement. */
  last?: string;
}

const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|(LIMIT |OFFSET )?\$(\d+)/g;

/** Returns the function that mends a statement which Prisma Client has written, just before it is sent. */
export function statementMender(description: Description): (query: SqlQuery) => SqlQuery {
  const withDigits = keepDigits(description);
  const templates = new LRUCache<string, Template>({
    max: 1_000,
    maxSize: 4e6,
    sizeCalculation: (_, sql) => sql.length,
    memoMethod: (sql) => cutAtLimits(sql.includes('"__prisma_data__"') ? asTextJson(withDigits(sql)) : sql),
  });

  return (query) => {
    // Prisma's reads start with a quoted name or a count. Raw SQL that does too means the same when it is mended.
    if (!/^SELECT ("|COUNT\(\*\) AS "_count|JSONB_BUILD_OBJECT\()/.test(query.sql) || query.sql.includes("$$"))
      return query;
    const template = templates.memo(query.sql);
    const { parts, kept } = template;
    let sql = "";
    for (const part of parts) {
      const text = typeof part === "string" ? part : String(query.args[part]);
      if (typeof part !== "string" && !/^\d+$/.test(text)) return query;
      sql += text;
    }
    if (sql !== template.last) template.last = sql;
    const mended: SqlQuery = { sql: template.last, args: [], argTypes: [] };
    for (const index of kept) {
      const [value, type] = [query.args[index], query.argTypes[index] as SqlQuery["argTypes"][number]];
      const isInstant = type.scalarType === "datetime" && (typeof value === "string" || value instanceof Date);
      // A stand-in of `exactInstant` is swapped for its text, typed so that the adapter leaves it alone.
      const exact = isInstant ? textOfExactInstant(value) : undefined;
      mended.args.push(exact ?? value);
      mended.argTypes.push(exact === undefined ? type : { scalarType: "string", arity: "scalar" });
    }
    return mended;
  };
}

/**
 * Prisma builds joined rows as jsonb, which PostgreSQL converts again at each level; json is only ever copied. A row
 * of over 50 columns is built in parts with `||`, which only jsonb has.
 */
function asTextJson(sql: string): string {
  if (/\|\| \(?JSONB_BUILD_OBJECT\(/.test(sql)) return sql;
  return sql.replace(/"(?:[^"]|"")*"|JSONB_(BUILD_OBJECT|AGG)\(/g, (token, name?: string) =>
    name ? `JSON_${name}(` : token,
  );
}

/** With a parameter for its LIMIT, PostgreSQL takes a prepared statement to read a tenth of the table, and plans it anew each time. */
function cutAtLimits(sql: string): Template {
  const parts: (string | number)[] = [];
  const numbers = new Map<number, number>();
  let [text, position] = ["", 0];
  for (const { 0: token, 1: clause, 2: digits, index } of sql.matchAll(TOKEN)) {
    if (digits === undefined) continue;
    const parameter = Number(digits) - 1;
    text += sql.slice(position, index);
    position = index + token.length;
    if (clause !== undefined) {
      parts.push(text + clause, parameter);
      text = "";
    } else {
      if (!numbers.has(parameter)) numbers.set(parameter, numbers.size + 1);
      text += `$${numbers.get(parameter)}`;
    }
  }
  return { parts: [...parts, text + sql.slice(position)], kept: [...numbers.keys()] };
}
