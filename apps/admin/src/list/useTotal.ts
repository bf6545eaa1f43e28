import { useQuery } from "@tanstack/react-query";
import type { ListControllerResult } from "ra-core";
import { rows } from "../api/rows.js";
import type { Model, Row, Values } from "../model/Model.js";

/** How many rows the list has in all, once that is known. Counting a search reads the whole table, so it is done last or never. */
export function useTotal(model: Model, list: ListControllerResult<Row>): number | undefined {
  const { data, page, perPage, hasNextPage, isFetching, isPlaceholderData, filterValues } = list;
  // Until the rows of a new filter arrive, the list holds those of the old one.
  const isCurrent = JSON.stringify(list.meta?.conditions) === JSON.stringify(filterValues);
  const where = isCurrent ? (list.meta.where as Values) : undefined;
  const counted = useQuery({
    queryKey: [model.name, "count", where],
    queryFn: ({ signal }) => rows.count(model, where as Values, signal),
    enabled: !!where && !!model.operations.count && !!hasNextPage && !isFetching,
    staleTime: 15_000,
  });
  // The last page tells the total by itself.
  const isLast = data && !isPlaceholderData && !hasNextPage && (data.length > 0 || page === 1);
  return isLast ? (page - 1) * perPage + data.length : counted.data;
}
