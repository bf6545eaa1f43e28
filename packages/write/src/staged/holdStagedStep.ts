import type { Column, Filter, ModelDescription } from "@facet/model";
import { columnName, Source, Statement, whereSql } from "@facet/select";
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
  const used = [...tested.used];
  const values = used.map(
    (column) => `${willHold?.(column, stored) ?? stored.column(column)} AS ${columnName(column)}`,
  );
  const where = whereSql(subjects.where, when);
  const join = key ? ` JOIN ${stored.table} ON ${hasKeySql(stored, key)}` : "";
  const order = model.key.map((column) => stored.column(column)).join(", ");
  const lock = locks ? ` ORDER BY ${order} FOR NO KEY UPDATE OF ${stored.alias}` : "";
  const rows = `(SELECT ${values.join(", ")} FROM ${table} p${join}${where}${lock}) subjects`;
  const isWhole = key ? `coalesce(sum(facet_rows), 0) = (SELECT count(*) FROM ${table} p${where})` : "true";
  const combinations = combinationsSql(rows, used, holding.relations > 0);
  const text = `SELECT count(*) FILTER (WHERE (${held}) IS NOT TRUE) = 0 AND ${isWhole} FROM (${combinations}) ${tested.alias}`;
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

/** Each comes with its number of rows. Parents are taken in the order of their keys. */
function combinationsSql(rows: string, used: readonly Column[], holdsOthers: boolean): string {
  const names = used.map(columnName);
  const lacksEquality = used.some(({ type, nativeType }) => type === "Json" || nativeType === "Xml");
  if (!holdsOthers || lacksEquality || used.length === 0)
    return `SELECT ${[...names, "1 AS facet_rows"].join(", ")} FROM ${rows}`;
  // Texts that are equal to their column may yet differ to a filter.
  const spellings = used
    .filter(({ type }) => type === "String")
    .map((column) => `${columnName(column)}::text COLLATE "C"`);
  const parents =
    used[0]?.model.relations.flatMap(({ foreignKey }) => foreignKey.filter((one) => used.includes(one))) ?? [];
  const order = parents.length > 0 ? ` ORDER BY ${parents.map(columnName).join(", ")}` : "";
  return `SELECT ${names.join(", ")}, count(*) AS facet_rows FROM ${rows} GROUP BY ${[...names, ...spellings].join(", ")}${order} OFFSET 0`;
}
