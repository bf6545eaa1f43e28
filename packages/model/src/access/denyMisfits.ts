import type { Column } from "../description.js";
import { checkText, checkValue, ValueProblem } from "../values/checkValue.js";
import { textToValue } from "../values/valueText.js";
import { PATTERN_OPERATORS, type ColumnTest, type Comparison, type Filter, type Operator } from "./Condition.js";
import { onRelation } from "./fieldConditions.js";
import { asList, isOneOf } from "./filter.js";
import { rewriteConditions } from "./rewriteConditions.js";
import { MISFIT } from "./where/parseColumnFilter.js";

const TAKES_NULL: readonly Operator[] = ["equals", "in", "notIn"];
const ANY_OF: readonly Operator[] = ["in", "hasSome"];
const ALL_OF: readonly Operator[] = ["notIn", "hasEvery"];

/**
 * A function's filter, in which a value that its column cannot hold lets no row in. Such values come from claims, and
 * PostgreSQL would fail the whole statement for one, with the alternatives that do hold.
 */
export function denyMisfits(filter: Filter, underNot = false): Filter {
  return rewriteConditions(
    filter,
    (condition, negated) => {
      if (condition.kind === "json") return condition;
      if (condition.kind === "column") {
        const tests = fitTests(condition.column, condition.tests, negated);
        return tests ? { ...condition, tests } : negated;
      }
      const { relation, quantifier, filter: inner } = condition;
      const reverses = quantifier === "none" || quantifier === "isNot";
      return onRelation(relation, quantifier, inner === null ? null : denyMisfits(inner, negated !== reverses));
    },
    underNot,
  );
}

/** Undefined if any of them lets no row in. */
function fitTests(column: Column, tests: readonly ColumnTest[], negated: boolean): ColumnTest[] | undefined {
  const fitted = tests.map((test): ColumnTest | undefined => {
    if (test.operator === "not") {
      const excluded = fitTests(column, test.tests, !negated);
      return excluded && { ...test, tests: excluded };
    }
    const operand = fitOperand(column, test, negated);
    return operand === MISFIT ? undefined : { ...test, operand };
  });
  return fitted.every((test) => test !== undefined) ? fitted : undefined;
}

function fitOperand(column: Column, { operator, operand, other }: Comparison, negated: boolean): unknown {
  if (operand === MISFIT || other || column.type === "Json") return operand;
  if (operand === null) return TAKES_NULL.includes(operator) ? null : MISFIT;
  if (operator === "isEmpty") return operand;
  if (isOneOf(PATTERN_OPERATORS, operator))
    return typeof operand === "object" || checkText(`${operand as string}`) ? MISFIT : operand;
  const several = ANY_OF.includes(operator) || ALL_OF.includes(operator) || (column.list && operator === "equals");
  if (!several) return fitValue(column, operand);
  const values = asList(operand).map((value) => (value === null ? null : fitValue(column, value)));
  if (ANY_OF.includes(operator) && !negated) return values.filter((value) => value !== MISFIT);
  return values.includes(MISFIT) ? MISFIT : values;
}

/** A claim may give a number as text, or the reverse. */
function fitValue(column: Column, value: unknown): unknown {
  const checked = checkValue(column, value);
  if (typeof value === "object") return checked instanceof ValueProblem ? MISFIT : value;
  return checked instanceof ValueProblem ? (textToValue(column, `${value as string}`) ?? MISFIT) : checked;
}
