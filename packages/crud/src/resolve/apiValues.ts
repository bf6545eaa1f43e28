import { getExact, setExact, valueToJson, type Column, type Row } from "@facet/model";

/** Exposed columns as plain JSON, spelt as the API's scalars spell them, for a change's key and for history. */
export function apiValues(columns: readonly Column[], row: Row): Row {
  const values: Row = {};
  for (const column of columns) {
    const value = getExact(row, column.property);
    if (!column.exposed || value === undefined) continue;
    if (column.type === "Json") setExact(values, column.name, value);
    else if (column.list) values[column.name] = (value as unknown[]).map((item) => apiValue(column, item));
    else values[column.name] = apiValue(column, value);
  }
  return values;
}

function apiValue(column: Column, value: unknown): unknown {
  if (value === null) return null;
  const json = valueToJson(column, value);
  if (column.scalar === "ID" && typeof json === "number") return String(json);
  if (!(value instanceof Date)) return json;
  if (column.scalar === "Date") return (json as string).slice(0, 10);
  return column.scalar === "Time" ? (json as string).slice(11) : json;
}
