import type { FoundLayout } from "@facet/catalogue";
import { DECIDING } from "@facet/model";
import type { StoredRecord } from "./TableRecord.js";

export interface FoundTable {
  readonly place: string;
  readonly layout: FoundLayout;
}

/** The name that a table's trigger writes, which a restore keeps. */
export function triggerName({ layout: { recordedAs } }: FoundTable): string | undefined {
  return recordedAs?.startsWith(DECIDING) ? recordedAs.slice(DECIDING.length) : (recordedAs ?? undefined);
}

/**
 * Which record is of which table. A table that took the place of another, as a copy does, takes over its record. While
 * that other still stands, only a deploy may conclude so: to an older release, a renamed model looks just the same.
 */
export function matchRecords(
  tables: readonly FoundTable[],
  records: readonly StoredRecord[],
  deploying: boolean,
): Map<FoundTable, StoredRecord> {
  const signs: ((table: FoundTable, record: StoredRecord) => boolean)[] = [
    (table, { restored, layout }) => !restored && layout.id === table.layout.id,
    (table, { place, stands }) => place === table.place && (deploying || !stands),
    (table, { name, stands }) => name === triggerName(table) && !stands,
  ];
  const matched = new Map<FoundTable, StoredRecord>();
  const free = new Set(records);
  for (const isSame of signs) {
    for (const table of tables.filter((one) => !matched.has(one))) {
      const record = [...free].find((one) => isSame(table, one));
      if (record === undefined) continue;
      matched.set(table, record);
      free.delete(record);
    }
  }
  return matched;
}
