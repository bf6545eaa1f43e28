import type { Column, Filter, ModelDescription } from "@facet/model";
import { columnName, Source, Statement, whereSql } from "@facet/select";
import { combinationsSql } from "../sql/combinationsSql.js";
import { holdSql, type Holding } from "../sql/holdSql.js";
import { NO_STEP, step, type Step } from "../sql/Step.js";
import { hasKeySql } from "./stagedSql.js";

/** A filter that some of the staged rows must pass. */
export interface StagedTest {
  readonly filter: Filter;
  /** Picks those rows. */
  readonly when: string;
}

/** The rows to put a filter to: one for each of the rows of `table`, as `p`, that `where` picks. */
export interface Subjects {
  readonly model: ModelDescription;
  readonly table: string;
  readonly where: string;
  /** Joins each to the stored row with this key. One that has none fails. */
  readonly key?: readonly string[];
  /** What a column will hold, if the filter is not about the stored row as it is. */
  readonly willHold?: (column: Column, stored: Source) => string;
  /** The stored rows are about to be changed. */
  readonly changes?: boolean;
  /** They are locked, in the order of their keys, and tested as they are then. */
  readonly locks?: boolean;
}

/**
 * Says whether all the rows pass, and holds the related rows which that rests on. Many rows mostly share a few parents,
 * so the filter is put once to each combination of the values that it reads.
 */
export function holdStagedStep(subjects: Subjects, { filter, when }: StagedTest, holding: Holding): Step<boolean> {
  const { model, table, key, willHold, changes, locks } = subjects;
  const statement = new Statement();
  const [stored, tested] = [new Source(statement, model), new Source(statement, model)];
  const held = holdSql(tested, filter, holding, { changes });
  const valueOf = (column: Column): string =>
    `${willHold?.(column, stored) ?? stored.column(column)} AS ${columnName(column)}`;
  const where = whereSql(subjects.where, when);
  const join = key ? ` JOIN ${stored.table} ON ${hasKeySql(stored, key)}` : "";
  const order = model.key.map((column) => stored.column(column)).join(", ");
  const lock = locks ? ` ORDER BY ${order} FOR NO KEY UPDATE OF ${stored.alias}` : "";
  const from = combinationsSql(
    tested,
    (used) => `SELECT ${used.map(valueOf).join(", ")} FROM ${table} p${join}${where}${lock}`,
  );
  const isWhole = key ? `coalesce(sum(facet_rows), 0) = (SELECT count(*) FROM ${table} p${where})` : "true";
  const text = `SELECT count(*) FILTER (WHERE (${held}) IS NOT TRUE) = 0 AND ${isWhole} FROM ${from}`;
  return step([{ text, values: statement.values, unprepared: true }], (result) => result.rows[0]?.[0] === "t");
}

/** The same, where only the locks are wanted, and those only if `isNeeded` says so once they are known. */
export function holdAheadStep(
  subjects: Subjects,
  test: StagedTest,
  holding: Holding,
  isNeeded: (holding: Holding) => boolean,
): Step<unknown> {
  const held = holdStagedStep(subjects, test, holding);
  return isNeeded(holding) ? held : NO_STEP;
}
