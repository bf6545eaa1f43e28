import { codecOf } from "../codecs/codecOf.js";
import type { Column } from "../description.js";
import { parseStoredJson } from "../exact/parseExactJson.js";

/**
 * A column's value as Prisma Client would give it, from the source text of PostgreSQL's `to_json`. Parsed as a whole,
 * that text would lose digits. Undefined is for what the column's Prisma type cannot hold. A Json column that
 * holds only a long number gives an `ExactNumber`, which `setExact` puts on a row as a plain one.
 */
export function readStored(column: Column, source: string): unknown {
  if (source === "null") return column.list ? [] : null;
  if (column.type === "Json") return parseStoredJson(source);
  const quoted = codecOf(column).hasLongNumbers ? source.replace(/"[^"]*"|(-?[\d.]+)/g, quoteNumber) : source;
  return readParsed(column, JSON.parse(quoted));
}

/** The same from JSON that has been parsed, is not null, and has the long numbers of its codec as strings. */
export function readParsed(column: Column, json: unknown): unknown {
  const codec = codecOf(column);
  if (!column.list) return codec.fromStored(column, json);
  const items = Array.isArray(json) ? json.map((item) => codec.fromStored(column, item)) : [undefined];
  return items.includes(undefined) ? undefined : items;
}

function quoteNumber(token: string, number: string | undefined): string {
  return number === undefined ? token : `"${number}"`;
}
