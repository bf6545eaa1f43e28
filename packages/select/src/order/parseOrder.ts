import { asList, badInput, FacetError, isPlainObject, joinPath } from "@facet/model";
import type { Access, Column, Filter, ModelDescription, Relation } from "@facet/model";
import { isSortable } from "../filter/operators.js";

/** One value to sort by, reached through to-one relations. */
export interface OrderTerm {
  readonly via: readonly Relation[];
  /** For a count, a column of its type. */
  readonly column: Column;
  readonly counted?: { readonly relation: Relation; readonly filter: Filter };
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** Null sorts as the largest value, as in PostgreSQL. */
export function byColumn(column: Column, descending = false, via: readonly Relation[] = []): OrderTerm {
  return { via, column, descending, nullsFirst: descending };
}

export function isNullable({ via, column, counted }: OrderTerm): boolean {
  return !counted && (!column.required || via.some(({ required }) => !required));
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

/** The caller's order, then the key, so that the order is total. */
export function parseOrder(model: ModelDescription, input: unknown): OrderTerm[] {
  if (input === undefined || input === null) return defaultOrder(model);
  const asked = asList(input).flatMap((item, index) => parseItem(model, item, [], joinPath("orderBy", index)));
  const terms = [...asked, ...defaultOrder(model)];
  const names = terms.map(termName);
  return terms.filter((_, index) => names.indexOf(names[index] as string) === index);
}

/** Bytes and times with a zone sort, though they cannot carry a cursor. */
function isOrderable(column: Column): boolean {
  return isSortable(column) || (!column.list && (column.type === "Bytes" || column.nativeType === "Timetz"));
}

export function termName({ via, column }: OrderTerm): string {
  return [...via, column].map(({ name }) => name).join(".");
}

function parseItem(model: ModelDescription, item: unknown, via: readonly Relation[], path: string): OrderTerm[] {
  const entries = Object.entries(isPlainObject(item) ? item : {}).filter(([, v]) => v !== undefined && v !== null);
  // GraphQL gives an input object's fields in the schema's order, not the caller's.
  if (entries.length > 1) {
    throw badInput({ [path]: "Name one field in each item: orderBy: [{ a: asc }, { b: desc }]." });
  }
  return entries.flatMap(([name, value]) => {
    const field = model.fields.get(name);
    if (field?.kind === "relation") return parseItem(field.target, value, [...via, field], joinPath(path, name));
    if (field?.kind !== "column") throw badInput({ [joinPath(path, name)]: `${model.name} cannot be sorted by it.` });
    return [byColumn(field, value === "desc", via)];
  });
}

/** An order tells of the values that it sorts by, so the caller must be able to read every one of them. */
export function assertMaySort(access: Access, via: readonly Relation[], field: Column | Relation): void {
  for (const relation of via) {
    access.assertComparable(relation, "sort by");
    if (access.seesThrough(relation)) continue;
    const name = `${relation.model.name}.${relation.name}`;
    throw new FacetError(
      "FORBIDDEN",
      `You may not sort by ${name}, because it can lead to rows that you may not read.`,
    );
  }
  access.assertComparable(field, "sort by");
}

export function reversed(terms: readonly OrderTerm[]): OrderTerm[] {
  return terms.map((term) => ({ ...term, descending: !term.descending, nullsFirst: !term.nullsFirst }));
}
