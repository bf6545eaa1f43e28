import { and, type Column, type Row } from "@facet/model";
import { findRows } from "../delegateOf.js";
import { keysFilter, keysPerStatement, keyText, selectColumns } from "../filter/keys.js";
import type { Plan } from "../plan/Plan.js";
import { completeRows } from "./completeRows.js";
import { ReadScope } from "./ReadScope.js";

/** The lookups that wait for the next turn of the event loop, to go out as one statement. */
interface Batch {
  readonly owner: object;
  readonly key: readonly Column[];
  readonly wanted: Map<string, Row>;
  readonly found: Promise<Map<string, Row>>;
}

const waiting = new WeakMap<Plan, Set<Batch>>();

/**
 * The row with these key values, if the caller may read it. Lookups with one plan share a statement, and a plan
 * belongs to one caller. Other requests join in unless a row can bring lists with it: then one request's rows could
 * push the statement past a limit, and fail the others.
 */
export async function lookUp(scope: ReadScope, plan: Plan, key: readonly Column[], values: Row): Promise<Row | null> {
  if (scope.access.rows(plan.model, "read") === false) return null;
  const text = keyText(key, values);
  const batch = openBatch(scope, plan, key);
  batch.wanted.set(text, values);
  const row = (await batch.found).get(text);
  if (row === undefined) return null;
  scope.send(plan, [row]);
  return row;
}

function openBatch(scope: ReadScope, plan: Plan, key: readonly Column[]): Batch {
  const shared = scope.shared && !plan.fansOut;
  const owner = shared ? scope.prisma : scope;
  const batches = waiting.get(plan) ?? new Set<Batch>();
  for (const batch of batches) {
    if (batch.owner === owner && batch.key === key && batch.wanted.size < keysPerStatement(key)) return batch;
  }
  const wanted = new Map<string, Row>();
  const found = new Promise((resolve) => setImmediate(resolve)).then(() => {
    batches.delete(batch);
    return readBatch(shared ? new ReadScope(scope.prisma, scope.access, scope.limits) : scope, plan, key, wanted);
  });
  const batch: Batch = { owner, key, wanted, found };
  waiting.set(plan, batches.add(batch));
  return batch;
}

async function readBatch(
  scope: ReadScope,
  plan: Plan,
  key: readonly Column[],
  wanted: ReadonlyMap<string, Row>,
): Promise<Map<string, Row>> {
  const { model, first } = plan;
  const where = and(keysFilter(key, [...wanted.values()]), scope.access.rows(model, "read"));
  const select = wanted.size === 1 ? first.select : { ...selectColumns(key), ...first.select };
  const rows = await scope.run(() => findRows(scope.prisma, model, { where, select }));
  const [onlyKey] = wanted.keys();
  const byKey = new Map(rows.map((row) => [wanted.size === 1 ? (onlyKey as string) : keyText(key, row), row]));
  const pending = completeRows(scope, plan, rows);
  if (pending) await pending;
  return byKey;
}
