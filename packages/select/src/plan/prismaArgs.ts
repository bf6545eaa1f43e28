import { and, asList, isPlainObject, not, or } from "@facet/model";
import type { Access, Column, Filter, ModelDescription, Relation, Row, Where } from "@facet/model";
import type { Reader } from "../filter/Reader.js";
import { exactValue } from "../filter/exactValue.js";
import { escapeLike, SEARCH } from "../filter/operators.js";
import { relationFilter, TO_ONE_WORDS } from "../filter/relationFilter.js";
import { assertMaySort } from "../order/parseOrder.js";
import { Selection } from "../walk/Selection.js";
import { PRISMA_COUNT } from "../walk/slots.js";
import { pageSize, type ListQuery } from "./listQuery.js";

/** A hand-written Prisma `where` under the caller's rules for fields and related rows. */
export function secureWhere(model: ModelDescription, where: unknown, access: Access): Filter {
  return secureObject(model, where, access) ?? true;
}

function secureObject(model: ModelDescription, where: unknown, access: Access): Filter | undefined {
  const parts = Object.entries((where ?? {}) as Where).flatMap(([property, value]): Filter[] => {
    if (value === undefined) return [];
    const each = (): Filter[] =>
      asList(value)
        .map((part) => secureObject(model, part, access))
        .filter((part) => part !== undefined);
    if (property === "AND") return each();
    if (property === "OR") return [or(each())];
    if (property === "NOT") return each().map(not);

    const field = model.properties.get(property);
    if (field === undefined) {
      const compound = model.uniqueKeys.some(({ prismaName }) => prismaName === property);
      return [compound ? secureWhere(model, value, access) : { [property]: value }];
    }
    access.assertComparable(field, "filter by");
    return field.kind === "column"
      ? [{ [property]: field.type === "Json" ? literalJson(field, value) : literalSearch(field, value) }]
      : secureRelation(field, value, access);
  });
  return parts.length === 0 ? undefined : and(...parts);
}

/** Search text is literal here too, so that a resolver can pass on what its caller typed. */
function literalSearch(column: Column, filter: unknown, outerMode?: unknown): unknown {
  if (column.type !== "String" || column.list || !isPlainObject(filter)) return filter;
  const mode = filter.mode ?? outerMode;
  const patterns = mode === "insensitive" ? [...SEARCH, "equals", "not"] : SEARCH;
  const escaped = Object.entries(filter).map(([word, value]) => {
    if (typeof value === "string" && patterns.includes(word)) return [word, escapeLike(value)];
    return [word, word === "not" ? literalSearch(column, value, mode) : value];
  });
  return Object.fromEntries(escaped);
}

/** So is JSON. */
function literalJson(column: Column, filter: unknown): unknown {
  if (!isPlainObject(filter)) return filter;
  const exact = (value: unknown): unknown =>
    Array.isArray(value) || isPlainObject(value) ? exactValue(column, value) : value;
  const operands = Object.entries(filter).map(([word, value]) => {
    if (word === "path") return [word, value];
    return [word, column.list && word !== "has" && Array.isArray(value) ? value.map(exact) : exact(value)];
  });
  return Object.fromEntries(operands);
}

function secureRelation(relation: Relation, value: unknown, access: Access): Filter[] {
  const worded = isPlainObject(value) && (relation.list || Object.keys(value).every((k) => TO_ONE_WORDS.includes(k)));
  const visible = access.rows(relation.target, "read");
  return Object.entries(worded ? value : { is: value }).flatMap(([word, inner]) => {
    if (inner === undefined) return [];
    return [
      relationFilter(relation, word, inner === null ? null : secureWhere(relation.target, inner, access), visible),
    ];
  });
}

export function checkOrderBy(model: ModelDescription, orderBy: unknown, access: Access, via: Relation[] = []): void {
  for (const [property, value] of asList(orderBy ?? []).flatMap((item) => Object.entries(item as Row))) {
    const field = model.properties.get(property);
    if (field?.kind === "column") assertMaySort(access, via, field);
    else if (field?.kind === "relation") checkOrderBy(field.target, value, access, [...via, field]);
    // `_count` of a relation, or an aggregate of the model's own columns.
    else if (isPlainObject(value)) checkOrderBy(model, value, access, via);
    else assertMaySort(access, via);
  }
}

/** The rows that hand-written `findMany` arguments ask for, among those that the caller may read. */
export function prismaQuery(model: ModelDescription, args: Row, { access, limits }: Reader): ListQuery {
  const { where, orderBy, take, skip, cursor, distinct } = args;
  checkOrderBy(model, orderBy, access);
  for (const property of [...asList(distinct ?? []), ...Object.keys(cursor ?? {})]) {
    const field = model.properties.get(property as string);
    if (field) access.assertComparable(field, "filter by");
  }
  if (typeof take === "number") pageSize({ take: Math.abs(take) }, "take", limits);
  const keyOrder = model.key.map(({ property }) => ({ [property]: "asc" }));
  const asked = asList(orderBy ?? []).flatMap((item) => Object.keys(item as Row));
  const order = [...asList(orderBy ?? []), ...keyOrder.filter((term) => !asked.some((name) => name in term))];
  return {
    filter: and(access.rows(model, "read"), secureWhere(model, where, access)),
    args: { orderBy: order, take: take ?? limits.listRows + 1, skip, cursor, distinct },
    unpaged: take === undefined,
  };
}

/** What hand-written `select`, `include` and `omit` arguments ask for. */
export function prismaSelection(model: ModelDescription, args: Row, selection = new Selection(model)): Selection {
  const omitted = (args.omit ?? {}) as Row;
  if (!args.select) for (const column of model.columns) if (!omitted[column.property]) selection.addField(column);

  for (const [property, value] of Object.entries((args.select ?? args.include ?? {}) as Row)) {
    if (!value) continue;
    const nested = isPlainObject(value) ? value : {};
    const field = model.properties.get(property);
    if (field?.kind === "column") selection.addField(field);
    else if (field) {
      prismaSelection(
        field.target,
        nested,
        selection.load(property, field, "rows", () => ({ prisma: nested })).selection,
      );
    } else if (property === "_count") addCounts(selection, nested.select as Row | undefined);
    else throw new Error(`The Prisma model ${model.prismaName} has no field ${property} to select.`);
  }
  return selection;
}

function addCounts(selection: Selection, chosen: Row | undefined): void {
  for (const relation of selection.model.relations) {
    const args = chosen ? chosen[relation.property] : relation.list;
    if (!args) continue;
    selection.load(PRISMA_COUNT + relation.property, relation, "count", () => ({
      prisma: isPlainObject(args) ? args : {},
    }));
  }
}
