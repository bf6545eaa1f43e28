import {
  DateTimeScalar,
  DecimalScalar,
  isExactInstant,
  stringifyExactJson,
  withDigitsOf,
  type Column,
} from "@facet/model";
import { getNamedType, GraphQLBoolean, GraphQLInt, GraphQLString, isNonNullType } from "graphql";
import type { GraphQLLeafType, GraphQLOutputType } from "graphql";
import { toValue } from "./toRow.js";

/** Thrown where an answer needs an error in it. graphql-js then writes that answer, from the rows already read. */
const NEEDS_ERROR = new Error("The answer is not plain.");

const TIMESTAMP = /^"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,3})\d*)?(?:\+00:00)?"$/;

/** Returns the function that turns a column's cell into the JSON that graphql-js would answer with. */
export function valueWriter(column: Column, type: GraphQLOutputType): (cell: string) => string {
  const leaf = getNamedType(type) as GraphQLLeafType;
  const required = isNonNullType(type);
  const serialized = (value: unknown): unknown => (value === null ? null : leaf.serialize(value)) ?? fail();
  const general = (cell: string): string => {
    const value = toValue(column, cell);
    if (value === null) return required ? fail() : "null";
    const shown = column.list
      ? withDigitsOf((value as unknown[]).map(serialized), value as unknown[])
      : serialized(value);
    return column.type === "Json" ? stringifyExactJson(shown) : JSON.stringify(shown);
  };
  if (column.list) return general;
  // PostgreSQL's JSON for these is already the API's.
  if (leaf === GraphQLString) return (cell) => (cell.charCodeAt(0) === 34 ? cell : general(cell));
  if (leaf === GraphQLBoolean) return (cell) => cell || general(cell);
  if (leaf === GraphQLInt) return (cell) => (cell.length > 0 && cell.length < 10 ? cell : general(cell));
  if (leaf === DecimalScalar) {
    return (cell) =>
      /^-?\d+(\.\d+)?$/.test(cell) ? `"${cell.includes(".") ? cell.replace(/\.?0*$/, "") : cell}"` : general(cell);
  }
  if (leaf !== DateTimeScalar || isExactInstant(column)) return general;
  return (cell) => {
    const parts = TIMESTAMP.exec(cell);
    return parts ? `"${parts[1]}.${(parts[2] ?? "").padEnd(3, "0")}Z"` : general(cell);
  };
}

export function fail(): never {
  throw NEEDS_ERROR;
}
