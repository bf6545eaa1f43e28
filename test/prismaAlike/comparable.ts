import type { Stored, Tables } from "./layout.js";

const GENERATED = {
  cuid1: /^c[a-z0-9]{24}$/,
  cuid2: /^[a-z][a-z0-9]{23}$/,
  uuid4: /^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/,
  uuid7: /^[0-9a-f]{8}-[0-9a-f]{4}-7[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/,
  ulid: /^[0-7][0-9A-HJKMNP-TV-Z]{25}$/,
  nanoid: /^[\w-]{21}$/,
  nanoid9: /^[\w-]{9}$/,
};
const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

/** Whether a time of the present is spelt. The margin is below any time zone's offset. */
function isNow(column: string, text: string): boolean {
  if (column === "today") return Date.now() - Date.parse(text) < DAY + 10 * MINUTE;
  if (column === "clock") return (Date.now() - Date.parse(`1970-01-01T${text}Z`) + MINUTE) % DAY < 10 * MINUTE;
  return column.endsWith("At") && Math.abs(Date.now() - Date.parse(text.replace(/(\+00)?$/, "Z"))) < 10 * MINUTE;
}

/** The tables in a fixed order, with each value that two right writers would not share replaced by its form. */
export function comparable(tables: Tables): Tables {
  const notes = new Map(tables.Note.filter(({ id }) => GENERATED.cuid1.test(id!)).map(({ id, no }) => [id, no]));
  function formOf(rows: Stored[], column: string, text: string | null): string | null {
    if (text === null) return null;
    if (notes.has(text)) return `the key of note ${notes.get(text)}`;
    if (GENERATED[column]?.test(text) && rows.filter((row) => row[column] === text).length === 1) return `a ${column}`;
    return isNow(column, text) ? "now" : text;
  }
  const formsOf = (rows: Stored[]) =>
    rows
      .map((row) => Object.fromEntries(Object.entries(row).map(([name, text]) => [name, formOf(rows, name, text)])))
      .sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
  return Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, formsOf(rows)]));
}
