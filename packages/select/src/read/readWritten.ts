import { implies, type Filter, type ModelDescription, type Row } from "@facet/model";
import { keyFilter } from "../filter/keys.js";
import { toRow } from "../output/toRow.js";
import type { Plan } from "../plan/Plan.js";
import { concatSql, flagSql, TAB } from "../sql/cellSql.js";
import { filterSql } from "../sql/filterSql.js";
import { givenKeys } from "../sql/keysSql.js";
import { whereSql } from "../sql/logic.js";
import { rowCells } from "../sql/rowsSql.js";
import { Source } from "../sql/Source.js";
import type { ReadScope } from "./ReadScope.js";

export interface Written {
  /** For each test, whether every one of the rows passes it. */
  readonly passed: readonly boolean[];
  /** The selection on the only row, if one was asked for, the caller may read that row, and it passes the tests. */
  readonly row: Row | undefined;
}

/** Tests rows that have just been written, and reads what a mutation answers with, all in one statement. */
export async function readWritten(
  scope: ReadScope,
  model: ModelDescription,
  keys: readonly Row[],
  tests: readonly Filter[],
  plan?: Plan,
): Promise<Written> {
  const [only] = keys;
  if (only === undefined || (!plan && tests.length === 0)) return { passed: tests.map(() => true), row: undefined };
  const conditions = plan ? endingInReadRule(tests, scope.access.rows(model, "read")) : tests;
  const reader = await scope.run((statement) => {
    const source = new Source(statement, model);
    const cells = conditions.flatMap((condition, at) => {
      const holds = filterSql(source, condition);
      if (!plan || at < conditions.length - 1) return [flagSql(holds), TAB];
      return `CASE WHEN ${holds} THEN ${concatSql(["'true'", TAB, ...rowCells(source, plan)])} ELSE ${TAB} END`;
    });
    // A row that a trigger has moved or removed passes nothing.
    const nothing = concatSql(conditions.map(() => TAB));
    const rowSql = (link: string): string =>
      `coalesce((SELECT ${concatSql(cells)} FROM ${source.table}${whereSql(link)} LIMIT 1), ${nothing})`;
    if (keys.length === 1) return `SELECT ${rowSql(filterSql(source, keyFilter(model.key, only)))}`;
    const given = givenKeys(statement, model.key, keys);
    return given.each([rowSql(given.link(source))]);
  });
  let held = conditions.map(() => true);
  for (let left = keys.length; left > 0; left--) held = held.map((so) => reader.flag() && so);
  const row = plan && held.every(Boolean) ? toRow(plan.selection, reader.row(plan)) : undefined;
  return { passed: held.slice(0, tests.length), row };
}

/** Whoever may write a row may mostly read it, and then the write's rule stands for both. */
function endingInReadRule(tests: readonly Filter[], readable: Filter): readonly Filter[] {
  return tests.length > 0 && implies(tests.at(-1) as Filter, readable) ? tests : [...tests, readable];
}
