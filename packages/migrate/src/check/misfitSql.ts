import { quoteName } from "@facet/model";
import pg from "pg";
import type { ObservedStep } from "../observe/observeScript.js";
import { byId, type ColumnShape, type Shape, type TableShape } from "../observe/Shape.js";

/** A condition for the rows whose value a change of type would refuse. */
export function misfitSql(
  start: Shape,
  step: ObservedStep,
  table: TableShape,
  old: ColumnShape,
  column: ColumnShape,
): string | undefined {
  if (!byId(table.columns, old.id)) return undefined;
  const name = quoteName(old.name);
  const values = byId(step.after.enums, column.typeId)?.values.map((value) => pg.escapeLiteral(value.name));
  const using = new RegExp(
    String.raw`ALTER (?:COLUMN )?"?${old.name.replace(/\W/g, "\\$&")}"? (?:SET DATA )?TYPE [^;]*? USING ([^]*?)(?:,\s*(?:ALTER|ADD|DROP) |$)`,
    "i",
  ).exec(step.statement.sql)?.[1];
  const isPlain = using === undefined || /^\(?\s*"?[^()":]+"?(::[^():]+)+\)?\s*$/.test(using);
  if (values && isPlain) {
    // A value that an earlier statement renames is stored under its old name.
    const renamed = byId(start.enums, old.typeId)?.values.filter(({ id }) =>
      values.includes(pg.escapeLiteral(byId(byId(step.before.enums, old.typeId)?.values, id)?.name ?? "")),
    );
    const fitting = `ARRAY[${(renamed?.map((value) => pg.escapeLiteral(value.name)) ?? values).join(", ")}]::text[]`;
    return column.list ? `NOT ${name}::text[] <@ ${fitting}` : `${name}::text <> ALL (${fitting})`;
  }
  const value = `(${using ?? name}\n)`;
  // A cast cuts text short, where a change of type refuses it.
  const length = /^character(?: varying)?\((\d+)\)$/.exec(column.type)?.[1];
  if (length !== undefined) return `length(rtrim(${value}::text)) > ${length}`;
  return column.type === "text" && isPlain ? undefined : `length(${value}::${column.type}::text) < 0`;
}
