import type { Column, Relation } from "../description.js";
import { TO_MANY_QUANTIFIERS, TO_ONE_QUANTIFIERS } from "./Condition.js";
import type { ColumnCondition, Filter, JsonCondition, Operator, Quantifier, RelationCondition } from "./Condition.js";

export function onColumn(column: Column, operator: Operator, operand: unknown, caseless = false): ColumnCondition {
  return { kind: "column", column, tests: [{ operator, operand }], caseless };
}

/** The column holds just this value, or NULL. */
export function hasValue(column: Column, operand: unknown): ColumnCondition | JsonCondition {
  if (operand !== null && holdsOneJson(column))
    return { kind: "json", column, path: undefined, tests: [{ operator: "equals", operand }], caseless: false };
  if (operand !== null && column.list) return onColumn(column, "equals", operand);
  return { kind: "column", column, tests: [{ operator: "equals", operand, bare: true }], caseless: false };
}

export function isNotNull(column: Column): ColumnCondition {
  const tests = [{ operator: "equals", operand: null, bare: true }] as const;
  return { kind: "column", column, tests: [{ operator: "not", tests }], caseless: false };
}

export function holdsOneJson({ type, list }: Column): boolean {
  return type === "Json" && !list;
}

export function onRelation(relation: Relation, quantifier: Quantifier, filter: Filter | null): RelationCondition {
  return { kind: "relation", relation, quantifier, filter };
}

export function quantifiersOf({ list }: Relation): readonly Quantifier[] {
  return list ? TO_MANY_QUANTIFIERS : TO_ONE_QUANTIFIERS;
}

/** Whether the filter asks for the row of a to-one relation to match another. */
export function isToOneMatch(filter: Filter): filter is RelationCondition & { quantifier: "is"; filter: Filter } {
  return (
    typeof filter !== "boolean" && filter.kind === "relation" && filter.quantifier === "is" && filter.filter !== null
  );
}
