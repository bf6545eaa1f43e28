import {
  fullSqlType,
  historyName,
  idOf,
  linksOf,
  type Access,
  type Description,
  type Link,
  type ModelDescription,
} from "@facet/model";
import { filterSql } from "./filterSql.js";
import { allSql } from "./logic.js";
import { OperationsStatement } from "./OperationsStatement.js";
import { Recorded } from "./Recorded.js";
import { passedSinceSql, sinceChangeSql } from "./sinceChangeSql.js";
import { Source } from "./Source.js";
import { Statement } from "./Statement.js";

/**
 * The condition on a row of `wholeLogSql`, as `change`, that it is the affair of the caller's tenant alone. A change that
 * moved a row between tenants is not, and nor is one of a shared model, or a summary. Naming the `operations` whose
 * entries will all be judged changes only the cost.
 */
export function confinedSql(
  description: Description,
  access: Access,
  operations?: readonly string[],
): { text: string; values: string[] } {
  const statement = operations ? new OperationsStatement(operations) : new Statement();
  const own = (model: ModelDescription): boolean => model.history && access.administers(model);
  const when = (name: string, test: string): string => `WHEN ${statement.shared(name, "text")} THEN ${test}`;
  const cases = [
    ...description.models.filter(own).map((model) => when(historyName(model), ownRowSql(statement, model, access))),
    ...linksOf(description)
      .filter(({ relation }) => own(relation.model) || own(relation.target))
      .map((link) => when(link.name, ownLinkSql(statement, link, access))),
  ];
  const text = cases.length === 0 ? "false" : `change.kind <> 'IMPORTED' AND CASE change.model ${cases.join(" ")} END`;
  return { text, values: statement.values };
}

function ownRowSql(statement: Statement, model: ModelDescription, access: Access): string {
  const nothing = new Source(statement, model);
  const tenant = access.confinement(model);
  const holds = (json: string): string => {
    const passes = new Recorded(json, nothing, "false").passes((row) =>
      allSql([filterSql(row, tenant), sinceChangeSql(row, tenant, "change")]),
    );
    return `(${json} IS NULL OR ${passes})`;
  };
  const test = `${holds("change.before")} AND ${holds("change.after")}`;
  return `(SELECT ${test} FROM (SELECT) nothing LEFT JOIN ${nothing.table} ON false)`;
}

/** A link has no tenant of its own. The rows at its ends must still be there, and have been the tenant's or shared ever since. */
function ownLinkSql(statement: Statement, { relation, near, far }: Link, access: Access): string {
  const end = (model: ModelDescription, side: string): string => {
    const [row, id, tenant] = [new Source(statement, model), idOf(model), access.confinement(model)];
    const recorded = `(SELECT "${side}" FROM jsonb_to_record(change.key) link ("${side}" ${fullSqlType(id)}))`;
    const tests = [`${row.column(id)} = ${recorded}`, filterSql(row, tenant), sinceChangeSql(row, tenant, "change")];
    if (model.history && tenant !== true)
      tests.push(passedSinceSql(new Source(statement, model), new Map([[id, row.column(id)]]), tenant, "change"));
    return `EXISTS (SELECT FROM ${row.table} WHERE ${allSql(tests)})`;
  };
  return `${end(relation.model, near)} AND ${end(relation.target, far)}`;
}
