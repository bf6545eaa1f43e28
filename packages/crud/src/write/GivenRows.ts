import { quoteName, sqlText, tableName, type Column, type Row } from "@facet/model";
import { listText } from "@facet/select";

/** Rows of values as an item of FROM named `given`, with one parameter for each column. `given.n` counts them from 1. */
export class GivenRows {
  readonly parameters: unknown[] = [];
  private readonly lists: string[] = [];

  constructor(private readonly rows: readonly Row[]) {}

  /** It holds the lists that have been asked for so far. */
  get from(): string {
    const names = this.lists.map((_, at) => `v${at + 1}`);
    return `unnest(${this.lists.join(", ")}) WITH ORDINALITY given (${names.join(", ")}, n)`;
  }

  parameter(value: unknown, type: string): string {
    return `$${this.parameters.push(value)}::${type}`;
  }

  /** The column's value in the row at hand, or NULL where that leaves it out. Other `rows` must be as many. */
  value(column: Column, rows = this.rows): string {
    const texts = rows.map(({ [column.property]: value }) => {
      if (value === undefined || value === null) return null;
      return column.list ? listText(column, value as unknown[]) : sqlText(column, value);
    });
    const brackets = column.list ? "[]" : "";
    return `${this.list(texts, "text")}::${column.sqlType}${brackets}`;
  }

  /** The same, to be compared as the column is: the empty subquery lends it the column's collation. */
  comparable(column: Column): string {
    const value = this.value(column);
    if (!column.looseCollation) return value;
    return `coalesce(${value}, (SELECT ${quoteName(column.dbName)} FROM ${tableName(column.model)} LIMIT 0))`;
  }

  /** Whether the row at hand gives the column. */
  gives({ property }: Column, rows: readonly Row[]): string {
    const flags = rows.map((row) => row[property] !== undefined);
    return flags.includes(false) ? this.list(flags, "boolean") : "true";
  }

  private list(items: readonly unknown[], type: string): string {
    return `given.v${this.lists.push(this.parameter(items, `${type}[]`))}`;
  }
}
