/** The id that the first new row of a table gets after `replaceRows`. */
export const FIRST_NEW_ID = 201;

/** SQL that leaves just these rows in their tables, which have an `id` from a sequence if they have one. No trigger fires. */
export function replaceRows(tables: Record<string, object[]>): string {
  const statements = Object.entries(tables).flatMap(([name, rows]) => {
    const table = `"${name}"`;
    const columns = Object.keys(rows[0] ?? {}).map((column) => `"${column}"`);
    const json = JSON.stringify(rows).replaceAll("'", "''");
    return [
      `DELETE FROM ${table}`,
      rows.length > 0 &&
        `INSERT INTO ${table} (${columns}) SELECT ${columns} FROM json_populate_recordset(NULL::${table}, '${json}')`,
      `ALTER SEQUENCE IF EXISTS "${name}_id_seq" RESTART ${FIRST_NEW_ID}`,
    ];
  });
  return ["SET LOCAL session_replication_role = replica", ...statements].filter(Boolean).join(";\n");
}
