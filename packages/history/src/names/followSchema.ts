import { isDeepStrictEqual } from "node:util";
import type { Description, Sql } from "@facet/model";
import { recordingOf } from "./recordingOf.js";
import { writeRecord } from "./storedRecords.js";
import { surveyTables, type SurveyedTable } from "./surveyTables.js";

/** Tells the description how its tables are recorded. It writes nothing, so any role may. */
export async function followSchema(sql: Sql, description: Description): Promise<void> {
  (await surveyTables(sql, description, false)).tables.forEach(adopt);
}

/**
 * The same, and notes the tables as they are now, which narrows down when the next migration came. Only a deploy makes
 * a table's first record, or closes that of a dropped one.
 */
export async function noteSchema(sql: Sql, description: Description, { deploying = false } = {}): Promise<void> {
  for (let isSettled = false; !isSettled;) {
    const { tables, dropped } = await surveyTables(sql, description, deploying);
    const written: boolean[] = [];
    for (const { record, stored } of tables.filter((table) => (table.stored ? isBehind(table) : deploying)))
      written.push(await writeRecord(sql, record, stored?.revision));
    for (const record of deploying ? dropped : [])
      written.push(await writeRecord(sql, { ...record, place: null }, record.revision));
    // A first record has yet to learn how far the log had got.
    isSettled = !deploying || (written.every(Boolean) && tables.every(({ stored }) => stored));
    if (isSettled) tables.forEach(adopt);
  }
}

function isBehind({ record, stored }: SurveyedTable): boolean {
  const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
  return !isDeepStrictEqual(plain({ ...stored, ...record, restored: false }), plain(stored));
}

function adopt({ holders, model, record }: SurveyedTable): void {
  const present = new Set(record.layout.columns.map(({ name }) => name));
  // A release from before a column's rename goes on reading the log by the names that it knows.
  if (model?.recording && model.columns.some(({ dbName }) => !present.has(dbName))) return;
  const recording = recordingOf(record);
  for (const holder of holders) holder.recording = recording;
}
