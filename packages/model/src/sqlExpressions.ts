import type { Column, Search, SqlExpression } from "./description.js";

/** An `@Sql` field's expression as its author wrote it. The line break ends a comment that it may close with. */
export function expressionSql(
  { parts }: SqlExpression,
  columnSql: (column: Column) => string,
  parameter: (value: string, type: string | undefined) => string,
): string {
  const texts = parts.map((part) =>
    "text" in part ? part.text : "column" in part ? columnSql(part.column) : parameter(part.value, part.type),
  );
  return `(${texts.join("")}\n)`;
}

export function fullSqlType({ sqlType, list }: Column): string {
  return list ? `${sqlType}[]` : sqlType;
}

export function isStoredVector({ nativeType }: Column): boolean {
  return nativeType === "tsvector";
}

/** A tsvector holds one megabyte, and the index would refuse a row with more words than fit. */
const SEARCHED_CHARACTERS = 100_000;

/**
 * The words of a row. Earlier columns weigh more. Indexes in teams' migrations hold this very expression, and serve a
 * query only for as long as it stays the same. `between` is a vector to put between each two columns.
 */
export function searchVectorSql(
  { columns, language }: Search,
  columnSql: (column: Column) => string,
  between?: string,
): string {
  const vectors = columns.map((column, at) => {
    if (isStoredVector(column)) return columnSql(column);
    const text = `left(coalesce(${columnSql(column)}::text, ''), ${SEARCHED_CHARACTERS})`;
    return `setweight(to_tsvector('${language}', ${text}), '${"ABC"[at] ?? "D"}')`;
  });
  return `(${vectors.join(between ? ` || ${between} || ` : " || ")})`;
}
