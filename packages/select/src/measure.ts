import { isExactInstant, keepsMicroseconds, type Column, type GroupValue } from "@facet/model";

export const AGGREGATES = ["count", "min", "max", "sum", "avg"] as const;

/** The aggregates that the API has for each column, beside `count` for the rows. */
export const COLUMN_AGGREGATES = ["countDistinct", "min", "max", "sum", "avg"] as const;

export const BUCKET_UNITS = ["hour", "day", "week", "month", "quarter", "year"] as const;

/** The span that instants are gathered by. Without a zone, they are taken as they are written. */
export interface Bucket {
  readonly unit: (typeof BUCKET_UNITS)[number] | "milliseconds";
  readonly timeZone?: string;
}

export interface Measure extends GroupValue {
  readonly bucket?: Bucket;
}

export const ROW_COUNT: Measure = { kind: "count" };

/** The API shows milliseconds, so instants that it shows alike are one value to it. */
export function shownBucket(column: Column): Bucket | undefined {
  return keepsMicroseconds(column) && !isExactInstant(column) ? { unit: "milliseconds" } : undefined;
}

/** A value that is stored nowhere, described as a column so that it can be compared, read and put in a cursor. */
export function numberColumn(name: string, type: "Int" | "Float" | "Decimal", required: boolean): Column {
  return { name, property: name, type, required, sqlType: "numeric", list: false, enumValues: [] } as unknown as Column;
}

const COUNT = numberColumn("count", "Int", true);
const FLOAT = numberColumn("average", "Float", false);
const EXACT = numberColumn("total", "Decimal", false);

/** A column of the measure's type, which is the one that Prisma gives it. */
export function measureColumn({ kind, column }: Measure): Column {
  if (kind === "count" || kind === "countDistinct") return COUNT;
  if (kind !== "avg") return column as Column;
  return column?.type === "Decimal" ? EXACT : FLOAT;
}

/** The same for comparing and sorting, where a sum may outgrow its column and an average must keep every digit. */
export function comparedColumn(measure: Measure): Column {
  return measure.kind === "sum" || measure.kind === "avg" ? EXACT : measureColumn(measure);
}
