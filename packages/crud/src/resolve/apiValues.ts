import { decimalText, getExact, setExact, type Column, type Row } from "@facet/model";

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
  switch (column.type) {
    case "BigInt":
    case "Decimal":
      return decimalText(value);
    case "Bytes":
      return Buffer.from(value as Uint8Array).toString("base64");
    case "Enum":
      return column.enumValues.find(({ name }) => name === value)?.apiName;
    case "DateTime": {
      const text = (value as Date).toISOString();
      if (column.scalar === "Date") return text.slice(0, 10);
      return column.scalar === "Time" ? text.slice(11) : text;
    }
    default:
      return column.scalar === "ID" ? String(value as string | number) : value;
  }
}
