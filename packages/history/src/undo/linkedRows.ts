import {
  historyName,
  idOf,
  linksOf,
  logSql,
  type Description,
  type Link,
  type ModelDescription,
  type Row,
  type Sql,
} from "@facet/model";
import { recordedRow } from "../log/recordedRow.js";

export interface LinkEnd {
  readonly link: Link;
  readonly model: ModelDescription;
  /** The rows at this end that the operation did not itself change. */
  readonly keys: readonly Row[];
}

/** Both ends of each many-to-many relation whose links an operation changed. */
export async function linkedRows(sql: Sql, description: Description, operation: string): Promise<LinkEnd[]> {
  const ends: LinkEnd[] = [];
  for (const link of linksOf(description)) {
    for (const [model, column] of [
      [link.relation.model, link.near],
      [link.relation.target, link.far],
    ] as const) {
      const { dbName } = idOf(model);
      const { rows } = await sql.query<{ source: string | null; changed: boolean }>(
        `SELECT (key -> $3)::text AS source, key -> $3 IN (SELECT key -> $5 FROM ${logSql(model)} c WHERE operation = $1 AND model = $4) AS changed
         FROM ${logSql(link.relation)} l WHERE operation = $1 AND model = $2`,
        [operation, link.name, column, historyName(model), dbName],
      );
      const keys = rows
        .filter(({ changed, source }) => !changed && source !== null)
        .map(({ source }) => recordedRow(model, { [dbName]: source as string }));
      if (rows.length > 0) ends.push({ link, model, keys });
    }
  }
  return ends;
}
