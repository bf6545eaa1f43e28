import type { StatementResult } from "@facet/model";
import { concatSql, rowCells, type Plan } from "@facet/select";
import { fromSql } from "./GivenRows.js";
import type { Exclusive } from "./holdSql.js";
import { RuledRows, type Choice } from "./RuledRows.js";
import { step, type Step } from "./Step.js";

/** With a plan, it returns each row's cells. RETURNING sees the statement's snapshot, and so the relations as they were. */
export function deleteStep(choice: Choice, exclusive: Exclusive, plan?: Plan): Step<StatementResult> {
  const rows = new RuledRows(choice, exclusive);
  const { source, given } = rows;
  const where = rows.where();
  const returning = plan ? ` RETURNING ${concatSql(rowCells(source, plan))}` : "";
  const text = `DELETE FROM ${source.table}${fromSql(given.from, "USING")}${where}${returning}`;
  const writing = { action: "delete", model: choice.model, columns: [] } as const;
  return step(rows.statements(text, { writing }), (result) => result);
}
