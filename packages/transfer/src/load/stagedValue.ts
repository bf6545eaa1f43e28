import { codecOf, readParsed, type Column, type Row } from "@facet/model";

/** SQL for a JSON array of values, in a form from which `stagedRow` gets them back exactly. */
export function valuesAsJson(columns: readonly Column[], sqlOf: (column: Column, index: number) => string): string {
  const items = columns.map((column, index) => {
    const list = column.list ? "[]" : "";
    const exact = codecOf(column).hasLongNumbers ? `::numeric${list}::text${list}` : "";
    return `to_jsonb(${sqlOf(column, index)}${exact})`;
  });
  return `to_jsonb(ARRAY[${items.join(", ")}]::jsonb[])::text`;
}

/** The values as a mutation would be given them, less those that `keep` refuses. */
export function stagedRow(
  columns: readonly Column[],
  json: string,
  keep?: (column: Column, index: number) => boolean,
): Row {
  const values = JSON.parse(json) as unknown[];
  const row: Row = {};
  columns.forEach((column, index) => {
    if (keep && !keep(column, index)) return;
    row[column.property] = values[index] === null ? null : asInput(column, readParsed(column, values[index]));
  });
  return row;
}

function asInput(column: Column, value: unknown): unknown {
  const { toInput } = codecOf(column);
  if (value === undefined) return undefined;
  return column.list ? (value as unknown[]).map(toInput) : toInput(value);
}
