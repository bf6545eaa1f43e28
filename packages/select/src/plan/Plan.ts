import type { Column, Filter, ModelDescription, Relation, Row } from "@facet/model";
import type { Measure } from "../measure.js";
import type { Direction, OrderTerm } from "../order/OrderTerm.js";
import type { Selection } from "../walk/Selection.js";

/** A selection with one caller's rules joined in. Each list has an item for each of the selection's, in its order. */
export interface Plan {
  readonly model: ModelDescription;
  readonly selection: Selection;
  /** Undefined for a column that is not read. */
  readonly columns: readonly (Column | undefined)[];
  /** For each field that has a read rule, the rows on which the caller may read it. */
  readonly permits: readonly Filter[];
  readonly steps: readonly Step[];
}

/** One use of a relation. `permit` is the rows on which the caller may read it. */
export type Step = { readonly relation: Relation; readonly permit: Filter; readonly given?: GivenRelation } & (
  | { readonly kind: "one"; readonly plan: Plan; readonly filter: Filter }
  | { readonly kind: "list"; readonly plan: Plan; readonly query: ListQuery }
  | { readonly kind: "page"; readonly plan: Plan; readonly page: PageQuery }
  | { readonly kind: "summary"; readonly query: SummaryQuery; readonly repeats: number }
  | { readonly kind: "count"; readonly filter: Filter }
);

/** A row that a resolver returned, or one below it. `root` counts the returned rows from 1. */
export interface GivenRow {
  readonly root: number;
  readonly row: Row;
}

/** The rows whose relation a resolver has filled, and what it put in each, in its order. */
export interface GivenRelation {
  readonly holders: readonly GivenRow[];
  readonly pairs: readonly { readonly holder: GivenRow; readonly row: Row }[];
}

/** A place in an order, by a value for each of its terms. */
export interface Bound {
  readonly values: readonly unknown[];
  readonly inclusive: boolean;
}

/** The rows that a list asks for. */
export interface ListQuery {
  readonly filter: Filter;
  readonly order: readonly OrderTerm[];
  /** The caller's size. */
  readonly take?: number;
  readonly skip?: number;
  /** Facet's own size, for a list without one. */
  readonly atMost?: number;
  /** `atMost` is one more than the limit, to tell a whole list from one that was cut short. */
  readonly unpaged?: boolean;
  readonly after?: Bound;
  readonly before?: Bound;
  /** The list starts at the row that this matches, and is empty without one. */
  readonly fromRow?: Filter;
  readonly distinct?: Distinct;
  /** The filter holds a full-text search. */
  readonly searches?: boolean;
  /** The rows are wanted in the reverse of the order that they are read in. */
  readonly backward?: boolean;
}

/** Only the first row of those that agree in these columns. Cursors and sizes apply to what is left. */
export interface Distinct {
  readonly columns: readonly Column[];
  /** Values that the API shows alike agree. */
  readonly shown?: boolean;
  /** The first in the reverse of the query's order. */
  readonly reversed?: boolean;
}

/** Groups of rows, and what to compute of each. */
export interface SummaryQuery extends Pick<ListQuery, "take" | "skip" | "atMost"> {
  readonly model: ModelDescription;
  readonly rows: ListQuery | { readonly filter: Filter };
  /** The rows are grouped by the keys among these. */
  readonly measures: readonly Measure[];
  readonly having: Filter;
  readonly order: readonly (Direction & { readonly measure: Measure })[];
}

/** A connection as the reads that answer it. Each is there only when the selection needs it. */
export interface PageQuery {
  /** The page and one row more, which shows whether another page follows. */
  readonly rows?: ListQuery;
  readonly cursors: boolean;
  readonly total?: Pick<ListQuery, "filter" | "distinct">;
  /** Any row at or before `after`, and any at or after `before`. */
  readonly earlier?: ListQuery;
  readonly later?: ListQuery;
  readonly size: number | undefined;
  /** `rows` reads from the end. */
  readonly backward: boolean;
  readonly order: readonly OrderTerm[];
}
