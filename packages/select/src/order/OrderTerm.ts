import type { Access, Column, Filter, ModelDescription, Relation } from "@facet/model";
import { isSortable } from "../filter/operators.js";
import type { Measure } from "../measure.js";
import type { Source } from "../sql/Source.js";

/** A step through a to-one relation. A row that is not among the `visible` is as if it were missing. */
export interface Hop {
  readonly relation: Relation;
  readonly visible: Filter;
}

export interface Direction {
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** One value to sort by, reached through to-one relations. */
export interface OrderTerm extends Direction {
  readonly via: readonly Hop[];
  /** With `related`, `rank` or `valueSql`, just a column of the value's type. */
  readonly column: Column;
  readonly related?: RelatedMeasure;
  /** The search that the value says how well a row matches. */
  readonly rank?: string;
  /** Writes a value that is not of the row's own. */
  readonly valueSql?: (row: Source) => string;
  /** Its name in a cursor, where that is not the column's. */
  readonly label?: string;
}

export interface RelatedMeasure {
  readonly relation: Relation;
  readonly measure: Measure;
  readonly filter: Filter;
  /** As in Prisma, the count of a missing row is 0 and not NULL. */
  readonly neverNull?: boolean;
}

/** Null sorts as the largest value, as in PostgreSQL. */
export function byColumn(column: Column, descending = false): OrderTerm {
  return { via: [], column, descending, nullsFirst: descending };
}

/** The related rows that the caller may see, from a row that has passed its read rule. */
export function visibleThrough(access: Access, relation: Relation): Filter {
  access.assertComparable(relation, "sort by");
  return access.unproved(relation);
}

export function isNullable({ via, column, related }: OrderTerm): boolean {
  if (related?.neverNull) return false;
  // The least value of no rows is NULL, even where the column cannot be.
  if (!column.required || related?.measure.column === column) return true;
  return via.some(({ relation, visible }) => !relation.required || visible !== true);
}

export function termName({ via, column, label }: OrderTerm): string {
  return [...via.map(({ relation }) => relation.name), label ?? column.name].join(".");
}

export function reversed(terms: readonly OrderTerm[]): OrderTerm[] {
  return terms.map((term) => ({ ...term, descending: !term.descending, nullsFirst: !term.nullsFirst }));
}

const defaultOrders = new WeakMap<ModelDescription, OrderTerm[]>();

/** The key, which makes any order total. A view without one has its open columns instead. */
export function defaultOrder(model: ModelDescription): OrderTerm[] {
  let order = defaultOrders.get(model);
  if (order === undefined) {
    const open = model.columns.filter((c) => c.exposed && !c.rules.read && !c.guarded);
    order = (model.key.length > 0 ? model.key : open).filter(isOrderable).map((column) => byColumn(column));
    defaultOrders.set(model, order);
  }
  return order;
}

/** Bytes and times with a zone sort, though they cannot carry a cursor. */
function isOrderable(column: Column): boolean {
  return isSortable(column) || (!column.list && (column.type === "Bytes" || column.nativeType === "Timetz"));
}
