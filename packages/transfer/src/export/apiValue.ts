import { isTimeOfDay, sqlText, stringifyExactJson, valueToJson, valueToText, type Column } from "@facet/model";
import { FixedOffsetZone, type Zone } from "luxon";
import type { ValueStyle } from "./Table.js";

/** A value as the GraphQL API gives it, but for the style. */
export function apiValue(column: Column, value: unknown, style: ValueStyle): unknown {
  if (value === null || column.type === "Json") return value;
  return column.list ? (value as unknown[]).map((item) => apiItem(column, item, style)) : apiItem(column, value, style);
}

/** The same as the text of one cell. */
export function cellText(column: Column, value: unknown, style: ValueStyle): string | null {
  const shown = apiValue(column, value, style);
  if (shown === null) return null;
  if (column.list || column.type === "Json") return stringifyExactJson(shown);
  // PostgreSQL pads a char(n) again when the file is imported.
  return column.nativeType === "Char" ? String(shown).replace(/(?<! ) +$/, "") : String(shown);
}

function apiItem(column: Column, value: unknown, { zone, enumLabels }: ValueStyle): unknown {
  if (enumLabels && column.type === "Enum") return sqlText(column, value);
  if (column.type !== "DateTime") return valueToJson(column, value);
  const text = valueToText(column, value);
  if (column.nativeType === "Date") return text.slice(0, 10);
  if (isTimeOfDay(column)) return text.slice(11);
  return zone ? inZone(text, zone) : text;
}

/** It keeps the fraction of a second, which may have microseconds. */
function inZone(utc: string, zone: Zone): string {
  const time = Date.parse(utc);
  const offset = zone.offset(time);
  const wall = new Date(time + offset * 60_000).toISOString();
  // The local mean times of long ago have offsets with seconds, and an offset can lead out of the years 1 to 9999.
  if (offset === 0 || !Number.isInteger(offset) || !/^(?!0000)\d{4}-/.test(wall)) return utc;
  return wall.slice(0, 19) + utc.slice(19, -1) + FixedOffsetZone.instance(offset).formatOffset(time, "short");
}
