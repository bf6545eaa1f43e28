import { implies, type FacetError, type Filter, type ModelDescription, type Row } from "@facet/model";
import {
  allSql,
  CellReader,
  concatSql,
  filterSql,
  rowCells,
  Source,
  Statement,
  TAB,
  toRow,
  whereSql,
} from "@facet/select";
import type { Plan } from "@facet/select";
import type { WriteScope } from "../WriteScope.js";
import { MAY_STOP, shownSql, stopUnlessSql } from "./committing.js";
import { fromSql, GivenRows } from "./GivenRows.js";
import { hasHandedKeySql } from "./handedKey.js";
import { holdSql } from "./holdSql.js";
import { step, type Step } from "./Step.js";
import { targetSql, withKey } from "./Target.js";

/** A condition that a row must meet once it is written, and the error if it does not. */
export interface Test {
  readonly filter: Filter;
  refusal(): FacetError;
}

export interface Verification {
  readonly model: ModelDescription;
  /** Their keys. Undefined stands for the row whose key the statement before has handed on. */
  readonly rows?: readonly Row[];
  readonly tests: readonly Test[];
  /** What to read of the one row. */
  readonly plan?: Plan;
  /** COMMIT follows in the same round trip. */
  readonly commits?: boolean;
}

/** It is worked out when it is asked for, because the write before it may turn out to have found no row. */
export interface Verdict {
  /** Throws unless every row has passed every test. */
  assertPassed(): void;
  /** Undefined where the caller may not read the row. */
  answer(): Row | undefined;
}

const PASSED: Verdict = { assertPassed: () => undefined, answer: () => undefined };

/** Tests rows that have just been written, and reads what a mutation answers with, all in one statement. */
export function verifyStep(scope: WriteScope, { model, rows, tests, plan, commits }: Verification): Step<Verdict> {
  if (rows?.length === 0 || (tests.length === 0 && !plan)) return { statements: [], read: () => PASSED };
  const statement = new Statement();
  const source = new Source(statement, model);
  const given = new GivenRows(statement, rows?.length ?? 1);
  const holding = scope.holding();
  const link = rows
    ? targetSql(
        source,
        given,
        rows.map((row) => withKey(model.key, row)),
      )
    : hasHandedKeySql(source);
  // The first cell counts the test that has failed from 1, and is 0 if the row follows.
  const cases = tests.map(
    ({ filter }, at) => `WHEN (${holdSql(source, filter, holding)}) IS NOT TRUE THEN '${at + 1}'`,
  );
  const cells = plan ? concatSql(["0", TAB, ...rowCells(source, plan)]) : "'0'";
  const readable = plan ? filterSql(source, unproved(scope, model, tests)) : "true";
  const shown = plan && commits ? shownSql(source, plan, scope.limits) : "true";
  cases.push(`WHEN ${allSql([readable, shown])} THEN ${cells} ELSE ''`);
  // A row that a trigger has moved or removed passes nothing.
  const verdict = `coalesce((SELECT CASE ${cases.join(" ")} END FROM ${source.table}${whereSql(...link)} LIMIT 1), '1')`;
  const verdicts = `FROM (SELECT ${verdict} AS verdict${fromSql(given.from)} OFFSET 0) verdicts`;
  let text = given.count === 1 ? `SELECT ${verdict}` : `SELECT verdict ${verdicts} WHERE verdict <> '0' LIMIT 1`;
  if (commits) text = `SELECT ${stopUnlessSql("left(verdict, 1) = '0'", "verdict")} ${verdicts}`;
  const own = { text, values: statement.values, unprepared: given.count > 1, ...(commits && MAY_STOP) };
  return step([own], (result) => {
    const reader = new CellReader(result.rows, scope.session.reads);
    const first = reader.cell();
    return {
      assertPassed(): void {
        const failed = tests[Number(first) - 1];
        if (failed) throw failed.refusal();
      },
      answer: () => (plan && first === "0" ? toRow(plan.selection, reader.row(plan)) : undefined),
    };
  });
}

/** Whoever may write a row may mostly read it, and then the write's rule stands for both. */
function unproved({ access }: WriteScope, model: ModelDescription, tests: readonly Test[]): Filter {
  const readable = access.rows(model, "read");
  return tests.some(({ filter }) => implies(filter, readable)) || readable;
}
