import { toWhere, type Column, type Filter, type ModelDescription, type Row, type Session } from "@facet/model";
import { delegateOf, selectColumns } from "@facet/select";

export interface StoredQuery {
  /** No rule is applied here, so it must hold the caller's. */
  readonly filter: Filter;
  readonly columns: readonly Column[];
  /** Ascending. */
  readonly order?: readonly Column[];
  readonly skip?: number;
  readonly take?: number;
}

/** The one place where imports and exports read rows by a filter. */
export function readStored({ prisma }: Session, model: ModelDescription, query: StoredQuery): Promise<Row[]> {
  const { filter, columns, order = [], skip, take } = query;
  const orderBy = order.map(({ property }) => ({ [property]: "asc" }));
  return delegateOf(prisma, model).findMany({
    where: toWhere(filter),
    select: selectColumns(columns),
    orderBy,
    skip,
    take,
  });
}
