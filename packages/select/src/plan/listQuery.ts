import { and, badInput, limitExceeded } from "@facet/model";
import type { Column, FacetError, Filter, Limits, ModelDescription, Row } from "@facet/model";
import { behindRule } from "../filter/behindRule.js";
import { equals, operand } from "../filter/compare.js";
import { parseWhere } from "../filter/parseWhere.js";
import type { Reader } from "../filter/Reader.js";
import { searchText } from "../filter/searchText.js";
import { parseOrder } from "../order/parseOrder.js";
import { argumentNames } from "./argumentNames.js";
import type { ListQuery } from "./Plan.js";

/** The rows that `where`, `search` and the `@FilterArg` arguments ask for, among the `visible`: by default, the read rule's. */
export function listFilter(model: ModelDescription, args: Row, reader: Reader, visible?: Filter): Filter {
  const { access } = reader;
  let filter = visible ?? access.rows(model, "read");
  if (args.where !== undefined) filter = and(filter, parseWhere(model, args.where, reader));
  for (const [name, column] of argumentNames(model).filterArgs) {
    if (args[name] === undefined) continue;
    access.assertComparable(column, "filter by");
    const same = equals(column, args[name] === null ? null : operand(column, args[name], name));
    filter = and(filter, behindRule(access, column, same));
  }
  const search = searchOf(model, args, reader);
  return search === undefined ? filter : and(filter, { kind: "search", text: search, nested: false });
}

function searchOf(model: ModelDescription, args: Row, reader: Reader): string | undefined {
  const text = model.search && args[argumentNames(model).search];
  return typeof text === "string" ? searchText(model, text, reader) : undefined;
}

/** What lists and connections have in common: which rows, and in what order. */
export function sortedRows(model: ModelDescription, args: Row, reader: Reader, visible?: Filter): ListQuery {
  const filter = listFilter(model, args, reader, visible);
  const search = searchOf(model, args, reader);
  const names = (args[argumentNames(model).distinct] ?? []) as string[];
  const columns = [...new Set(names)].map((name) => model.fields.get(name) as Column);
  for (const column of columns) reader.access.assertComparable(column, "group by");
  return {
    filter,
    order: parseOrder(model, args.orderBy, reader, search),
    distinct: columns.length > 0 ? { columns, shown: true } : undefined,
    searches: search !== undefined,
  };
}

export function listQuery(model: ModelDescription, args: Row, reader: Reader, visible?: Filter): ListQuery {
  const { limits } = reader;
  const [take, skip] = [pageSize(args, "take", limits), wholeNumber(args, "skip")];
  return Object.assign(sortedRows(model, args, reader, visible), { skip }, sized(take, limits));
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
