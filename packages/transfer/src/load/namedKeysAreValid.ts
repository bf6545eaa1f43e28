import { hasValidators, validateColumns, type FieldProblems, type Sql } from "@facet/model";
import type { Stage } from "./Stage.js";
import { stagedRow, valuesAsJson } from "./stagedValue.js";

/** They are keys of an index, and so each is small. */
const BATCH_KEYS = 1_000;

/** Shows validators the foreign keys that were filled in from related rows, which they did not see as the file was read. */
export async function namedKeysAreValid(stage: Stage, sql: Sql): Promise<boolean> {
  const relations = [...stage.lookups.map(({ relation }) => relation), ...stage.references.keys()];
  const columns = [...new Set(relations.flatMap(({ foreignKey }) => foreignKey))].filter(hasValidators);
  if (columns.length === 0) return true;
  await sql.query(`DECLARE facet_keys NO SCROLL CURSOR FOR
    SELECT DISTINCT ${valuesAsJson(columns, (column) => stage.name(column))} AS key FROM ${stage.plan}`);
  const problems: FieldProblems = {};
  for (let full = true; full;) {
    const { rows } = await sql.query<{ key: string }>(`FETCH ${BATCH_KEYS} FROM facet_keys`);
    for (const row of rows.map(({ key }) => stagedRow(columns, key))) {
      const given = columns.filter(({ property }) => row[property] !== null);
      await validateColumns(stage.model, new Map(given.map((column) => [column, row[column.property]])), "", problems);
    }
    full = rows.length === BATCH_KEYS;
  }
  await sql.query("CLOSE facet_keys");
  return Object.keys(problems).length === 0;
}
