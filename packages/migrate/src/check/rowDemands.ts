import { isDeepStrictEqual } from "node:util";
import { quoteName } from "@facet/model";
import type { ObservedStep } from "../observe/observeScript.js";
import { byId, sqlName, type ColumnShape, type Shape, type TableShape } from "../observe/Shape.js";
import { misfitSql } from "./misfitSql.js";

/** Something that a statement asks of a table's stored rows. */
export interface RowDemand {
  /** As it is now. */
  readonly table: TableShape;
  /** The columns that it rests on, in this table or in the one referred to, or undefined if that is not known. */
  readonly columns: readonly (readonly [table: number, column: number])[] | undefined;
  /** What is wrong with a row that fails it. */
  readonly fault: string;
  readonly remedy: string;
  /** Selects the key of each such row as `key`, from the database as it is now. */
  readonly sql: string;
  /** The query may instead fail on such a row. */
  readonly converts?: boolean;
}

/** One table as it is now, and just before and after a statement. */
interface Change {
  readonly start: Shape;
  readonly step: ObservedStep;
  readonly table: TableShape;
  readonly before: TableShape;
  readonly after: TableShape;
}

/** What a statement asks that was not asked before it. */
export function rowDemands(start: Shape, step: ObservedStep): RowDemand[] {
  return start.tables.flatMap((table) => {
    const [before, after] = [byId(step.before.tables, table.id), byId(step.after.tables, table.id)];
    if (!before || !after) return [];
    return [noNulls, fittingValues, noDuplicates, keptConstraints].flatMap((of) =>
      of({ start, step, table, before, after }),
    );
  });
}

function keysWhere(rows: string, condition: string): string {
  return `SELECT "row key" AS key FROM ${rows} t WHERE ${condition}`;
}

function noNulls({ start, step, table, before, after }: Change): RowDemand[] {
  return after.columns
    .filter(({ id, notNull, filled }) => notNull && !(byId(before.columns, id)?.notNull ?? filled))
    .map(({ id, name }) => ({
      table,
      columns: [[table.id, id]],
      fault: `would have NULL in ${quoteName(name)}`,
      remedy: byId(before.columns, id) ? "Fill the column in an earlier migration." : "Give the column a default.",
      sql: keysWhere(rowsAs(start, step.after, table, after), `${quoteName(name)} IS NULL`),
    }));
}

function fittingValues({ start, step, table, before, after }: Change): RowDemand[] {
  return after.columns.flatMap((column): RowDemand | [] => {
    const old = byId(before.columns, column.id);
    const condition = old && !isSameType(step.after, old, column) && misfitSql(start, step, table, old, column);
    if (!condition) return [];
    return {
      table,
      columns: [[table.id, column.id]],
      fault: `would not fit ${quoteName(column.name)} as ${column.type}`,
      remedy: "Change those values in an earlier migration, or convert them with USING.",
      sql: keysWhere(rowsAs(start, step.before, table, before), condition),
      converts: true,
    };
  });
}

/** A change of type makes a column's indexes and constraints anew, and those ask nothing more. */
function isAmong<T extends { id: number }>(earlier: readonly T[], one: T): boolean {
  return earlier.some((other) => other.id === one.id || isDeepStrictEqual({ ...other, id: 0 }, { ...one, id: 0 }));
}

function noDuplicates({ start, step, table, before, after }: Change): RowDemand[] {
  return after.indexes
    .filter((index) => index.unique && !isAmong(before.indexes, index))
    .map(({ keys, where }) => {
      const ids = keys.map((key) => after.columns.find(({ name }) => [name, quoteName(name)].includes(key))?.id ?? 0);
      const indexed = [...keys.map((key) => `(${key}) IS NOT NULL`), ...(where ? [where] : [])].join(" AND ");
      const counted = `(SELECT "row key", count(*) OVER (PARTITION BY ${keys.join(", ")}) AS alike
        FROM ${rowsAs(start, step.after, table, after)} t WHERE ${indexed})`;
      return {
        table,
        columns: ids.includes(0) || where ? undefined : ids.map((id) => [table.id, id]),
        fault: `would share (${keys.join(", ")}) with another`,
        remedy: "Merge or change the duplicates in an earlier migration.",
        sql: keysWhere(counted, "alike > 1"),
      };
    });
}

function keptConstraints({ start, step, table, before, after }: Change): RowDemand[] {
  const kept = before.constraints.filter(({ validated }) => validated);
  const names = (of: TableShape, ids: readonly number[]): string[] =>
    ids.map((id) => quoteName(byId(of.columns, id)?.name ?? ""));
  return after.constraints
    .filter((one) => one.validated && !isAmong(kept, one))
    .flatMap(({ name, check, columns: ids, target, references }): RowDemand | [] => {
      const rows = rowsAs(start, step.after, table, after);
      const columns = ids.map((id) => [table.id, id] as const);
      const demand = { table, columns, remedy: "Mend or delete those rows in an earlier migration." };
      if (check !== null)
        return { ...demand, fault: `would break the check ${quoteName(name)}`, sql: keysWhere(rows, `NOT (${check})`) };
      const [stored, parent] = [byId(start.tables, target), byId(step.after.tables, target)];
      if (!parent || !references) return [];
      const [own, theirs] = [names(after, ids), names(parent, references)];
      const match = own.map((one, at) => `p.${theirs[at]} = t.${one}`).join(" AND ");
      const absent = stored
        ? [`NOT EXISTS (SELECT FROM ${rowsAs(start, step.after, stored, parent)} p WHERE ${match})`]
        : [];
      return {
        ...demand,
        columns: [...columns, ...references.map((id) => [target, id] as const)],
        fault: `would refer to no row of ${sqlName(start, parent)} by ${own.join(", ")}`,
        sql: keysWhere(rows, [...own.map((one) => `t.${one} IS NOT NULL`), ...absent].join(" AND ")),
      };
    });
}

/** An enum that is renamed stays the same type. */
function isSameType({ enums }: Shape, old: ColumnShape, now: ColumnShape): boolean {
  return (
    old.type === now.type ||
    (old.typeId === now.typeId && old.list === now.list && byId(enums, now.typeId) !== undefined)
  );
}

/** The rows that a table has now, under the names and with the columns that it will have then. */
function rowsAs(start: Shape, shape: Shape, now: TableShape, then: TableShape): string {
  const key = now.indexes.find(({ primary }) => primary)?.keys ?? ["ctid"];
  const values = then.columns.map((column) => {
    const stored = byId(now.columns, column.id);
    // An enum may be yet to come, and its values are told apart as text all the same.
    const isEnum = byId(shape.enums, column.typeId) !== undefined && stored?.typeId !== column.typeId;
    const type = isEnum ? `text${column.list ? "[]" : ""}` : column.type;
    if (stored) return `${quoteName(stored.name)}${isSameType(shape, stored, column) ? "" : `::text::${type}`}`;
    if (column.filled && (column.default ?? "nextval(").startsWith("nextval(")) return "row_number() OVER ()";
    return `(${isEnum ? (column.default?.replace(/::[^']*$/, "") ?? null) : column.default})::${type}`;
  });
  const listed = values.map((value, at) => `${value} AS ${quoteName(then.columns[at]?.name ?? "")}`);
  return `(SELECT concat_ws(', ', ${key.join(", ")}) AS "row key", ${listed.join(", ")} FROM ${sqlName(start, now)})`;
}
