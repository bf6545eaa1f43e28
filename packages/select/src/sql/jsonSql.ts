import { asList, isPlainObject, type Column } from "@facet/model";
import { AnyNull, DbNull, JsonNull } from "@prisma/client/runtime/client";
import { PATTERNS, referredSql, SIGNS, unknownWord } from "./columnSql.js";
import { notSql } from "./logic.js";
import type { Source } from "./Source.js";
import { arrayText } from "./Statement.js";

const SEARCHES: Readonly<Record<string, readonly [string, string] | undefined>> = {
  string_contains: PATTERNS.contains,
  string_starts_with: PATTERNS.startsWith,
  string_ends_with: PATTERNS.endsWith,
};

const ARRAY_TESTS: Readonly<Record<string, string>> = {
  array_contains: "@>",
  array_starts_with: "-> 0 =",
  array_ends_with: "-> -1 =",
};

/** The conditions of Prisma's filter on a JSON column. `reversed` says that they stand under the word NOT. */
export function jsonSql(source: Source, column: Column, filter: unknown, reversed: boolean): string[] {
  if (!isPlainObject(filter)) throw unknownWord(column, "that is a plain value. Put it under `equals`");
  const { path, mode, ...words } = filter;
  const { statement } = source;
  const given = Object.entries(words).filter(([, operand]) => operand !== undefined);
  if (given.length === 0) return [];
  const whole = source.column(column) + (column.sqlType === "json" ? "::jsonb" : "");
  const steps = path === undefined ? undefined : statement.typed(arrayText(asList(path).map(String)), "text[]");
  const subject = steps === undefined ? whole : `(${whole} #> ${steps})`;
  const text = (operand: unknown): string => JSON.stringify(operand === JsonNull ? null : operand);
  const json = (operand: unknown): string => referredSql(source, operand) ?? statement.typed(text(operand), "jsonb");
  // A value of another type matches neither the condition nor its NOT.
  const ifType = (type: string, condition: string): string =>
    reversed
      ? `(${condition} OR jsonb_typeof(${subject}) <> '${type}')`
      : `(${condition} AND jsonb_typeof(${subject}) = '${type}')`;

  function equals(operand: unknown): string {
    if (operand === DbNull) return `${subject} IS NULL`;
    if (operand === AnyNull) return `(${subject} = 'null' OR ${subject} IS NULL)`;
    if (mode !== "insensitive") return `${subject} = ${json(operand)}`;
    return `${subject}::text ILIKE ${statement.typed(text(operand), "text")}`;
  }

  return given.map(([word, operand]) => {
    if (word === "equals") return equals(operand);
    if (word === "not") return notSql(equals(operand));
    if (word in ARRAY_TESTS) return ifType("array", `${subject} ${ARRAY_TESTS[word]} ${json(operand)}`);
    if (word in SIGNS && (typeof operand === "number" || typeof operand === "string")) {
      return ifType(typeof operand, `${subject} ${SIGNS[word]} ${json(operand)}`);
    }
    const [before, after] = SEARCHES[word] ?? [];
    if (before === undefined || typeof operand !== "string") throw unknownWord(column, `${word} for this value`);
    // Without a path, Prisma searches the JSON's source, quotes included.
    const content = steps === undefined ? `${whole}::text` : `(${whole} #>> ${steps})`;
    const pattern = statement.typed(before + operand + after, "text");
    return ifType(
      "string",
      mode === "insensitive" ? `lower(${content}) LIKE lower(${pattern})` : `${content} LIKE ${pattern}`,
    );
  });
}
