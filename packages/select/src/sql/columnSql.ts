import { asList, isPlainObject, sqlText, type Column } from "@facet/model";
import { notSql } from "./logic.js";
import type { Source } from "./Source.js";
import { listText } from "./Statement.js";

export const SIGNS: Readonly<Record<string, string>> = { equals: "=", lt: "<", lte: "<=", gt: ">", gte: ">=" };

/** What goes before and after the text that is sought. */
export const PATTERNS: Readonly<Record<string, readonly [string, string]>> = {
  contains: ["%", "%"],
  startsWith: ["", "%"],
  endsWith: ["%", ""],
};

export function unknownWord({ model, property }: Column, word: string): Error {
  return new Error(`${model.prismaName}.${property} has no filter ${word}.`);
}

/** The other column, where an operand is one of Prisma's references such as `prisma.post.fields.title`. */
export function referredSql(source: Source, operand: unknown): string | undefined {
  if (typeof operand !== "object" || operand === null || isPlainObject(operand)) return undefined;
  const { modelName, name } = operand as { modelName?: string; name: string };
  if (modelName === undefined) return undefined;
  const other = source.model.properties.get(name);
  if (other?.kind === "column" && modelName === source.model.prismaName) return source.column(other);
  throw new Error(`A filter on ${source.model.prismaName} can refer only to a column of the same model.`);
}

/** The conditions of Prisma's filter on one column. `subject` is the column, or an expression of its type. */
export function columnSql(source: Source, column: Column, subject: string, filter: unknown, mode?: unknown): string[] {
  if (!isPlainObject(filter)) return [wordSql(source, column, subject, "equals", filter, false)];
  const ownMode = filter.mode ?? mode;
  return Object.entries(filter).flatMap(([word, operand]) => {
    if (operand === undefined || word === "mode") return [];
    if (word !== "not") return [wordSql(source, column, subject, word, operand, ownMode === "insensitive")];
    if (operand === null) return [`${subject} IS NOT NULL`];
    const inner = isPlainObject(operand) ? operand : { equals: operand };
    // Prisma negates each word by itself, and leaves a `not` within a `not` as it is.
    return Object.entries(inner).flatMap(([innerWord, value]) => {
      const conditions = columnSql(source, column, subject, { [innerWord]: value }, ownMode);
      return innerWord === "not" && !isPlainObject(value) ? conditions : conditions.map(notSql);
    });
  });
}

function wordSql(
  source: Source,
  column: Column,
  subject: string,
  word: string,
  operand: unknown,
  caseless: boolean,
): string {
  if (operand === null && (word === "equals" || word === "in")) return `${subject} IS NULL`;
  if (operand === null && word === "notIn") return `${subject} IS NOT NULL`;
  if (column.list) return listSql(source, column, subject, word, operand);
  const { statement } = source;
  const referred = referredSql(source, operand);
  if (word === "in" || word === "notIn") {
    const values = asList(operand);
    const found = caseless
      ? `lower(${subject}) IN (SELECT lower(unnest(${referred ?? statement.typed(listText(column, values), "text[]")})))`
      : `${subject} = ANY (${referred ?? statement.list(column, values)})`;
    return word === "in" ? found : notSql(found);
  }
  const pattern = PATTERNS[word] ?? (caseless && word === "equals" ? ["", ""] : undefined);
  if (pattern) {
    const [before, after] = pattern;
    const sought = referred
      ? `('${before}' || ${referred} || '${after}')`
      : statement.typed(before + sqlText(column, operand) + after, "text");
    return likeSql(column, subject, sought, caseless);
  }
  const sign = SIGNS[word];
  if (sign === undefined) throw unknownWord(column, word);
  if (!caseless) return `${subject} ${sign} ${referred ?? statement.value(column, operand)}`;
  return `lower(${subject}) ${sign} lower(${referred ?? statement.typed(sqlText(column, operand), "text")})`;
}

/** PostgreSQL has no ILIKE under a nondeterministic collation, and LIKE only since 18. Most are there to ignore case. */
function likeSql({ looseCollation }: Column, subject: string, pattern: string, caseless: boolean): string {
  if (looseCollation && (caseless || !looseCollation.hasLike))
    return `${subject}::text COLLATE "und-x-icu" ILIKE ${pattern}`;
  // The cast drops the padding of char(n), and lets any type be searched as it is printed.
  return `${subject}::text ${caseless ? "ILIKE" : "LIKE"} ${pattern}`;
}

const LIST_SIGNS: Readonly<Record<string, string>> = { equals: "=", has: "@>", hasEvery: "@>", hasSome: "&&" };

function listSql(source: Source, column: Column, subject: string, word: string, operand: unknown): string {
  if (word === "isEmpty") return `${subject} ${operand ? "=" : "<>"} '{}'`;
  const sign = LIST_SIGNS[word];
  if (sign === undefined) throw unknownWord(column, word);
  const referred = referredSql(source, operand);
  if (referred) return `${subject} ${sign} ${word === "has" ? `ARRAY[${referred}]` : referred}`;
  return `${subject} ${sign} ${source.statement.list(column, word === "has" ? [operand] : asList(operand))}`;
}
