import { readDefaults } from "@facet/catalogue";
import { mustBeGiven, type Column, type ModelDescription, type Row } from "@facet/model";
import { writeAfterRows } from "../nested/writeAfterRows.js";
import { writeBeforeRows } from "../nested/writeBeforeRows.js";
import { assertComplete } from "../prepare/assertComplete.js";
import { clientDefault, hasClientDefault } from "../prepare/defaults.js";
import type { Write } from "../prepare/Write.js";
import { insertStep, type InsertOptions } from "../sql/insertStep.js";
import { mapStep } from "../sql/Step.js";
import { linkColumns } from "../sql/storedRow.js";
import type { WriteScope } from "../WriteScope.js";
import { independentRows } from "./independentRows.js";
import { originOf, Outcomes, type RowsOptions, type RowsOutcome } from "./Outcomes.js";
import { pendingRow, settledData, type Link, type PendingRow } from "./PendingRow.js";
import { checkReferences, findReferences } from "./references.js";
import { reserveKeys } from "./reserveKeys.js";
import { inRuns } from "./runs.js";
import { stoppedByTrigger } from "./whyNotWritten.js";
import { writeRun, type RunOutcome, type WrittenRow } from "./writeRun.js";

export interface NewRow {
  readonly write: Write;
  readonly link?: Link;
}

export interface CreateOptions extends RowsOptions, InsertOptions {
  /** Links each run's rows, and then tests their rule, which may rest on that. */
  readonly linkAndTest?: (written: readonly WrittenRow[], start: number) => Promise<void>;
}

/** Creates rows of one model. Those of the outcome are in their order. */
export async function createRows(
  scope: WriteScope,
  items: readonly NewRow[],
  options: CreateOptions,
): Promise<RowsOutcome> {
  const outcomes = new Outcomes(options);
  const rows = items.map(({ write, link }) => pendingRow(write, link));
  const model = rows[0]?.write.model;
  if (model === undefined) return outcomes;
  if (rows.length > 1) {
    // A later row's chosen key must not be drawn for an earlier one.
    await reserveKeys(
      scope.transaction,
      model,
      rows.map(({ data }) => data),
      true,
    );
    if (rows.some(({ write }) => write.hooked)) await findReferences(scope, rows);
  }
  let start = 0;
  await inRuns(
    rows,
    ({ write }) => write,
    async (offered) => {
      const alike = options.skipDuplicates ? withOneRule(offered) : offered;
      const run = alike.length > 1 ? alike.slice(0, await independentRows(scope, alike)) : alike;
      const outcome = await createRun(scope, run, options, rows.length > 1);
      await options.linkAndTest?.(outcome.written, start);
      outcomes.add(outcome);
      start += run.length;
      return run.length;
    },
  );
  return outcomes;
}

/** PostgreSQL does not say which rows it has skipped, so the others must all have the same tests. */
function withOneRule(rows: readonly PendingRow[]): readonly PendingRow[] {
  const other = rows.findIndex(({ write }) => write.rule !== rows[0]?.write.rule);
  return other < 0 ? rows : rows.slice(0, other);
}

async function createRun(
  scope: WriteScope,
  run: readonly PendingRow[],
  options: CreateOptions,
  keysReserved: boolean,
): Promise<RunOutcome> {
  const { write, data } = run[0] as PendingRow;
  const { model } = write;
  const { hooks } = model;
  const hasNested = run.some((row) => row.write.nested.length > 0);
  if (hasNested || hooks.beforeCreate) await checkReferences(scope, run);
  if (hasNested) await writeBeforeRows(scope, run);
  if (hooks.beforeCreate) {
    assertComplete(model, data, write.path, mustBeGiven);
    await scope.runHook((context) => hooks.beforeCreate?.({ data }, context));
  }
  const values = new Map(run.map((row) => [row, completed(scope, row)]));
  const all = [...values.values()];
  const isNewKey = (column: Column): boolean =>
    column.autoincrement && data[column.property] !== write.columns[column.property];
  if (!keysReserved || model.columns.some(isNewKey)) await reserveKeys(scope.transaction, model, all, true);
  const defaults = hasGaps(model, all) ? await readDefaults(scope.transaction.sql, model) : undefined;

  const { skipDuplicates, overridesIdentity, linkAndTest } = options;
  const wanted = hooks.afterCreate ? model.columns : hasNested ? linkColumns(model) : options.returning;
  const mustAllReturn = wanted !== undefined || write.hooked || run.some((row) => row.write.rule !== write.rule);
  return writeRun(scope, run, {
    action: "create",
    write(rows, { tested, ...demands }) {
      const needsKeys = tested || options.answer !== undefined;
      const returning = wanted?.length ? wanted : needsKeys ? model.key : undefined;
      const given = rows.map((row) => values.get(row) as Row);
      const insert = { model, rows: given, defaults, ...demands, returning, skipDuplicates, overridesIdentity };
      return mapStep(insertStep(insert, scope.exclusive), (outcome) => ({
        count: outcome.count,
        written: outcome.rows.map((row, at) => ({ pending: rows[at] as PendingRow, row })),
      }));
    },
    whyNot: mustAllReturn && !skipDuplicates ? (): Error => stoppedByTrigger(model) : undefined,
    between: hasNested ? (written): Promise<void> => writeAfterRows(scope, written) : undefined,
    afterHook:
      hooks.afterCreate &&
      (({ row }): Promise<void> => scope.runHook((context) => hooks.afterCreate?.({ row }, context))),
    origin: originOf(run, options),
    skipsRule: linkAndTest !== undefined,
    answer: options.answer,
  });
}

/** The row's values with the defaults that are the client's to make. */
function completed({ now }: WriteScope, { write: { model, path }, data }: PendingRow): Row {
  const values = settledData(model, data);
  assertComplete(model, values, path);
  for (const column of model.columns)
    if (values[column.property] === undefined && hasClientDefault(column))
      values[column.property] = clientDefault(column, now);
  return values;
}

/** Whether some of the rows give a column that others leave to the database. */
function hasGaps({ columns }: ModelDescription, rows: readonly Row[]): boolean {
  const [first = {}] = rows;
  return rows.length > 1 && columns.some(({ property }) => rows.some((row) => property in row !== property in first));
}
