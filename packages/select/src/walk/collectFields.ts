import { getDirectiveValues, GraphQLIncludeDirective, GraphQLSkipDirective, Kind } from "graphql";
import type { FieldNode, GraphQLObjectType, GraphQLResolveInfo, NamedTypeNode } from "graphql";
import type { SelectionNode, SelectionSetNode } from "graphql";
import { isAbstract } from "./typeKinds.js";

/** The parts of a resolver's `info` that a walk reads. */
export type Operation = Pick<GraphQLResolveInfo, "schema" | "fragments" | "variableValues">;

/** The fields selected below `nodes` on an object of the type, grouped by their names in the response. */
export function collectFields(
  operation: Operation,
  type: GraphQLObjectType,
  nodes: readonly Pick<FieldNode, "selectionSet">[],
): Map<string, [FieldNode, ...FieldNode[]]> {
  const fields = new Map<string, [FieldNode, ...FieldNode[]]>();
  const spread = new Set<string>();

  function visit(selectionSet: SelectionSetNode | undefined): void {
    for (const node of selectionSet?.selections ?? []) {
      if (!isIncluded(operation, node)) continue;
      if (node.kind === Kind.FIELD) {
        const responseName = (node.alias ?? node.name).value;
        const group = fields.get(responseName);
        if (group) group.push(node);
        else fields.set(responseName, [node]);
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        if (applies(operation, node.typeCondition, type)) visit(node.selectionSet);
      } else if (!spread.has(node.name.value)) {
        spread.add(node.name.value);
        const fragment = operation.fragments[node.name.value];
        if (fragment && applies(operation, fragment.typeCondition, type)) visit(fragment.selectionSet);
      }
    }
  }

  for (const node of nodes) visit(node.selectionSet);
  return fields;
}

function isIncluded({ variableValues }: Operation, node: SelectionNode): boolean {
  if (!node.directives?.length) return true;
  if (getDirectiveValues(GraphQLSkipDirective, node, variableValues)?.if === true) return false;
  return getDirectiveValues(GraphQLIncludeDirective, node, variableValues)?.if !== false;
}

function applies({ schema }: Operation, condition: NamedTypeNode | undefined, type: GraphQLObjectType): boolean {
  if (condition === undefined || condition.name.value === type.name) return true;
  const named = schema.getType(condition.name.value);
  return !!named && isAbstract(named) && schema.isSubType(named, type);
}

/** The nodes of one field, under whatever aliases, each alias's apart. */
export function fieldsNamed(
  operation: Operation,
  type: GraphQLObjectType,
  nodes: readonly FieldNode[],
  name: string,
): FieldNode[][] {
  return [...collectFields(operation, type, nodes).values()].filter(([node]) => node.name.value === name);
}
