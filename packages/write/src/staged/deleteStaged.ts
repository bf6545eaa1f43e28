import type { StagedKeys } from "@facet/model";
import { whereSql, type Source } from "@facet/select";
import { hasHooks } from "../prepare/Write.js";
import { deleteWhere, needsRow } from "../rows/deleteRows.js";
import { RUN_ROWS } from "../rows/runs.js";
import type { WriteScope } from "../WriteScope.js";
import { hasKeySql, keyNames } from "./stagedSql.js";

/** Where hooks or referential actions need the rows in memory, they go in slices. */
export async function deleteStaged(scope: WriteScope, { model, table, count }: StagedKeys): Promise<number> {
  const { sql } = scope.transaction;
  const most = hasHooks(model, "delete") ? Math.min(scope.limits.listRows, RUN_ROWS) : RUN_ROWS;
  const slice = needsRow(model) ? most : count;
  const names = keyNames(model);
  const key = names.map((name) => `p.${name}`);
  if (slice < count) await sql.query(`CREATE INDEX ON ${table} (place)`);
  // Before it holds a row's rule, the statement looks that row up.
  if (scope.access.rows(model, "delete") !== true || scope.access.rows(model, "read") !== true)
    await sql.query(`CREATE INDEX ON ${table} (${names.join(", ")})`);
  await sql.query(`ANALYZE ${table}`);

  let deleted = 0;
  for (let start = 0; start < count; start += slice) {
    const inSlice = `p.place > ${start} AND p.place <= ${start + slice}`;
    const within = (source: Source): string =>
      `EXISTS (SELECT FROM ${table} p${whereSql(hasKeySql(source, key), inSlice)})`;
    deleted += await deleteWhere(scope, model, true, within);
  }
  return deleted;
}
