import type { Limits, Row } from "@facet/model";
import { BREAK, Kind, OperationTypeNode, parseType, visit } from "graphql";
import type { DocumentNode, ExecutionResult, GraphQLSchema, OperationDefinitionNode } from "graphql";
import { compileQuery, isCompiledQuery } from "graphql-jit";
import { checkShape } from "../limits/checkShape.js";

export type Compiled = (
  rootValue: unknown,
  context: object,
  variables: Row,
) => ExecutionResult | Promise<ExecutionResult>;

const LARGEST = 300;
const ANY_VALUE = parseType("JSON");

/** Compiles an operation with graphql-jit, where that is sure to answer as graphql-js does. It takes coerced variables. */
export function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  limits: Limits,
): Compiled | undefined {
  // graphql-jit carries on with a mutation's fields after one has failed.
  const { selections } = operation.selectionSet;
  const serial =
    operation.operation === OperationTypeNode.MUTATION && (selections.length > 1 || selections[0]?.kind !== Kind.FIELD);
  if (serial || checkShape(document, limits) > LARGEST || !isPlain(document)) return undefined;

  // Variables are typed as JSON, which passes them through, so that only graphql-js ever reads a caller's input.
  const variableDefinitions = operation.variableDefinitions?.map((node) => ({
    ...node,
    type: ANY_VALUE,
    defaultValue: undefined,
  }));
  const fragments = document.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
  const definitions = [{ ...operation, variableDefinitions }, ...fragments];
  const compiled = compileQuery(schema, { ...document, definitions }, undefined, {
    disablingCapturingStackErrors: true,
  });
  return isCompiledQuery(compiled) ? compiled.query : undefined;
}

/** graphql-jit merges skipped fields with the rest, and uses the caller's names as keys of ordinary objects. */
function isPlain(document: DocumentNode): boolean {
  let plain = true;
  const refuse = (): unknown => ((plain = false), BREAK);
  visit(document, {
    Directive: refuse,
    Name: ({ value }) =>
      value in Object.prototype || value === "__schema" || value === "__type" ? refuse() : undefined,
  });
  return plain;
}
