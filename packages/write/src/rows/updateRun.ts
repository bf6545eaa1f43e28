import type { Column, ModelDescription, Row } from "@facet/model";
import { writeAfterRows } from "../nested/writeAfterRows.js";
import { writeBeforeRows } from "../nested/writeBeforeRows.js";
import { ColumnOperation } from "../prepare/ColumnOperation.js";
import { splitBy } from "../splitBy.js";
import { NO_CONDITIONS, type Conditions } from "../sql/RuledRows.js";
import { mapStep, together } from "../sql/Step.js";
import { linkColumns } from "../sql/storedRow.js";
import { withKey, type Target } from "../sql/Target.js";
import { updateStep } from "../sql/updateStep.js";
import type { WriteScope } from "../WriteScope.js";
import type { Wanted } from "./lockedRuns.js";
import { showResults, validatedResults, validateResults } from "./operations.js";
import { originOf, type RowsOptions } from "./Outcomes.js";
import { settledData, type PendingRow } from "./PendingRow.js";
import { checkReferences } from "./references.js";
import { followUpdates, isFollowed } from "./referentialActions.js";
import { reserveKeys } from "./reserveKeys.js";
import type { ReadAhead } from "./runs.js";
import { stoppedByTrigger, whyNotWritten } from "./whyNotWritten.js";
import { writeRun, type RunOutcome, type RunSteps, type WrittenRow } from "./writeRun.js";

interface RunOptions extends RowsOptions {
  /** Set for one row that has not been locked, whose statement must find it. */
  readonly unlocked?: Wanted;
  /** What the one row's operations come to, for its hook. */
  readonly results?: Row;
  readonly ahead?: ReadAhead<unknown>;
}

/** Updates rows that are locked, and that have passed their rule as they were. */
export async function updateRun(
  scope: WriteScope,
  run: readonly PendingRow[],
  options: RunOptions,
): Promise<RunOutcome> {
  const { write, data, before = {} } = run[0] as PendingRow;
  const { model } = write;
  const { hooks } = model;
  const { unlocked, answer, ahead } = options;
  const hasNested = run.some((row) => row.write.nested.length > 0);
  if (hasNested || hooks.beforeUpdate) await checkReferences(scope, run);
  if (hasNested) await writeBeforeRows(scope, run);
  if (hooks.beforeUpdate) {
    const hook = (): Promise<void> => scope.runHook((context) => hooks.beforeUpdate?.({ row: before, data }, context));
    await showResults(write, options.results ?? {}, data, hook);
  } else for (const row of run) for (const one of row.write.operations) row.data[one.column.property] = one;
  const changes = new Map(run.map((row) => [row, stamped(scope, model, settledData(model, row.data))]));
  await reserveKeys(scope.transaction, model, [...changes.values()], false);

  const validated = new Map([...new Set(run.map((row) => row.write))].map((one) => [one, validatedResults(one)]));
  const computed = [...new Set([...validated.values()].flat())];
  const followed = [...changes.values()].some((change) => isFollowed(model, change));
  const linking =
    hasNested || followed ? linkColumns(model) : [...new Set([...model.key, ...(options.returning ?? [])])];
  const returning = hooks.afterUpdate ? model.columns : [...linking, ...computed];
  const targetOf = (row: PendingRow): Target => unlocked?.target ?? withKey(model.key, row.before as Row);
  const conditions = unlocked?.conditions ?? NO_CONDITIONS;

  function whyNot(count: number): Promise<Error> | Error {
    if (run.length > 1) return stoppedByTrigger(model);
    return whyNotWritten(
      scope,
      { model, action: "update", write, conditions, target: targetOf(run[0] as PendingRow) },
      count,
    );
  }
  function validate(written: readonly WrittenRow[]): Promise<void> {
    return validateResults(
      written.map(({ pending: { write }, row }) => ({ write, row, columns: validated.get(write) ?? [] })),
    );
  }
  async function between(written: readonly WrittenRow[]): Promise<void> {
    const moves = followed ? written.map(({ pending, row }) => ({ before: pending.before as Row, row })) : [];
    await followUpdates(scope, model, moves);
    await writeAfterRows(scope, written);
  }
  function afterHook({ row }: WrittenRow): Promise<void> {
    return scope.runHook((context) => hooks.afterUpdate?.({ before, row }, context));
  }

  return writeRun(scope, run, {
    action: "update",
    write: (rows, demands) => updateEachStep(scope, rows, { ...demands, changes, returning, conditions, targetOf }),
    whyNot: (unlocked ?? options.returning) ? whyNot : undefined,
    validate: computed.length > 0 ? validate : undefined,
    between: hasNested || followed ? between : undefined,
    afterHook: hooks.afterUpdate && afterHook,
    origin: originOf(run, options),
    skipsHandedKey: Object.keys(changes.get(run[0] as PendingRow) ?? {}).length === 0,
    answer,
    ahead,
  });
}

/** As with Prisma Client, an update of nothing leaves `@updatedAt` alone. */
export function stamped({ now }: WriteScope, { columns }: ModelDescription, change: Row): Row {
  if (Object.keys(change).length > 0)
    for (const { property, updatedAt } of columns) if (updatedAt && !(property in change)) change[property] = now;
  return change;
}

interface EachUpdate extends Omit<Parameters<RunSteps["write"]>[1], "tested"> {
  readonly changes: ReadonlyMap<PendingRow, Row>;
  readonly returning: readonly Column[];
  readonly conditions: Conditions;
  readonly targetOf: (row: PendingRow) => Target;
}

/** One statement for all rows whose operations are of the same kinds. A row that changes nothing needs none. */
function updateEachStep(
  scope: WriteScope,
  rows: readonly PendingRow[],
  each: EachUpdate,
): ReturnType<RunSteps["write"]> {
  const { model } = (rows[0] as PendingRow).write;
  const { changes, targetOf, ...rest } = each;
  const changeOf = (row: PendingRow): Row => changes.get(row) as Row;
  const changing = rows.filter((row) => Object.keys(changeOf(row)).length > 0);
  const groups = splitBy(changing, (row) => operationKinds(changeOf(row)));
  const steps = groups.map((group) =>
    updateStep({ ...rest, model, targets: group.map(targetOf), changes: group.map(changeOf) }, scope.exclusive),
  );
  return mapStep(together(...steps), (results) => {
    const updated = new Map<PendingRow | undefined, Row>();
    let count = rows.length - changing.length;
    results.forEach((result, index) => {
      count += result.count;
      for (const { target, row } of result.slice()) updated.set(groups[index]?.[target], row);
    });
    const written = rows.flatMap((pending): WrittenRow | [] => {
      const row = Object.keys(changeOf(pending)).length > 0 ? updated.get(pending) : { ...pending.before };
      return row ? { pending, row } : [];
    });
    return { count, written };
  });
}

function operationKinds(change: Row): string {
  let kinds = "";
  for (const value of Object.values(change))
    if (value instanceof ColumnOperation) kinds += `${value.column.property} ${value.operator} `;
  return kinds;
}
