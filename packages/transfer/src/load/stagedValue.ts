import { ExactDate, isExactInstant, withMicroseconds, type Column, type Row } from "@facet/model";

/** SQL for a JSON array of values, in a form from which `stagedRow` gets them back exactly. */
export function valuesAsJson(columns: readonly Column[], sqlOf: (column: Column, index: number) => string): string {
  const items = columns.map((column, index) => {
    const list = column.list ? "[]" : "";
    const exact = column.type === "Decimal" || column.type === "BigInt" ? `::numeric${list}::text${list}` : "";
    return `to_jsonb(${sqlOf(column, index)}${exact})`;
  });
  return `to_jsonb(ARRAY[${items.join(", ")}]::jsonb[])::text`;
}

/** The values as Prisma takes them, less those that `keep` refuses. */
export function stagedRow(
  columns: readonly Column[],
  json: string,
  keep?: (column: Column, index: number) => boolean,
): Row {
  const values = JSON.parse(json) as unknown[];
  const row: Row = {};
  columns.forEach((column, index) => {
    if (keep && !keep(column, index)) return;
    const value = values[index];
    row[column.property] =
      value === null
        ? null
        : column.list
          ? (value as unknown[]).map((item) => parse(column, item))
          : parse(column, value);
  });
  return row;
}

function parse(column: Column, value: unknown): unknown {
  const text = value as string;
  switch (column.type) {
    case "BigInt":
      return BigInt(text);
    case "Int":
      return Number(value);
    case "Bytes":
      return Buffer.from(text.slice(2), "hex");
    case "Enum":
      return column.enumValues.find(({ dbName }) => dbName === text)?.name;
    case "DateTime": {
      const full = /^\d\d:/.test(text) ? `1970-01-01T${text}` : text.includes("T") ? text : `${text}T00:00:00`;
      const date = new Date(`${full.replace(/\+00(:00)?$/, "")}Z`);
      // PostgreSQL leaves trailing zeros out, and a plain date would stand for its whole millisecond.
      return isExactInstant(column) ? withMicroseconds(new ExactDate(date.getTime(), 0), text) : date;
    }
    default:
      return value;
  }
}
