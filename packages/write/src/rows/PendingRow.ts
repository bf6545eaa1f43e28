import type { ModelDescription, Relation, Row } from "@facet/model";
import { readPrismaWords, takesPrismaWords } from "../prepare/ColumnOperation.js";
import type { Write } from "../prepare/Write.js";

/** The values that link a row to the one which it is nested in, or that unlink it. */
export interface Link {
  readonly relation: Relation;
  readonly values: Row;
  readonly path: string;
}

/** A row on its way into its table. */
export interface PendingRow {
  readonly write: Write;
  /** What will be written. Nested writes and hooks add to it. */
  readonly data: Row;
  /** The relations whose foreign key has come from a row that the write has named, and not from a value. */
  readonly links: Link[];
  /** The stored row, once that is locked. */
  readonly before?: Row;
}

export function pendingRow(write: Write, link?: Link, before?: Row): PendingRow {
  const data: Row = {};
  Object.assign(data, write.filled, write.columns, link?.values);
  return { write, data, links: link ? [link] : [], before };
}

/** The data as values and operations alone. Hand-written code and hooks may have put Prisma's words in it. */
export function settledData(model: ModelDescription, data: Row): Row {
  const settled: Row = {};
  for (const property in data) {
    const [column, given] = [model.properties.get(property), data[property]];
    if (given === undefined) continue;
    if (column?.kind !== "column" || column.sql)
      throw new Error(`The Prisma model ${model.prismaName} has no column ${property} to write.`);
    const value = takesPrismaWords(column, given) ? readPrismaWords(column, given) : given;
    if (value !== undefined) settled[property] = value;
  }
  return settled;
}
