import { isPlainObject, type Column, type ModelDescription, type Row } from "@facet/model";
import { Source } from "@facet/select";
import { ColumnOperation } from "../prepare/ColumnOperation.js";
import type { GivenRows } from "./GivenRows.js";

/** Rows that are yet to be written, so that a filter can be put to them. What they do not give is NULL. */
export class GivenSource extends Source {
  readonly values = new Map<Column, string>();

  constructor(
    private readonly given: GivenRows,
    model: ModelDescription,
    private readonly rows: readonly Row[],
  ) {
    super(given.statement, model);
  }

  override column(column: Column): string {
    if (column.sql) return super.column(column);
    let value = this.values.get(column);
    if (value === undefined) {
      value = this.given.value(
        column,
        this.rows.map((row) => knownValue(column, row[column.property])),
      );
      this.values.set(column, value);
    }
    return value;
  }
}

/** Undefined for a value that PostgreSQL will work out. */
export function knownValue({ type }: Column, value: unknown): unknown {
  return value instanceof ColumnOperation || (type !== "Json" && isPlainObject(value)) ? undefined : value;
}
