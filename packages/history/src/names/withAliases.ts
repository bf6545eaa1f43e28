import type { ModelDescription } from "@facet/model";
import type { NotedColumn, TableRecord } from "./TableRecord.js";

/** Adds what this release's API calls each column and label to the names that they have had. */
export function withAliases(layout: TableRecord["layout"], model: ModelDescription | undefined): TableRecord["layout"] {
  const columns = layout.columns.map((noted): NotedColumn => {
    const column = model?.columns.find(({ dbName, exposed }) => exposed && dbName === noted.name);
    if (column === undefined) return noted;
    const known = new Map(Object.entries(noted.aliases.labels));
    const labels = Object.values(noted.labels).map((label) => {
      const given = column.enumValues.filter(({ dbName }) => dbName === label).map(({ apiName }) => apiName);
      return [label, [...new Set([...(known.get(label) ?? []), ...given])]];
    });
    const names = [...new Set([...noted.aliases.names, column.name])];
    return { ...noted, aliases: { names, labels: Object.fromEntries(labels) } };
  });
  return { ...layout, columns };
}
