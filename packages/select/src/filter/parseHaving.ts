import { joinPath, type Column, type Filter, type ModelDescription, type Row } from "@facet/model";
import { comparedColumn, ROW_COUNT, type Measure } from "../measure.js";
import { columnFilter } from "./columnFilter.js";
import { addWeight, all, comparisons, parseLogic, type Parsing } from "./parseLogic.js";
import type { Reader } from "./Reader.js";

/** The API's `having` as a condition on groups. */
export function parseHaving(model: ModelDescription, input: unknown, { access, limits }: Reader, at: string): Filter {
  const parsing = { access, limits, weight: 0 };
  const parsed = parseLogic(input ?? {}, at, parsing, "groups", (kind, value, path) => {
    if (kind === "count") return measureFilter(ROW_COUNT, value, path, parsing);
    const parts = Object.entries((value ?? {}) as Row).map(([name, test]) => {
      const column = model.fields.get(name) as Column;
      access.assertComparable(column, "aggregate");
      return measureFilter({ kind, column } as Measure, test, joinPath(path, name), parsing);
    });
    return all(parts, path, parsing);
  });
  return parsed ?? true;
}

export function measureFilter(measure: Measure, input: unknown, path: string, parsing: Parsing): Filter | undefined {
  const compared = comparedColumn(measure);
  // The least value of no rows is NULL, even where the column cannot be.
  const nullable = compared === measure.column ? { ...compared, required: false } : compared;
  const test = columnFilter(nullable, input, path);
  addWeight(parsing, comparisons(test));
  return test === undefined ? test : { kind: "measure", measure, test };
}
