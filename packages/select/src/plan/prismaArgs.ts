import { and, asList, isPlainObject } from "@facet/model";
import type { Access, Filter, ModelDescription, Row } from "@facet/model";
import type { Reader } from "../filter/Reader.js";
import { secureWhere } from "../filter/secureWhere.js";
import { measureColumn, ROW_COUNT } from "../measure.js";
import {
  defaultOrder,
  reversed,
  visibleThrough,
  type Direction,
  type Hop,
  type OrderTerm,
} from "../order/OrderTerm.js";
import { Selection } from "../walk/Selection.js";
import { PRISMA_COUNT } from "../walk/slots.js";
import { pageSize, sized, wholeNumber } from "./listQuery.js";
import type { ListQuery } from "./Plan.js";

/** Prisma's `"desc"`, or `{ sort, nulls }`. A negative `take` reads from the end. */
export function prismaDirection(value: unknown, fromEnd: boolean): Direction {
  const { sort, nulls }: Row = isPlainObject(value) ? value : { sort: value };
  if (sort !== "asc" && sort !== "desc") throw new Error('An order is "asc" or "desc".');
  const nullsFirst = nulls === undefined ? sort === "desc" : nulls === "first";
  return { descending: (sort === "desc") !== fromEnd, nullsFirst: nullsFirst !== fromEnd };
}

function prismaOrder(model: ModelDescription, orderBy: unknown, access: Access, via: Hop[] = []): OrderTerm[] {
  const entries = asList(orderBy ?? []).flatMap((item) => Object.entries((item ?? {}) as Row));
  return entries.flatMap(([property, value]): OrderTerm[] => {
    if (value === undefined) return [];
    const field = model.properties.get(property);
    if (field === undefined)
      throw new Error(`The Prisma model ${model.prismaName} has no field ${property} to sort by.`);
    if (field.kind === "relation" && !field.list)
      return prismaOrder(field.target, value, access, [
        ...via,
        { relation: field, visible: visibleThrough(access, field) },
      ]);
    access.assertComparable(field, "sort by");
    if (field.kind === "column") return [{ via, column: field, ...prismaDirection(value, false) }];
    const related = { relation: field, measure: ROW_COUNT, filter: access.rows(field.target, "read"), neverNull: true };
    return [{ via, column: measureColumn(ROW_COUNT), related, ...prismaDirection((value as Row)._count, false) }];
  });
}

/** Prisma refuses an argument that it does not know. Passing over a misspelt `where` would give every row. */
export function assertKnownArguments(args: Row, known: readonly string[]): void {
  const unknown = Object.keys(args).find((name) => args[name] !== undefined && !known.includes(name));
  if (unknown) throw new Error(`context.db has no argument ${unknown} here. It has: ${known.join(", ")}.`);
}

const FIND_ARGUMENTS = "where orderBy take skip cursor distinct select include omit relationLoadStrategy".split(" ");

/** The rows that hand-written `findMany` arguments ask for, among the `visible`: by default, the read rule's. */
export function prismaQuery(
  model: ModelDescription,
  args: Row,
  { access, limits }: Reader,
  visible?: Filter,
): ListQuery {
  assertKnownArguments(args, FIND_ARGUMENTS);
  const { where, orderBy, cursor } = args;
  const take = (args.take ?? undefined) as number | undefined;
  if (![take, args.skip].every((size) => Number.isInteger(size ?? 0)))
    throw new Error("take and skip are whole numbers.");
  const distinct = asList((args.distinct ?? []) as string[]).map((property) => {
    const field = model.properties.get(property);
    if (field?.kind !== "column") throw new Error(`The Prisma model ${model.prismaName} has no column ${property}.`);
    access.assertComparable(field, "filter by");
    return field;
  });
  const asked = prismaOrder(model, orderBy, access);
  const rest = defaultOrder(model).filter(
    ({ column }) => !asked.some((term) => term.column === column && term.via.length === 0),
  );
  const order = [...asked, ...(model.key.length > 0 ? rest : [])];
  const backward = take !== undefined && take < 0;
  const rule = access.rows(model, "read");
  return {
    filter: and(visible ?? rule, secureWhere(model, where, access)),
    order: backward ? reversed(order) : order,
    skip: wholeNumber(args, "skip"),
    ...sized(take === undefined ? take : pageSize({ take: Math.abs(take) }, "take", limits), limits),
    fromRow: cursor ? and(rule, secureWhere(model, cursor, access)) : undefined,
    distinct: distinct.length > 0 ? { columns: distinct } : undefined,
    backward,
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
