import { codecOf, fullSqlType, quoteName, tableName, type Column } from "@facet/model";
import { arrayText, type Statement } from "@facet/select";
import { DbNull, JsonNull } from "@prisma/client/runtime/client";

/** A value as the text that PostgreSQL reads it from. */
export class SqlText {
  constructor(readonly text: string) {}
}

/** The text of a column's whole value, or null for NULL. `use` says whether it is to be compared or stored. */
export function valueText(column: Column, value: unknown, use: Use = "toSql"): string | null {
  if (value === undefined || value === null || value === DbNull) return null;
  if (value instanceof SqlText) return value.text;
  if (value === JsonNull) return "null";
  const spell = codecOf(column)[use];
  return column.list ? arrayText((value as unknown[]).map((item) => spell(column, item))) : spell(column, value);
}

type Use = "toSql" | "toStored";

/**
 * The values of some rows in a statement. One row's are plain parameters. Several are an item of FROM, with one
 * parameter for each column however many rows there are.
 */
export class GivenRows {
  private readonly alias: string;
  private readonly lists: string[] = [];

  constructor(
    readonly statement: Statement,
    readonly count: number,
  ) {
    this.alias = count === 1 ? "" : statement.alias();
  }

  /** The place of the row at hand, from 1. */
  get place(): string {
    return this.count === 1 ? "1" : `${this.alias}.n`;
  }

  /** The item of FROM, if one is needed. It holds the values that have been asked for so far. */
  get from(): string[] {
    if (this.count === 1) return [];
    const names = this.lists.map((_, at) => `v${at + 1}`);
    if (names.length === 0)
      return [`generate_series(1, ${this.statement.typed(String(this.count), "int")}) ${this.alias} (n)`];
    return [`unnest(${this.lists.join(", ")}) WITH ORDINALITY ${this.alias} (${names.join(", ")}, n)`];
  }

  /** The same, read in the order of the values. */
  get sorted(): string[] {
    const order = [...this.lists.map((_, at) => `v${at + 1}`), "n"].join(", ");
    return this.from.map((from) => `(SELECT * FROM ${from} ORDER BY ${order}) ${this.alias}`);
  }

  /** The column's value in the row at hand, or NULL where that is undefined. */
  value(column: Column, values: readonly unknown[], use?: Use): string {
    const [first] = values;
    if (values.every((value) => value === first))
      return this.statement.nullable(valueText(column, first, use), fullSqlType(column));
    const texts = values.map((value) => valueText(column, value, use));
    // PostgreSQL has no list of lists.
    return column.list ? `${this.list(texts, "text")}::${fullSqlType(column)}` : this.list(texts, column.sqlType);
  }

  /** The same, to be compared as the column is: the empty subquery lends it the column's collation. */
  comparable(column: Column, values: readonly unknown[]): string {
    const value = this.value(column, values);
    if (!column.looseCollation) return value;
    return `coalesce(${value}, (SELECT ${quoteName(column.dbName)} FROM ${tableName(column.model)} LIMIT 0))`;
  }

  /** The value to store, for the rows that give one, and `otherwise` for the rest. */
  valueOr(column: Column, values: readonly unknown[], otherwise: string): string {
    const value = this.value(column, values, "toStored");
    if (!values.includes(undefined)) return value;
    const gives = this.list(
      values.map((one) => (one === undefined ? "f" : "t")),
      "boolean",
    );
    return `CASE WHEN ${gives} THEN ${value} ELSE ${otherwise} END`;
  }

  list(texts: readonly (string | null)[], type: string): string {
    if (this.count === 1) return this.statement.nullable(texts[0] ?? null, type);
    return `${this.alias}.v${this.lists.push(this.statement.typed(arrayText(texts), `${type}[]`))}`;
  }
}

export function fromSql(items: readonly string[], word = "FROM"): string {
  return items.length === 0 ? "" : ` ${word} ${items.join(", ")}`;
}
