import type { Column, ModelDescription } from "../../description.js";
import { JSON_ARRAY_OPERATORS, JSON_PATTERN_OPERATORS, RANGE_OPERATORS } from "../Condition.js";
import { LIST_OPERATORS, SCALAR_OPERATORS } from "../Condition.js";
import type { ColumnCondition, ColumnTest, Comparison, JsonCondition, JsonOperator, Operator } from "../Condition.js";
import { holdsOneJson } from "../fieldConditions.js";
import { asList, isOneOf, isPlainObject } from "../filter.js";

/** Stands for a value that no column can hold, of whatever type. `denyMisfits` takes it out again. */
export const MISFIT = Symbol("misfit");

/** Prisma's filter on one column; undefined if it says nothing. */
export function parseColumnFilter(column: Column, given: unknown): ColumnCondition | JsonCondition | undefined {
  const isJson = holdsOneJson(column) && given !== MISFIT;
  const condition = isJson ? parseJsonFilter(column, given) : parseValueFilter(column.model, column, given);
  return condition.tests.length > 0 ? condition : undefined;
}

/** Prisma's filter on a value of the column's type. An operand may refer to a column of `model`. */
export function parseValueFilter(model: ModelDescription, column: Column, given: unknown): ColumnCondition {
  const operators: readonly Operator[] = column.list ? LIST_OPERATORS : SCALAR_OPERATORS;

  function parseTests(words: unknown, excluded: boolean): ColumnTest[] {
    if (!isPlainObject(words)) return [{ ...comparison(model, "equals", words), bare: true }];
    return Object.entries(words).flatMap(([word, operand]): ColumnTest[] => {
      if (operand === undefined || word === "mode") return [];
      if (isOneOf(operators, word)) return [comparison(model, word, operand)];
      if (word !== "not") throw unknownWord(model, column, word);
      const tests = parseTests(operand, true);
      // To Prisma a `not` of a plain value means the same within another `not` as outside it.
      if (excluded && !isPlainObject(operand)) return tests;
      return tests.length > 0 ? [{ operator: "not", tests }] : [];
    });
  }

  const caseless = isPlainObject(given) && given.mode === "insensitive";
  return { kind: "column", column, tests: parseTests(given, false), caseless };
}

function parseJsonFilter(column: Column, given: unknown): JsonCondition {
  const { model } = column;
  if (!isPlainObject(given)) throw unknownWord(model, column, "that is a plain value. Put it under `equals`");
  const { path, mode, ...words } = given;
  const tests = Object.entries(words).flatMap(([word, operand]) => {
    if (operand === undefined) return [];
    if (isJsonOperatorFor(word, operand)) return comparison(model, word, operand);
    throw unknownWord(model, column, `${word} for this value`);
  });
  const steps = path === undefined ? undefined : asList(path).map(String);
  return { kind: "json", column, path: steps, tests, caseless: mode === "insensitive" };
}

function isJsonOperatorFor(word: string, operand: unknown): word is JsonOperator {
  if (isOneOf(RANGE_OPERATORS, word)) return typeof operand === "number" || typeof operand === "string";
  if (isOneOf(JSON_PATTERN_OPERATORS, word)) return typeof operand === "string";
  return word === "equals" || word === "not" || isOneOf(JSON_ARRAY_OPERATORS, word);
}

function comparison<O extends string>(model: ModelDescription, operator: O, operand: unknown): Comparison<O> {
  if (typeof operand !== "object" || operand === null || isPlainObject(operand)) return { operator, operand };
  const { modelName, name } = operand as { modelName?: string; name: string };
  if (modelName === undefined) return { operator, operand };
  const other = model.properties.get(name);
  if (other?.kind === "column" && modelName === model.prismaName) return { operator, operand, other };
  throw new Error(`A filter on ${model.prismaName} can refer only to a column of the same model.`);
}

function unknownWord({ prismaName }: ModelDescription, { property }: Column, word: string): Error {
  return new Error(`${prismaName}.${property} has no filter ${word}.`);
}
