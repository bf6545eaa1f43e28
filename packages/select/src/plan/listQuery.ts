import { and, badInput, limitExceeded } from "@facet/model";
import type { Column, FacetError, Filter, Limits, ModelDescription, Row } from "@facet/model";
import { equals, operand } from "../filter/compare.js";
import { parseWhere } from "../filter/parseWhere.js";
import { checkConditions, RELATION_WEIGHT, type Reader } from "../filter/Reader.js";
import { assertMaySort, parseOrder, type OrderTerm } from "../order/parseOrder.js";
import type { ListQuery } from "./Plan.js";

const LIST_ARGUMENTS = ["where", "orderBy", "take", "skip", "first", "after", "last", "before", "groupBy"];

export function filterArgName({ name }: Column): string {
  return LIST_ARGUMENTS.includes(name) ? `${name}_` : name;
}

/** The rows that `where` and the `@FilterArg` arguments ask for, among the `visible`: by default, the read rule's. */
export function listFilter(model: ModelDescription, args: Row, reader: Reader, visible?: Filter): Filter {
  const { access } = reader;
  let filter = visible ?? access.rows(model, "read");
  if (args.where !== undefined) filter = and(filter, parseWhere(model, args.where, reader));
  for (const column of model.columns) {
    const name = column.filterArg ? filterArgName(column) : undefined;
    if (name === undefined || args[name] === undefined) continue;
    access.assertComparable(column, "filter by");
    filter = and(filter, equals(column, args[name] === null ? null : operand(column, args[name], name)));
  }
  return filter;
}

export function listOrder(model: ModelDescription, args: Row, { access, limits }: Reader): OrderTerm[] {
  const terms = parseOrder(model, args.orderBy);
  checkConditions(
    terms.reduce((sum, { via }) => sum + 1 + via.length * RELATION_WEIGHT, 0),
    limits,
  );
  for (const { via, column } of terms) assertMaySort(access, via, column);
  return terms;
}

export function listQuery(model: ModelDescription, args: Row, reader: Reader, visible?: Filter): ListQuery {
  const { limits } = reader;
  const [take, skip] = [pageSize(args, "take", limits), wholeNumber(args, "skip")];
  return {
    filter: listFilter(model, args, reader, visible),
    order: listOrder(model, args, reader),
    skip,
    ...sized(take, limits),
  };
}

export function sized(take: number | undefined, limits: Limits): Pick<ListQuery, "take" | "atMost" | "unpaged"> {
  return take === undefined ? { atMost: limits.listRows + 1, unpaged: true } : { take };
}

export function wholeNumber(args: Row, name: string): number | undefined {
  const value = (args[name] ?? undefined) as number | undefined;
  if (value !== undefined && value < 0) throw badInput({ [name]: "Must be 0 or more." });
  return value;
}

export function pageSize(args: Row, name: string, limits: Limits): number | undefined {
  const size = wholeNumber(args, name);
  if (size === undefined || size <= limits.listRows) return size;
  throw limitExceeded(limits, "listRows", `${name}: ${size} asks for too many rows`, "Read them in smaller pages.");
}

export function listTooLong(model: ModelDescription, limits: Limits): FacetError {
  const connection = model.operations.connection ?? "a connection";
  const advice = `Page through it with take and skip, or with first and after on ${connection}.`;
  return limitExceeded(limits, "listRows", `A list of ${model.name} has too many rows`, advice);
}
