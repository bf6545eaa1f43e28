import type { Column } from "../description.js";
import { cannotShow } from "../errors.js";
import { decimalText } from "../scalars.js";
import { checkValue, ValueProblem } from "./checkValue.js";

/** One value of a key or sortable column as text that loses nothing, for cursors, node ids and matching rows. */
export function valueToText(column: Column, value: unknown): string {
  switch (column.type) {
    case "DateTime":
    case "Float":
      if (!Number.isFinite(Number(value))) throw cannotShow(`${column.model.name}.${column.name}`);
      return column.type === "DateTime" ? (value as Date).toISOString() : String(value);
    case "Decimal":
      return decimalText(value) ?? String(value);
    case "Bytes":
      return Buffer.from(value as Uint8Array).toString("base64");
    case "Json":
      return JSON.stringify(value);
    default:
      return String(value);
  }
}

/** The reverse of `valueToText`, or undefined for text that is no value of the column. */
export function textToValue(column: Column, text: string): unknown {
  const value = checkValue(column, parse(column, text));
  return value instanceof ValueProblem ? undefined : value;
}

function parse(column: Column, text: string): unknown {
  switch (column.type) {
    case "Float":
      return Number(text);
    case "Boolean":
      return text === "true" || (text === "false" ? false : text);
    case "Bytes":
      return Buffer.from(text, "base64");
    default:
      return text;
  }
}
