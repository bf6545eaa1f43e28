import { FacetError, type Row } from "@facet/model";
import { getIntrospectionQuery, getNamedType, getOperationAST, isObjectType, Kind, parse } from "graphql";
import { SchemaMetaFieldDef, TypeMetaFieldDef, valueFromASTUntyped } from "graphql";
import type { DocumentNode, FieldNode, GraphQLField, GraphQLResolveInfo, GraphQLSchema } from "graphql";
import type { OperationDefinitionNode, SelectionSetNode } from "graphql";
import { fragmentsOf } from "./checkShape.js";

const MOST_READS = 2;
/** However small the schema, this many values are cheap. */
const SMALLEST_SIZE = 10_000;
/** Federation's and the dashboard's descriptions, each of which counts as half a read. */
const SUMMARIES = ["_service", "facetModels"];
const EVERYTHING = parse(
  getIntrospectionQuery({
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  }),
);

const sizes = new WeakMap<GraphQLSchema, number>();

/**
 * How many times over an operation reads the schema: the values that it asks of it, against those of a whole
 * introspection. The cost cannot tell, since the schema's lists are far longer than it takes a list to be.
 */
export function schemaReadsOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Row,
): number {
  let size = sizes.get(schema);
  if (size === undefined) {
    const whole = getOperationAST(EVERYTHING) as OperationDefinitionNode;
    size = Math.max(SMALLEST_SIZE, countValues(schema, EVERYTHING, whole, {}, Infinity));
    sizes.set(schema, size);
  }
  return countValues(schema, document, operation, variables, size) / size;
}

export function checkSchemaReads(reads: number): void {
  if (reads <= MOST_READS) return;
  const message = `The request asks for more than ${MOST_READS} times the whole schema. Read it once, and keep the answer.`;
  throw new FacetError("LIMIT_EXCEEDED", message, { limit: "introspection", value: MOST_READS });
}

/** It stops as soon as the count is beyond the limit for a schema of this size. */
function countValues(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Row,
  size: number,
): number {
  const fragments = fragmentsOf(document);
  const info = { schema } as GraphQLResolveInfo;
  const flattened = new Map<SelectionSetNode | undefined, FieldNode[]>();
  let count = 0;

  function fieldsOf(selectionSet: SelectionSetNode | undefined): FieldNode[] {
    const fields =
      flattened.get(selectionSet) ??
      (selectionSet?.selections ?? []).flatMap((node) => {
        if (node.kind === Kind.FIELD) return node;
        return fieldsOf((node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value))?.selectionSet);
      });
    flattened.set(selectionSet, fields);
    return fields;
  }

  function measure(
    node: FieldNode,
    field: GraphQLField<unknown, unknown> | undefined,
    source: unknown,
    args: Row,
  ): void {
    count++;
    const type = node.selectionSet && getNamedType(field?.type);
    if (!isObjectType(type) || count > size * MOST_READS) return;
    const value = field?.resolve?.(source, args, undefined, info) ?? [];
    for (const item of Array.isArray(value) ? (value as unknown[]) : [value]) {
      for (const below of fieldsOf(node.selectionSet))
        measure(below, type.getFields()[below.name.value], item, { includeDeprecated: true });
    }
  }

  function seek(node: FieldNode): void {
    const name = node.name.value;
    const argument = node.arguments?.[0]?.value;
    if (name === "__schema") measure(node, SchemaMetaFieldDef, undefined, {});
    else if (name === "__type" && argument)
      measure(node, TypeMetaFieldDef, undefined, { name: valueFromASTUntyped(argument, variables) });
    else if (SUMMARIES.includes(name)) count += size / 2;
    else fieldsOf(node.selectionSet).forEach(seek);
  }

  fieldsOf(operation.selectionSet).forEach(seek);
  return count;
}
