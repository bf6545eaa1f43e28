import type { Access, Column, Filter } from "@facet/model";

/** PostgreSQL may test conditions in any order, and an expression that failed on a hidden row would tell of that row. */
export function behindRule(access: Access, column: Column, filter: Filter): Filter {
  if (!column.sql) return filter;
  // An admin can also list the deleted rows.
  const { model } = column;
  const rule = access.administers(model) ? access.rowsDeletedOrNot(model, "read") : access.rows(model, "read");
  return rule === true ? filter : { kind: "guarded", rule, filter };
}
