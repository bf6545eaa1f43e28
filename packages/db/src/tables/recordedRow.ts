import { keyAsRecord, tableName, type Column, type ModelDescription, type Row } from "@facet/model";
import { Decimal } from "@prisma/client/runtime/client";
import { moneyText } from "../client/moneyText.js";

/** Each column's JSON source, by its name in the table. */
export type Recorded = Readonly<Record<string, string>>;

/** SQL that reads a recorded row as a `Recorded`. Parsed as a whole, its decimals and big integers would be rounded. */
export function recordedSql(expression: string): string {
  return `(SELECT json_object_agg(part.key, part.value::text) FROM jsonb_each(${expression}) AS part)`;
}

/** SQL for the changes of one row, and its parameter. The table's own types spell the key as the trigger did. */
export function changesOfRowSql(model: ModelDescription, key: Row, parameter: string): { sql: string; value: string } {
  const typed = `to_jsonb(jsonb_populate_record(NULL::${tableName(model)}, ${parameter}::jsonb))`;
  const spelt = `(SELECT facet.pick(${typed}, ARRAY(SELECT jsonb_object_keys(${parameter}::jsonb))))`;
  return {
    sql: `jsonb_hash_extended(key, 0) = jsonb_hash_extended(${spelt}, 0) AND key = ${spelt}`,
    value: JSON.stringify(keyAsRecord(model.key, key)),
  };
}

/** The row as Prisma would have given it. A column that has since been dropped or has changed its type is left out. */
export function recordedRow(model: ModelDescription, recorded: Recorded | null): Row {
  const row: Row = {};
  for (const column of model.columns) {
    const source = recorded?.[column.dbName];
    const value = source === undefined ? undefined : readColumn(column, source);
    if (value !== undefined) row[column.property] = value;
  }
  return row;
}

function readColumn(column: Column, source: string): unknown {
  if (source === "null") return column.list ? [] : null;
  if (column.type === "Json") return JSON.parse(source);
  const exact = column.type === "Decimal" || column.type === "BigInt";
  const parsed: unknown = JSON.parse(exact && !source.includes('"') ? source.replace(/-?[\d.]+/g, '"$&"') : source);
  if (!column.list) return readValue(column, parsed);
  const items = Array.isArray(parsed) ? parsed.map((item) => readValue(column, item)) : [undefined];
  return items.includes(undefined) ? undefined : items;
}

function readValue(column: Column, value: unknown): unknown {
  if (column.type === "Int" || column.type === "Float") return typeof value === "number" ? value : undefined;
  if (column.type === "Boolean") return typeof value === "boolean" ? value : undefined;
  if (column.type === "String" && typeof value === "number") return String(value);
  if (typeof value !== "string") return undefined;
  switch (column.type) {
    case "BigInt":
      return /^-?\d+$/.test(value) ? BigInt(value) : undefined;
    case "Decimal":
      if (column.nativeType === "Money") return new Decimal(moneyText(value));
      return /^-?[\d.]+$/.test(value) ? new Decimal(value) : undefined;
    case "Bytes":
      return Buffer.from(value.slice(2), "hex");
    case "Enum":
      return column.enumValues.find(({ dbName }) => dbName === value)?.name;
    case "DateTime":
      return readInstant(value);
    default:
      return value;
  }
}

/** As Prisma does: a time of day lies on 1970-01-01, and what has no zone is in UTC. */
function readInstant(text: string): Date | undefined {
  const parts = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d:\d\d:\d\d(?:\.\d{1,3})?)\d*)?(?:([+-]\d\d)(:\d\d)?)?$/.exec(text);
  const [, date = "1970-01-01", time = "00:00:00", hours = "+00", minutes = ":00"] = parts ?? [];
  return parts ? new Date(`${date}T${time}${hours}${minutes}`) : undefined;
}
