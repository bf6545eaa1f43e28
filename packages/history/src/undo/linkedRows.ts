import { idOf, linksOf, type Description, type Link, type ModelDescription, type Row, type Sql } from "@facet/model";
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
      const { rows } = await sql.query<{ source: string; changed: boolean }>(
        `SELECT (key -> $3)::text AS source, key -> $3 IN (SELECT key -> $5 FROM facet.change WHERE operation = $1 AND model = $4) AS changed
         FROM facet.change WHERE operation = $1 AND model = $2`,
        [operation, link.name, column, model.prismaName, dbName],
      );
      const keys = rows.filter(({ changed }) => !changed).map(({ source }) => recordedRow(model, { [dbName]: source }));
      if (rows.length > 0) ends.push({ link, model, keys });
    }
  }
  return ends;
}
