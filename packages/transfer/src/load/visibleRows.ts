import { and, quoteName, type Access, type Column, type Filter } from "@facet/model";
import { columnVisibility } from "../columnVisibility.js";
import type { RowTest, RowTests } from "./RowTests.js";
import type { Stage } from "./Stage.js";

/** A model's stored rows as the caller sees them. Each member is SQL over the table, as `t`. */
export interface VisibleRows {
  /** Whether the caller may read the row. */
  readonly row: string;
  /** Whether it may read this column of it. */
  readable(column: Column): string;
  value(column: Column): string;
}

/** Holds good for the columns that the stage gives, on the rows that meet one of the `candidates`. */
export async function visibleRows(
  { model, columns }: Stage,
  access: Access,
  tests: RowTests,
  candidates: readonly string[],
): Promise<VisibleRows> {
  const rule = access.rows(model, "read");
  const row = (await tests.of(model, rule, candidates))("t");
  const known = new Map<Filter, RowTest>();
  const test = async (filter: Filter): Promise<string> => {
    if (!known.has(filter)) {
      const among = rule === true ? candidates : [row];
      known.set(filter, await tests.of(model, filter === true || and(rule, filter), among));
    }
    return (known.get(filter) as RowTest)("t");
  };
  const outcomes = new Map<Column, { readable: string; shown: string }>();
  for (const column of columns) {
    const { readable, shown } = columnVisibility(column, access);
    outcomes.set(column, { readable: await test(readable), shown: await test(shown) });
  }
  return {
    row,
    readable: (column) => outcomes.get(column)?.readable ?? "true",
    value(column) {
      const [stored, shown] = [`t.${quoteName(column.dbName)}`, outcomes.get(column)?.shown ?? "true"];
      return shown === "true" ? stored : `(CASE WHEN ${shown} THEN ${stored} END)`;
    },
  };
}
