import { badInput, BigIntScalar, DecimalScalar, ExactNumber, isPlainObject, joinPath } from "@facet/model";
import { replaceLeaves, type Row } from "@facet/model";
import { getNullableType, GraphQLFloat, GraphQLID, isInputObjectType, isListType, typeFromAST } from "graphql";
import type { GraphQLSchema, GraphQLType, OperationDefinitionNode } from "graphql";
import { HostNumber } from "./HostNumber.js";

/** These take a number's digits as a string too. */
const OF_DIGITS: readonly unknown[] = [BigIntScalar, DecimalScalar, GraphQLID];

/** The value must have been held to the limit on nesting. */
export function holdsLongNumber(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return value instanceof ExactNumber || Object.values(value).some(holdsLongNumber);
}

/**
 * Gives each `ExactNumber` among the variables the form that its type reads: its digits, or the nearest float for a
 * `Float`. Any other type, such as `JSON`, is given a JavaScript number, and so refuses one that would be rounded.
 */
export function readLongNumbers(schema: GraphQLSchema, operation: OperationDefinitionNode, given: Row): Row {
  if (!holdsLongNumber(given)) return given;
  const declared = (operation.variableDefinitions ?? []).filter(({ variable }) =>
    Object.hasOwn(given, variable.name.value),
  );
  return Object.fromEntries(
    declared.map(({ variable: { name }, type }) => [
      name.value,
      read(given[name.value], typeFromAST(schema, type), name.value),
    ]),
  );
}

function read(value: unknown, declared: GraphQLType | undefined, path: string): unknown {
  const type = getNullableType(declared);
  if (isListType(type)) {
    if (!Array.isArray(value)) return read(value, type.ofType, path);
    return value.map((item, index) => read(item, type.ofType, joinPath(path, index)));
  }
  if (isInputObjectType(type) && isPlainObject(value)) {
    const fields = type.getFields();
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => [name, read(item, fields[name]?.type, joinPath(path, name))]),
    );
  }
  if (value instanceof ExactNumber) {
    if (type === GraphQLFloat && !value.isOutOfRange) return value.value;
    if (OF_DIGITS.includes(type) && !(value instanceof HostNumber)) return value.text;
  }
  return replaceLeaves(value, unrounded, path);
}

function unrounded(leaf: unknown, path: string): unknown {
  if (!(leaf instanceof ExactNumber)) return leaf;
  if (leaf.isRounded) throw badInput({ [path]: leaf.problem });
  return leaf.value;
}
