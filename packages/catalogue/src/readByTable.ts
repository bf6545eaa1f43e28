import { groupBy, type Sql } from "@facet/model";

/** What was found of a table, by the quoted name that was asked for. A table that does not exist has nothing. */
export type ByTable<Found> = (table: string) => readonly Found[];

/** Runs a query of the catalogue for many tables in one statement. The query knows each table's oid as `given.id`. */
export async function readByTable<Found>(sql: Sql, tables: readonly string[], query: string): Promise<ByTable<Found>> {
  const { rows } = await sql.query<Found & { askedFor: string }>(
    `SELECT given.name AS "askedFor", found.*
     FROM (SELECT name, id::oid FROM unnest($1::text[]) AS name, to_regclass(name) AS id) AS given,
       LATERAL (${query}) AS found`,
    [[...new Set(tables)]],
  );
  const found = groupBy(rows, ({ askedFor }) => askedFor);
  return (table) => found.get(table) ?? [];
}
