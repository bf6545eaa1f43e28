import type { Column, FieldPath, Relation } from "../description.js";
import { textToValue, valueToText } from "../values/valueText.js";
import type { Filter } from "./Condition.js";
import { hasValue, onColumn, onRelation } from "./fieldConditions.js";

/** The rows from which the path leads to a column that holds this text, such as a subject or a tenant. */
export function holding(path: FieldPath, text: string): Filter {
  const column = path.at(-1) as Column;
  const value = spelledValue(column, text);
  if (value === undefined) return false;
  return along(path.slice(0, -1) as Relation[], column.list ? onColumn(column, "has", value) : hasValue(column, value));
}

/** The rows from which the relations lead to some row that matches. */
export function along(relations: readonly Relation[], filter: Filter): Filter {
  return relations.reduceRight(
    (inner: Filter, relation) => inner !== false && onRelation(relation, relation.list ? "some" : "is", inner),
    filter,
  );
}

/** Only the exact spelling stands for a value: the subject "01" is not user 1. */
export function spelledValue(column: Column, text: string): unknown {
  const value = textToValue(column, text);
  const spelling = column.nativeType === "Uuid" ? text.toLowerCase() : text;
  return value !== undefined && valueToText(column, value) === spelling ? value : undefined;
}
