import type { Sql, StagedRows } from "@facet/model";

/** Counts the rows, and narrows their columns to those that some row writes. One that all rows write says so. */
export async function takeCensus<T extends StagedRows>(sql: Sql, rows: T): Promise<T & { readonly count: number }> {
  const all = [...rows.columns];
  const counts = all.map(([, { written }]) => `count(*) FILTER (WHERE ${written})`);
  const found = await sql.query<{ counts: number[] }>(
    `SELECT ARRAY[${["count(*)", ...counts].join(", ")}]::int[] AS counts FROM ${rows.table} p WHERE ${rows.where}`,
  );
  const [count = 0, ...writers] = found.rows[0]?.counts ?? [];
  const columns = new Map(rows.columns);
  for (const [at, [column, { value }]] of all.entries()) {
    if (writers[at] === 0) columns.delete(column);
    else if (writers[at] === count) columns.set(column, { value, written: "true" });
  }
  return { ...rows, columns, count };
}
