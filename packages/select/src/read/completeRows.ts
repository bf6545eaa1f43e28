import type { Row } from "@facet/model";
import { listTooLong } from "../plan/listQuery.js";
import type { FieldCheck, Plan, Statement, Step } from "../plan/Plan.js";
import { partSlot } from "../plan/planSelection.js";
import { permitOf, PRISMA_COUNT } from "../walk/slots.js";
import { Connection } from "./Connection.js";
import { readByKeys } from "./readByKeys.js";
import { readMicroseconds } from "./readMicroseconds.js";
import type { ReadScope } from "./ReadScope.js";

/**
 * Finishes rows that a plan's first statement has read: puts each relation in its slot, runs the follow-ups,
 * applies field rules, and does the same for the rows below. It returns no promise when there is nothing to wait for.
 */
export function completeRows(scope: ReadScope, plan: Plan, rows: readonly Row[]): Promise<unknown> | undefined {
  if (rows.length === 0) return undefined;
  scope.hold(rows.length);
  const pending: (Promise<unknown> | undefined)[] = [];
  try {
    // The first statement's steps go first: a follow-up may take the slot that Prisma put one of them in.
    for (const step of plan.first.steps) pending.push(takeStep(scope, step, rows, (row) => row));
  } catch (error) {
    void Promise.allSettled(pending);
    throw error;
  }
  for (const statement of plan.followUps) pending.push(followUp(scope, plan, statement, rows));
  for (const check of plan.checks) pending.push(permit(scope, check, rows));
  if (plan.instants.length > 0) pending.push(readMicroseconds(scope, plan, rows));

  if (pending.some(Boolean)) return Promise.all(pending).then(() => finish(plan, rows));
  finish(plan, rows);
  return undefined;
}

async function followUp(scope: ReadScope, plan: Plan, statement: Statement, rows: readonly Row[]): Promise<void> {
  const sourceOf = await readByKeys(scope, plan.model, rows, statement.filter, statement.select);
  await Promise.all(statement.steps.map(async (step) => takeStep(scope, step, rows, sourceOf)));
}

function takeStep(
  scope: ReadScope,
  { slot, relation, plan, unpaged }: Step,
  rows: readonly Row[],
  sourceOf: (row: Row) => Row | undefined,
): Promise<unknown> | undefined {
  const { property, list } = relation;
  if (plan === undefined) {
    if (slot.startsWith(PRISMA_COUNT)) return undefined;
    for (const row of rows) row[slot] = (sourceOf(row)?._count as Row | undefined)?.[property] ?? 0;
    return undefined;
  }
  // Equal rows share what a follow-up read, and it must be completed only once.
  const children: Row[] = [];
  const seen = new Set<Row>();
  for (const row of rows) {
    const source = sourceOf(row);
    const value = (source?.[property] ?? (list ? [] : null)) as Row[] | Row | null;
    row[slot] = value;
    if (source === undefined || value === null) continue;
    if (source !== row && seen.size === seen.add(source).size) continue;
    if (!Array.isArray(value)) children.push(value);
    else if (unpaged && value.length > scope.limits.listRows) throw listTooLong(plan.model, scope.limits);
    else for (const child of value) children.push(child);
  }
  return completeRows(scope, plan, children);
}

function permit(
  scope: ReadScope,
  { field, filter, test }: FieldCheck,
  rows: readonly Row[],
): Promise<void> | undefined {
  const mark = (allows: (row: Row) => unknown): void => {
    for (const row of rows) if (allows(row)) Object.assign(row, { [permitOf(field)]: true });
  };
  if (test === undefined) return readByKeys(scope, field.model, rows, filter, {}).then(mark);
  mark(test);
  return undefined;
}

function finish({ checks, connections }: Plan, rows: readonly Row[]): void {
  for (const { field } of checks) {
    if (field.kind === "computed") continue;
    // Computed fields and hand-written resolvers see the row too, so a withheld value is taken off it.
    const nothing = field.kind === "relation" && field.list ? [] : null;
    for (const row of rows) if (!(permitOf(field) in row)) row[field.property] = nothing;
  }
  for (const { slot, page } of connections) {
    for (const row of rows) {
      row[slot] = new Connection(page, {
        rows: row[partSlot(slot, "rows")] as Row[] | undefined,
        total: row[partSlot(slot, "total")] as number | undefined,
        earlier: row[partSlot(slot, "earlier")] as Row[] | undefined,
        later: row[partSlot(slot, "later")] as Row[] | undefined,
      });
    }
  }
}
