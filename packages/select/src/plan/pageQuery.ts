import { and, badInput, keepsMicroseconds, type Filter, type ModelDescription, type Row } from "@facet/model";
import type { Reader } from "../filter/Reader.js";
import { cursorWriter, readCursor } from "../order/cursor.js";
import { after } from "../order/keyset.js";
import { reversed, toOrderBy, type OrderTerm } from "../order/parseOrder.js";
import type { ConnectionPart } from "../walk/Selection.js";
import { listFilter, listOrder, pageSize, type ListQuery } from "./listQuery.js";

/** A connection as the reads that answer it. Each is there only when the selection needs it. */
export interface PageQuery {
  /** The page and one row more, which shows whether another page follows. */
  readonly rows?: ListQuery;
  readonly total?: Filter;
  /** Any row at or before `after`, and any at or after `before`. */
  readonly earlier?: ListQuery;
  readonly later?: ListQuery;
  readonly size: number | undefined;
  /** `rows` reads from the end. */
  readonly backward: boolean;
  readonly cursorOf: (row: Row) => string;
  /** The filters hold stand-ins for exact instants, which do not last, so a plan with them is not kept. */
  readonly fleeting: boolean;
}

export function pageQuery(
  model: ModelDescription,
  args: Row,
  wants: ReadonlySet<ConnectionPart>,
  reader: Reader,
): PageQuery {
  const { limits } = reader;
  const [first, last] = [pageSize(args, "first", limits), pageSize(args, "last", limits)];
  if (first !== undefined && last !== undefined) throw badInput({ last: "Give `first` or `last`, not both." });
  const size = first ?? last;
  const backward = last !== undefined;
  const filter = listFilter(model, args, reader);
  const forwards = listOrder(model, args, reader);
  const backwards = reversed(forwards);
  const [from, to] = ["after", "before"].map((name) =>
    typeof args[name] === "string" ? readCursor(forwards, args[name], name) : undefined,
  );
  const query = (bound: Filter, order: readonly OrderTerm[], take: number, unpaged = false): ListQuery => ({
    filter: and(filter, bound),
    args: { orderBy: toOrderBy(order), take },
    unpaged,
  });
  const between = and(from ? after(forwards, from) : true, to ? after(backwards, to) : true);
  const take = (size ?? limits.listRows) + 1;

  return {
    rows: wants.has("rows") ? query(between, backward ? backwards : forwards, take, size === undefined) : undefined,
    total: wants.has("totalCount") ? filter : undefined,
    earlier: from && wants.has("hasPreviousPage") ? query(after(backwards, from, true), backwards, 1) : undefined,
    later: to && wants.has("hasNextPage") ? query(after(forwards, to, true), forwards, 1) : undefined,
    size,
    backward,
    cursorOf: cursorWriter(forwards),
    fleeting: (from ?? to) !== undefined && forwards.some(({ column }) => keepsMicroseconds(column)),
  };
}
