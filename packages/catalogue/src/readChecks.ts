import { tableName, type Description, type ModelDescription, type Sql } from "@facet/model";
import { readByTable } from "./readByTable.js";

/** A check constraint of a model's table or of a column's domain. PostgreSQL's error names it, but not its columns. */
export interface Check {
  readonly model: ModelDescription;
  readonly name: string;
  readonly ofDomain: boolean;
  readonly column: string;
  readonly expression: string;
}

const CHECKS = `
  SELECT conname AS name, contypid <> 0 AS "ofDomain", attname AS column, pg_get_expr(conbin, conrelid) AS expression
  FROM pg_attribute,
    LATERAL (SELECT * FROM pg_constraint WHERE conrelid = attrelid AND attnum = ANY (conkey)
             UNION ALL SELECT * FROM pg_constraint WHERE contypid = atttypid AND atttypid <> 0) AS constraints
  WHERE attrelid = given.id AND attnum > 0 AND contype = 'c' ORDER BY attnum`;

/** One entry for each column that a check reads. */
export async function readChecks(sql: Sql, { stored }: Description): Promise<Check[]> {
  const models = [...stored.values()];
  const checksOf = await readByTable<Omit<Check, "model">>(sql, models.map(tableName), CHECKS);
  return models.flatMap((model) => checksOf(tableName(model)).map((check) => ({ ...check, model })));
}
