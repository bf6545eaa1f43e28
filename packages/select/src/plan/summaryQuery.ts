import type { Column, Filter, ModelDescription, Where } from "@facet/model";
import type { ListQuery } from "./Plan.js";

export const AGGREGATES = ["count", "min", "max", "sum", "avg"] as const;

/** One value of a group: a column that it is grouped by, or an aggregate. A count without a column counts rows. */
export interface Measure {
  readonly kind: "key" | (typeof AGGREGATES)[number];
  readonly column?: Column;
}

export interface SummaryQuery extends Pick<ListQuery, "take" | "skip" | "atMost"> {
  readonly model: ModelDescription;
  readonly rows: ListQuery | { readonly filter: Filter };
  readonly by: readonly Column[];
  readonly measures: readonly Measure[];
  /** As Prisma's `groupBy` takes it. */
  readonly having?: Where;
  readonly order: readonly { readonly measure: Measure; readonly descending: boolean; readonly nullsFirst: boolean }[];
}

/** A column of the measure's type, which is the one that Prisma gives it. */
export function measureColumn({ kind, column }: Measure): Column {
  const as = (type: Column["type"]): Column => ({
    ...(column as Column),
    type,
    nativeType: undefined,
    sqlType: "numeric",
    list: false,
  });
  if (kind === "count") return as("Int");
  return kind === "avg" && column?.type !== "Decimal" ? as("Float") : (column as Column);
}
