import type { RequestContext } from "@facet/crud";
import { and, asRecord, groupBy, type Access, type Column, type ModelDescription, type Row } from "@facet/model";
import { findByKeys, ReadScope } from "@facet/select";
import type { HistoryEntry } from "../log/history.js";

/** For each row that the caller may read, by its `rowId`, an object with the names of the columns that it may read. */
export type ReadableRows = ReadonlyMap<string, Row>;

export function rowId({ model, key }: HistoryEntry): string {
  return JSON.stringify([model.prismaName, asRecord(model.key, key ?? {})]);
}

export function seesAllOf(access: Access, model: ModelDescription): boolean {
  return access.administers(model) && access.confinement(model) === true;
}

/** What the caller may read of these entries' rows, as they stand in its transaction. */
export async function readableRows(
  { reads, scope: { access }, runtime }: RequestContext,
  entries: readonly HistoryEntry[],
): Promise<ReadableRows> {
  const scope = new ReadScope(reads, access, runtime.limits);
  const readable = new Map<string, Row>();
  for (const [model, own] of groupBy(entries, (entry) => entry.model)) {
    const admin = access.administers(model);
    const rule = admin ? access.rowsDeletedOrNot(model, "read") : access.rows(model, "read");
    const columns = model.columns.filter(({ exposed, guarded }) => exposed && (admin || !guarded));
    const keys = own.map(({ key }) => key ?? {});
    const byRule = groupBy(columns, (column) => access.readable(column));
    for (const [filter, group] of new Map([[true, [] as Column[]], ...byRule])) {
      const found = await findByKeys(scope, model, model.key, keys, and(rule, filter));
      for (const id of own.filter((_, at) => found[at]).map(rowId))
        readable.set(id, { ...readable.get(id), ...Object.fromEntries(group.map(({ property }) => [property, true])) });
    }
  }
  return readable;
}
