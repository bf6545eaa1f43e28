import { apiValues } from "@facet/crud";
import type { Row } from "@facet/model";
import type { HistoryEntry } from "./history.js";

export type PresentedEntry = Omit<HistoryEntry, "model"> & { readonly model: string };

/** With the API's names, and only the exposed columns. */
export function presentEntry(entry: HistoryEntry): PresentedEntry {
  const values = (row: Row | null): Row | null => row && apiValues(entry.model.columns, row);
  return {
    ...entry,
    model: entry.model.name,
    key: values(entry.key),
    before: values(entry.before),
    after: values(entry.after),
  };
}
