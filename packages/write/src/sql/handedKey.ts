import { fullSqlType, type Column } from "@facet/model";
import type { Source } from "@facet/select";

/**
 * A write of one row hands its key to the next statement of its round trip, in settings that last for the transaction.
 * That statement has a snapshot of its own, so it sees the row and whatever its triggers did, which a CTE would not.
 */

/** A write that finds no row leaves an earlier one's key, which must still be a value of the type. */
function settingOf(column: Column, at: number): string {
  return `'facet_key.k${at}_${fullSqlType(column).replace(/\W/g, "_")}'`;
}

/** For RETURNING. An unset setting is empty, and so may a key be, hence the first character. */
export function handKeySql(source: Source): string[] {
  return source.model.key.map(
    (column, at) => `set_config(${settingOf(column, at)}, '=' || ${source.column(column)}::text, true)`,
  );
}

/** The conditions that a row has that key. */
export function hasHandedKeySql(source: Source): string[] {
  return source.model.key.map((column, at) => {
    const text = `substr(nullif(current_setting(${settingOf(column, at)}, true), ''), 2)`;
    return `${source.column(column)} = ${text}::${fullSqlType(column)}`;
  });
}
