import { sqlText, type Column } from "@facet/model";

export const COPY_NULL = "\\N";

const SPECIAL = /[\\\t\n\r]/;
const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** A checked value as a field of COPY's text format. */
export function copyText(column: Column, value: unknown): string {
  if (value === null) return COPY_NULL;
  const text = column.list
    ? `{${(value as unknown[]).map((item) => `"${literal(column, item).replace(/["\\]/g, "\\$&")}"`).join(",")}}`
    : literal(column, value);
  return escapeCopy(text);
}

export function escapeCopy(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] as string) : text;
}

function literal(column: Column, value: unknown): string {
  switch (column.type) {
    case "DateTime":
      return (value as Date).toISOString().slice(column.nativeType?.match(/^Time(tz)?$/) ? 11 : 0);
    case "Json":
      return JSON.stringify(value);
    case "Bytes":
      return `\\x${Buffer.from(value as Uint8Array).toString("hex")}`;
    case "Enum":
      return column.enumValues.find(({ name }) => name === value)?.dbName ?? String(value);
    default:
      return column.money ? sqlText(column, value) : String(value);
  }
}
