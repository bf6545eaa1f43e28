import type { Filter, Row } from "@facet/model";
import { hasHooks, type Write } from "../prepare/Write.js";
import type { Conditions } from "../sql/RuledRows.js";
import { linkColumns, spelling } from "../sql/storedRow.js";
import type { WriteScope } from "../WriteScope.js";
import { independentRows } from "./independentRows.js";
import { inLockedRuns, type Wanted } from "./lockedRuns.js";
import { readableOperands } from "./operations.js";
import { Outcomes, type RowsOptions, type RowsOutcome } from "./Outcomes.js";
import { pendingRow, type Link } from "./PendingRow.js";
import { findReferences } from "./references.js";
import { isFollowed } from "./referentialActions.js";
import { updateRun } from "./updateRun.js";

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
