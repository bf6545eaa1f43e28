import type { Filter, ModelDescription, Row } from "@facet/model";
import { Statement } from "@facet/select";
import { fromSql, GivenRows } from "./GivenRows.js";
import { GivenSource } from "./GivenSource.js";
import { holdSql, type Holding } from "./holdSql.js";
import { NO_STEP, step, type Step } from "./Step.js";

/**
 * Takes the locks that a filter will need once the rows are written, if they must be taken earlier. The write's own
 * foreign key check would otherwise take a weaker lock first. `isNeeded` is asked once the locks are known.
 */
export function holdGivenStep(
  model: ModelDescription,
  rows: readonly Row[],
  filter: Filter,
  holding: Holding,
  isNeeded: () => boolean,
): Step<undefined> {
  if (typeof filter === "boolean") return NO_STEP;
  const statement = new Statement();
  const given = new GivenRows(statement, rows.length);
  const held = holdSql(new GivenSource(given, model, rows), filter, holding);
  if (!isNeeded()) return NO_STEP;
  const text = `SELECT count(${held})${fromSql(given.from)}`;
  return step([{ text, values: statement.values, unprepared: rows.length > 1 }], () => undefined);
}
