import { asList, badInput, FacetError, isPlainObject, joinPath } from "@facet/model";
import type { Access, Column, ModelDescription, Relation } from "@facet/model";
import { isSortable } from "../filter/operators.js";

/** One column to sort by, reached through to-one relations. Nulls sort as the largest value, as in PostgreSQL. */
export interface OrderTerm {
  readonly via: readonly Relation[];
  readonly column: Column;
  readonly descending: boolean;
}

/** The caller's order, then the key, so that the order is total. */
export function parseOrder(model: ModelDescription, input: unknown): OrderTerm[] {
  const asked = asList(input ?? []).flatMap((item, index) => parseItem(model, item, [], joinPath("orderBy", index)));
  const tieBreakers = model.key.length > 0 ? model.key : model.columns.filter((c) => c.exposed && !c.rules.read);
  const terms = [
    ...asked,
    ...tieBreakers.filter(isOrderable).map((column) => ({ via: [], column, descending: false })),
  ];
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
    return [{ via, column: field, descending: value === "desc" }];
  });
}

/** An order tells of the values that it sorts by, so the caller must be able to read every one of them. */
export function assertMaySort(access: Access, via: readonly Relation[], column?: Column): void {
  for (const relation of via) {
    access.assertComparable(relation, "sort by");
    if (access.seesThrough(relation)) continue;
    const name = `${relation.model.name}.${relation.name}`;
    throw new FacetError(
      "FORBIDDEN",
      `You may not sort by ${name}, because it can lead to rows that you may not read.`,
    );
  }
  if (column) access.assertComparable(column, "sort by");
}

export function toOrderBy(terms: readonly OrderTerm[]): unknown[] {
  return terms.map(({ via, column, descending }) =>
    [...via, column].reduceRight<unknown>(
      (inner, { property }) => ({ [property]: inner }),
      descending ? "desc" : "asc",
    ),
  );
}

export function reversed(terms: readonly OrderTerm[]): OrderTerm[] {
  return terms.map((term) => ({ ...term, descending: !term.descending }));
}
