import { tableName, type Column, type Sql } from "@facet/model";

export interface CatalogueSequence {
  /** Quoted for SQL. */
  readonly name: string;
  readonly minimum: string;
  /** The role may alter it. */
  readonly owned: boolean;
}

/** The sequence of an identity or a serial column. */
export async function readSequence(sql: Sql, { model, dbName }: Column): Promise<CatalogueSequence | undefined> {
  const { rows } = await sql.query<CatalogueSequence>(
    `SELECT seqrelid::regclass::text AS name, seqmin::text AS minimum, pg_has_role(relowner, 'USAGE') AS owned
     FROM pg_sequence JOIN pg_class ON oid = seqrelid WHERE seqrelid = pg_get_serial_sequence($1, $2)::regclass`,
    [tableName(model), dbName],
  );
  return rows[0];
}
