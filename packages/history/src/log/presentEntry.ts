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

/** The same with the values that their columns can no longer hold, as they were recorded. No rule has judged those. */
export function presentWholeEntry({ outdated, ...entry }: HistoryEntry): PresentedEntry {
  const presented = presentEntry(entry);
  const whole = (side: "before" | "after"): Row | null => {
    const shown = [...(outdated?.[side] ?? [])].filter(([{ exposed }]) => exposed);
    const row = presented[side];
    return row && Object.assign(row, Object.fromEntries(shown.map(([{ name }, value]) => [name, value])));
  };
  return { ...presented, before: whole("before"), after: whole("after") };
}
