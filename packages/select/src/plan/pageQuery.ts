import { badInput, type Filter, type ModelDescription, type Row } from "@facet/model";
import type { Reader } from "../filter/Reader.js";
import { readCursor } from "../order/cursor.js";
import { reversed } from "../order/parseOrder.js";
import type { ConnectionPart } from "../walk/Selection.js";
import { listFilter, listOrder, pageSize, sized } from "./listQuery.js";
import type { Bound, PageQuery } from "./Plan.js";

export function pageQuery(
  model: ModelDescription,
  args: Row,
  wants: ReadonlySet<ConnectionPart>,
  reader: Reader,
  visible?: Filter,
): PageQuery {
  const { limits } = reader;
  const [first, last] = [pageSize(args, "first", limits), pageSize(args, "last", limits)];
  if (first !== undefined && last !== undefined) throw badInput({ last: "Give `first` or `last`, not both." });
  const size = first ?? last;
  const backward = last !== undefined;
  const filter = listFilter(model, args, reader, visible);
  const order = listOrder(model, args, reader);
  const bound = (name: string): Bound | undefined =>
    typeof args[name] === "string" ? { values: readCursor(order, args[name], name), inclusive: false } : undefined;
  const [from, to] = [bound("after"), bound("before")];
  const range = backward ? { order: reversed(order), after: to, before: from } : { order, after: from, before: to };
  return {
    rows: wants.has("rows") ? { filter, ...range, ...sized(size === undefined ? size : size + 1, limits) } : undefined,
    cursors: wants.has("cursors"),
    total: wants.has("totalCount") ? filter : undefined,
    earlier:
      from && wants.has("hasPreviousPage")
        ? { filter, order: reversed(order), after: { ...from, inclusive: true } }
        : undefined,
    later: to && wants.has("hasNextPage") ? { filter, order, after: { ...to, inclusive: true } } : undefined,
    size,
    backward,
    order,
  };
}
