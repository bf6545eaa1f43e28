import { groupBy, type Column, type Filter, type ModelDescription, type Row } from "@facet/model";
import { writeAfterRows } from "../nested/writeAfterRows.js";
import { writeBeforeRows } from "../nested/writeBeforeRows.js";
import { ColumnOperation } from "../prepare/ColumnOperation.js";
import { hasHooks, type Write } from "../prepare/Write.js";
import { NO_CONDITIONS, type Conditions } from "../sql/RuledRows.js";
import { mapStep, together } from "../sql/Step.js";
import { linkColumns, spelling } from "../sql/storedRow.js";
import { withKey, type Target } from "../sql/Target.js";
import { updateStep } from "../sql/updateStep.js";
import type { WriteScope } from "../WriteScope.js";
import { independentRows } from "./independentRows.js";
import { inLockedRuns, type Wanted } from "./lockedRuns.js";
import { readableOperands, showResults, validatedResults, validateResults } from "./operations.js";
import { originOf, Outcomes, type RowsOptions, type RowsOutcome } from "./Outcomes.js";
import { pendingRow, settledData, type Link, type PendingRow } from "./PendingRow.js";
import { checkReferences, findReferences } from "./references.js";
import { followUpdates, isFollowed } from "./referentialActions.js";
import { reserveKeys } from "./reserveKeys.js";
import type { ReadAhead } from "./runs.js";
import { stoppedByTrigger, whyNotWritten } from "./whyNotWritten.js";
import { writeRun, type RunOutcome, type RunSteps, type WrittenRow } from "./writeRun.js";

export interface RowUpdate extends Pick<Wanted, "target" | "missing"> {
  readonly write: Write;
  readonly link?: Link;
}

export interface UpdateOptions extends RowsOptions {
  readonly guard?: Filter;
  /** The rows to look among, if not those that the caller may read. */
  readonly among?: Filter;
  /** A link that a row has already is not written again. */
  readonly keepsLinked?: boolean;
}

export function conditionsOf({ access }: WriteScope, write: Write, { guard = true, among }: UpdateOptions): Conditions {
  const visible = among ?? access.rows(write.model, "read");
  return { visible, rule: write.rule, guard, operands: readableOperands(access, write) };
}

/** Updates one row for each item, all of one model. Those of the outcome are in their order. */
export async function updateRows(
  scope: WriteScope,
  items: readonly RowUpdate[],
  options: UpdateOptions,
): Promise<RowsOutcome> {
  const outcomes = new Outcomes(options);
  const [first] = items;
  if (first === undefined) return outcomes;
  const { model } = first.write;
  const byRule = new Map<Filter, Conditions>();
  const wanted = items.map((item) => {
    const { rule } = item.write;
    if (!byRule.has(rule)) byRule.set(rule, conditionsOf(scope, item.write, options));
    return { ...item, conditions: byRule.get(rule) as Conditions };
  });
  if (items.length === 1 && !first.link && !needsRow(scope, first.write) && !changesNothing(first.write)) {
    outcomes.add(await updateRun(scope, [pendingRow(first.write)], { ...options, unlocked: wanted[0] }));
    return outcomes;
  }
  if (items.length > 1 && items.some(({ write }) => write.hooked))
    await findReferences(
      scope,
      [...new Set(items.map(({ write }) => write))].map((write) => pendingRow(write)),
    );
  await inLockedRuns(scope, wanted, {
    model,
    action: "update",
    columns: hasHooks(model, "update") ? model.columns : linkColumns(model),
    weigh: ({ write }) => write,
    previews: model.hooks.beforeUpdate && (({ write }): Write["operations"] => write.operations),
    async write(locked, ahead) {
      const rows = locked.map(({ item: { write, link }, row }) =>
        pendingRow(write, link && options.keepsLinked && isLinked(row, link) ? undefined : link, row),
      );
      const run = rows.length > 1 ? rows.slice(0, await independentRows(scope, rows)) : rows;
      const returning = options.returning ?? model.key;
      outcomes.add(await updateRun(scope, run, { ...options, returning, ahead, results: locked[0]?.previews }));
      return run.length;
    },
  });
  return outcomes;
}

function isLinked(row: Row, { relation: { foreignKey }, values }: Link): boolean {
  return spelling(foreignKey, row) === spelling(foreignKey, values);
}

/** Whether the stored row must be read first: for hooks, nested writes, referential actions, or the rest of a foreign key. */
export function needsRow({ access }: WriteScope, { model, nested, columns, hooked }: Write): boolean {
  if (hooked || nested.length > 0 || isFollowed(model, columns)) return true;
  return model.relations.some((relation) => {
    const given = relation.foreignKey.filter(({ property }) => property in columns).length;
    return given > 0 && given < relation.foreignKey.length && access.related(relation) !== true;
  });
}

export function changesNothing({ columns, operations }: Write): boolean {
  return operations.length === 0 && Object.values(columns).every((value) => value === undefined);
}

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
  return writeRun(scope, run, {
    action: "update",
    write: (rows, demands) => updateEachStep(scope, rows, { ...demands, changes, returning, conditions, targetOf }),
    whyNot:
      run.length === 1 && (unlocked ?? options.returning)
        ? (count): Promise<Error> =>
            whyNotWritten(
              scope,
              { model, action: "update", write, conditions, target: targetOf(run[0] as PendingRow) },
              count,
            )
        : options.returning && ((): Error => stoppedByTrigger(model)),
    validate:
      computed.length === 0
        ? undefined
        : (written): Promise<void> =>
            validateResults(
              written.map(({ pending, row }) => ({
                write: pending.write,
                columns: validated.get(pending.write) ?? [],
                row,
              })),
            ),
    between:
      hasNested || followed
        ? async (written): Promise<void> => {
            if (followed)
              await followUpdates(
                scope,
                model,
                written.map(({ pending, row }) => ({ before: pending.before as Row, row })),
              );
            await writeAfterRows(scope, written);
          }
        : undefined,
    afterHook:
      hooks.afterUpdate &&
      (({ row }): Promise<void> => scope.runHook((context) => hooks.afterUpdate?.({ before, row }, context))),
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
  const groups = [...groupBy(changing, (row) => operationKinds(changeOf(row))).values()];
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
