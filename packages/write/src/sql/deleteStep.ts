import type { Limits, StatementResult } from "@facet/model";
import { concatSql, rowCells, type Plan } from "@facet/select";
import { markRowSql, MAY_STOP, shownSql, stopUnlessSql } from "./committing.js";
import { fromSql } from "./GivenRows.js";
import type { Exclusive } from "./holdSql.js";
import { RuledRows, type Choice } from "./RuledRows.js";
import type { Step } from "./Step.js";

export interface Deletion extends Choice {
  /** What to return of each row. RETURNING sees the statement's snapshot, and so the relations as they were. */
  readonly plan?: Plan;
  /** Set where COMMIT follows in the same round trip. */
  readonly commits?: { readonly limits: Limits };
}

const STOP_UNLESS_ONE = { text: `SELECT ${stopUnlessSql("true", "''")}`, values: [], ...MAY_STOP };

export function deleteStep(deletion: Deletion, exclusive: Exclusive): Step<StatementResult> {
  const { model, plan, commits } = deletion;
  const rows = new RuledRows(deletion, exclusive);
  const { source, given } = rows;
  const where = rows.where();
  const mark = plan && commits ? `, ${markRowSql(shownSql(source, plan, commits.limits))}` : "";
  const returning = plan ? ` RETURNING ${concatSql(rowCells(source, plan))}${mark}` : "";
  const text = `DELETE FROM ${source.table}${fromSql(given.from, "USING")}${where}${returning}`;
  const statements = rows.statements(text, { writing: { action: "delete", model, columns: [] } });
  return {
    statements: commits ? [...statements, STOP_UNLESS_ONE] : statements,
    read: (results) => results[statements.length - 1] as StatementResult,
  };
}
