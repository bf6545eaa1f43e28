import type { Field, Values } from "./Model.js";
import { shapeOf } from "./shapeOf.js";

/**
 * A value as it is sent. The API takes a time with three digits of a second for its whole millisecond, which may hold
 * several rows, so one that identifies a row goes with six.
 */
export function exactValue(field: Field | undefined, value: unknown): unknown {
  if (!field?.identifies || typeof value !== "string" || !["instant", "time"].includes(shapeOf(field))) return value;
  return value.replace(/(?:\.(\d+))?Z$/, (_, digits: string = "") => `.${digits.padEnd(6, "0")}Z`);
}

export function exactValues(fields: readonly Field[], values: Values): Values {
  return Object.fromEntries(fields.map((field) => [field.name, exactValue(field, values[field.name])]));
}
