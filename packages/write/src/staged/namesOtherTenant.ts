import { tenantColumn, tenantValue, type StagedRows } from "@facet/model";
import { Statement, whereSql } from "@facet/select";
import { step } from "../sql/Step.js";
import type { WriteScope } from "../WriteScope.js";
import { constantSql } from "./stagedSql.js";

/** Whether a row writes a tenant that is not spelt as the caller's own. A mutation refuses that before it writes. */
export async function namesOtherTenant(
  scope: WriteScope,
  { model, table, where, columns }: StagedRows,
): Promise<boolean> {
  const column = tenantColumn(model);
  const [staged, own] = column ? [columns.get(column), tenantValue(scope.access.caller, column)] : [];
  if (!column || !staged || own === undefined) return false;
  const statement = new Statement();
  const differs = `${staged.value}::text COLLATE "C" IS DISTINCT FROM ${constantSql(statement, column, own)}::text`;
  const text = `SELECT 1 FROM ${table} p${whereSql(where, staged.written, differs)} LIMIT 1`;
  return scope.send(step([{ text, values: statement.values, unprepared: true }], ({ count }) => count > 0));
}
