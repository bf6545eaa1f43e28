import { historyName } from "@facet/model";
import type { Description, ModelDescription, Sql } from "@facet/model";
import { triggerArguments } from "../triggers/triggerArguments.js";
import { ChangedTable } from "./ChangedTable.js";

export type Outlook = "RECORDED" | "DEPENDS" | "REFUSED";

/** Whether history will hold enough to undo a deletion of rows of all these models. It reads no row. */
export async function deletionOutlook(
  sql: Sql,
  description: Description,
  models: readonly ModelDescription[],
): Promise<Outlook> {
  if (models.some(({ history }) => !history)) return "REFUSED";
  const tables = await ChangedTable.readAll(sql, description, models.map(historyName));
  let outlook: Outlook = "RECORDED";
  for (const [model, { recorded }] of await triggerArguments(sql, models)) {
    const table = tables.find((one) => one.model === model) as ChangedTable;
    const lost = table.columns.filter(({ name, rebuilt }) => !recorded.includes(name) && !rebuilt.onInsert);
    const { unwatched, inherited } = await table.blindSpots(sql);
    if (unwatched || inherited || lost.some(({ required }) => required)) return "REFUSED";
    if (lost.length > 0) outlook = "DEPENDS";
  }
  return outlook;
}
