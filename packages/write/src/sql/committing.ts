import { codecOf, raiseSql, type CompiledStatement, type Limits } from "@facet/model";
import { allSql, type Plan, type Source } from "@facet/select";
import type { WriteScope } from "../WriteScope.js";
import type { Step } from "./Step.js";

/**
 * A write of one row that is all of its operation sends COMMIT in its own round trip. Whatever would make it fail must
 * then stop it in PostgreSQL. It is run again in the usual way, which finds out what that was.
 */

const STOPPED = new Error("A write that was to commit at once has stopped.");
const ROWS = "current_setting('facet_key.rows', true)";

/** What a statement's purpose needs for `stopUnlessSql`. */
export const MAY_STOP: Pick<CompiledStatement, "raised"> = { raised: () => STOPPED };

/** Whether PostgreSQL can tell that the API will be able to show the answer. */
export function canTellShown({ columns, permits, steps }: Plan): boolean {
  return (
    steps.length === 0 &&
    permits.every((permit) => permit === true) &&
    columns.every(
      (column) => column && !column.list && !column.sql && codecOf(column).showsSql?.(column, "") !== undefined,
    )
  );
}

/** The condition for that, on the row. */
export function shownSql(source: Source, { columns, selection }: Plan, { resultBytes }: Limits): string {
  const conditions = columns.flatMap((column) => {
    if (column === undefined) return [];
    const value = source.column(column);
    // JSON can take six bytes for one.
    const room = Math.floor(resultBytes / (8 * selection.repeats * columns.length));
    const fits = column.type === "String" ? `octet_length(${value}::text) < ${room}` : "true";
    const shown = allSql([codecOf(column).showsSql?.(column, value) ?? "false", fits]);
    return `CASE WHEN ${value} IS NULL THEN ${!column.required} ELSE ${shown} END`;
  });
  return allSql(conditions);
}

/** For RETURNING. It leaves a mark for each row that is written, and two for one that fails the condition. */
export function markRowSql(condition = "true"): string {
  const mark = condition === "true" ? "'x'" : `CASE WHEN ${condition} THEN 'x' ELSE 'xx' END`;
  return `set_config('facet_key.rows', concat(${ROWS}, ${mark}), true)`;
}

/** The value, if the condition holds and there is just one mark. */
export function stopUnlessSql(condition: string, value: string): string {
  return `CASE WHEN ${allSql([`${ROWS} = 'x'`, condition])} THEN ${value} ELSE ${raiseSql(`concat(${ROWS})`)}::text END`;
}

/** Undefined where it has stopped. Nothing is written then, and the transaction has begun anew. */
export async function sendAndCommit<T>(scope: WriteScope, step: Step<T>): Promise<T | undefined> {
  try {
    return await scope.send(step, "commit");
  } catch (error) {
    if (error === STOPPED) return undefined;
    throw error;
  }
}
