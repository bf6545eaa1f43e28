import type { Filter, ModelDescription, Row } from "@facet/model";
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
  /** The selection on the first row, if one was asked for and the caller may read that row. */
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
  const reader = await scope.run((statement) => {
    const source = new Source(statement, model);
    const cells = tests.flatMap((test) => [flagSql(filterSql(source, test)), TAB]);
    if (plan) {
      const readable = filterSql(source, scope.access.rows(model, "read"));
      cells.push(`CASE WHEN ${readable} THEN ${concatSql(["'true'", TAB, ...rowCells(source, plan)])} ELSE ${TAB} END`);
    }
    // A row that a trigger has moved or removed passes nothing.
    const nothing = concatSql(
      Array<string>(tests.length + 1)
        .fill(TAB)
        .slice(plan ? 0 : 1),
    );
    const rowSql = (link: string): string =>
      `coalesce((SELECT ${concatSql(cells)} FROM ${source.table}${whereSql(link)} LIMIT 1), ${nothing})`;
    if (keys.length === 1) return `SELECT ${rowSql(filterSql(source, keyFilter(model.key, only)))}`;
    const given = givenKeys(statement, model.key, keys);
    return given.each([rowSql(given.link(source))]);
  });
  let passed = tests.map(() => true);
  for (let left = keys.length; left > 0; left--) passed = passed.map((so) => reader.flag() && so);
  return { passed, row: plan && reader.flag() ? toRow(plan.selection, reader.row(plan)) : undefined };
}
