import {
  asList,
  asRecord,
  keyHashSql,
  readStored,
  setExact,
  tableName,
  type Column,
  type ModelDescription,
  type Row,
} from "@facet/model";

/** Each column's JSON source, by its name in the table. */
export type Recorded = Readonly<Record<string, string>>;

/** SQL that reads a recorded row as a `Recorded`. Parsed as a whole, its decimals and big integers would be rounded. */
export function recordedSql(expression: string): string {
  return `(SELECT json_object_agg(part.key, part.value::text) FROM jsonb_each(${expression}) AS part)`;
}

/** SQL for the changes of one row, as `change`. The table's own types spell the key as the trigger did. */
export function changesOfRowSql(model: ModelDescription, key: Row, parameter: (value: string) => string): string {
  const given = `${parameter(JSON.stringify(asRecord(model.key, key)))}::jsonb`;
  const typed = `to_jsonb(jsonb_populate_record(NULL::${tableName(model)}, ${given}))`;
  const spelt = `(SELECT facet.pick(${typed}, ARRAY(SELECT jsonb_object_keys(${given}))))`;
  return `${keyHashSql(model, "change", spelt)} AND key = ${spelt}`;
}

/** The row as Prisma would have given it. A column that has since been dropped or retyped, or that no scalar can show, is left out. */
export function recordedRow(model: ModelDescription, recorded: Recorded | null): Row {
  const row: Row = {};
  for (const column of model.columns) {
    const source = recorded?.[column.dbName];
    const value = source === undefined ? undefined : readStored(column, source);
    if (asList(value).every(isShowable)) setExact(row, column.property, value);
  }
  return row;
}

/** The values that `recordedRow` leaves out since their columns have changed their types or lost those labels. */
export function outdatedValues(model: ModelDescription, recorded: Recorded | null): Map<Column, unknown> {
  const outdated = new Map<Column, unknown>();
  for (const name of model.recording?.doubtful ?? []) {
    const column = model.columns.find(({ dbName }) => dbName === name);
    const source = recorded?.[name];
    if (column && source !== undefined && !asList(readStored(column, source)).every(isShowable))
      outdated.set(column, JSON.parse(source));
  }
  return outdated;
}

function isShowable(value: unknown): boolean {
  if (typeof value === "number" || value instanceof Date) return Number.isFinite(Number(value));
  return value !== undefined;
}
