import { and, FacetError, type Filter, type Row } from "@facet/model";
import { completeRows, keyFilter, readRow, type Plan } from "@facet/select";
import type { RequestContext } from "../context/RequestContext.js";
import { writeRule } from "../write/prepareWrite.js";
import { notFound } from "../write/whyNotWritten.js";

/** The row that a write left, read in its transaction and under the read rule like any other. */
export async function readWritten({ scope }: RequestContext, plan: Plan, key: Row): Promise<Row> {
  const { model } = plan;
  const row = await readRow(scope, plan, and(keyFilter(model.key, key), scope.access.rows(model, "read")));
  if (row) return row;
  const advice = "The bulk writes return only a count, and need no such right.";
  throw new FacetError(
    "FORBIDDEN",
    `You may not read the ${model.name} that this would return, so nothing was written. ${advice}`,
  );
}

/** Where the selection is only columns, and nothing can change or hide them afterwards, the INSERT returns them. */
export async function createAndReturn(
  context: RequestContext,
  plan: Plan,
  data: Row,
): Promise<Row> {
  const { scope, writer } = context;
  const { model } = plan;
  const settled = !model.hooks.afterCreate && model.relations.every(({ property }) => !(property in data));
  if (!settled || plan.steps.length > 0 || scope.access.rows(model, "read") !== true) {
    return readWritten(context, plan, await writer.create(model, data, "data"));
  }
  const returning = model.columns.filter(({ property }) => property in plan.first.select);
  const row = await writer.create(model, data, "data", returning);
  await completeRows(scope, plan, [row]);
  return row;
}

export async function deleteAndReturn(
  context: RequestContext,
  plan: Plan,
  target: Filter,
  guard: Filter,
): Promise<Row> {
  const { scope, writer } = context;
  const { model } = plan;
  writeRule(scope.access, model, "delete");
  const row = await readRow(scope, plan, and(target, scope.access.rows(model, "read")));
  if (row === null) throw notFound(model);
  await writer.delete(model, target, guard);
  return row;
}
