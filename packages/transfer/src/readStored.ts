import type { Column, Filter, ModelDescription, Row, Session } from "@facet/model";
import { byColumn, findRows, ReadScope } from "@facet/select";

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
export function readStored(session: Session, model: ModelDescription, query: StoredQuery): Promise<Row[]> {
  const { columns, order = [], ...rest } = query;
  return findRows(scopeOf(session), model, columns, { ...rest, order: order.map((column) => byColumn(column)) });
}

export function scopeOf(session: Session): ReadScope {
  return new ReadScope(session, session.access, session.limits);
}
