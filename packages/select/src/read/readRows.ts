import type { Filter, ModelDescription, Row } from "@facet/model";
import { delegateOf, findRows } from "../delegateOf.js";
import { listTooLong, type ListQuery } from "../plan/listQuery.js";
import type { PageQuery } from "../plan/pageQuery.js";
import type { Plan } from "../plan/Plan.js";
import { planOf, whereArgs } from "../plan/planSelection.js";
import { Selection } from "../walk/Selection.js";
import { completeRows } from "./completeRows.js";
import { Connection } from "./Connection.js";
import type { ReadScope } from "./ReadScope.js";

export async function readRows(scope: ReadScope, plan: Plan, { filter, args, unpaged }: ListQuery): Promise<Row[]> {
  if (filter === false) return [];
  const { model, first } = plan;
  const rows = await scope.run(() =>
    findRows(scope.prisma, model, { ...whereArgs(filter), ...args, select: first.select }),
  );
  if (unpaged && rows.length > scope.limits.listRows) throw listTooLong(model, scope.limits);
  const pending = completeRows(scope, plan, rows);
  if (pending) await pending;
  scope.send(plan, rows);
  return rows;
}

/** The row that a unique filter matches. */
export async function readRow(scope: ReadScope, plan: Plan, filter: Filter): Promise<Row | null> {
  return (await readRows(scope, plan, { filter, args: {}, unpaged: false }))[0] ?? null;
}

export async function countRows(scope: ReadScope, model: ModelDescription, filter: Filter): Promise<number> {
  return filter === false ? 0 : scope.run(() => delegateOf(scope.prisma, model).count(whereArgs(filter)));
}

export async function readConnection(scope: ReadScope, plan: Plan, page: PageQuery): Promise<Connection> {
  const probe = (query: ListQuery): Promise<Row[]> => readRows(scope, planOf(new Selection(plan.model), scope), query);
  const [rows, total, earlier, later] = await Promise.all([
    page.rows && readRows(scope, plan, page.rows),
    page.total === undefined ? undefined : countRows(scope, plan.model, page.total),
    page.earlier && probe(page.earlier),
    page.later && probe(page.later),
  ]);
  return new Connection(page, { rows, total, earlier, later });
}
