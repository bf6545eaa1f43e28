import type { Column, Row } from "@facet/model";
import { fieldsSql } from "./cellSql.js";
import type { Source } from "./Source.js";
import { listText, type Statement } from "./Statement.js";

/** Keys of rows as an item of FROM, so that PostgreSQL itself says which row belongs to which key. */
export interface GivenKeys {
  /** A SELECT that gives these cells for each key, in the order of the keys. */
  each(cells: readonly string[], joins?: string): string;
  readonly from: string;
  readonly alias: string;
  /** The condition that a row has the key at hand. */
  link(source: Source): string;
}

/** `extra` is a further list, with an item for each key, which goes by the name `extra`. */
export function givenKeys(
  statement: Statement,
  key: readonly Column[],
  rows: readonly Row[],
  extra?: string,
): GivenKeys {
  const alias = statement.alias();
  const lists: string[] = [];
  const add = (column: Column, values: readonly unknown[]): string =>
    `${alias}.k${lists.push(statement.typed(listText(column, values), `${column.sqlType}[]`))}`;
  const given = key.map((column) =>
    add(
      column,
      rows.map((row) => row[column.property] ?? null),
    ),
  );
  const names = [...lists.map((_, at) => `k${at + 1}`), ...(extra ? ["extra"] : []), "n"];
  const from = `unnest(${[...lists, ...(extra ? [extra] : [])].join(", ")}) WITH ORDINALITY ${alias} (${names.join(", ")})`;
  return {
    from,
    alias,
    each: (cells, joins = "") => `SELECT ${fieldsSql(cells)} FROM ${from}${joins} ORDER BY ${alias}.n`,
    link: (source) => key.map((column, at) => `${source.column(column)} = ${given[at]}`).join(" AND ") || "false",
  };
}
