import { getNamedType, isEnumType, isInputObjectType, Kind, typeFromAST } from "graphql";
import type { DocumentNode, FieldNode, GraphQLNamedType, GraphQLObjectType, GraphQLSchema, GraphQLType } from "graphql";
import type { OperationDefinitionNode, SelectionSetNode, ValueNode } from "graphql";
import type { Member } from "../Use.js";
import { walkerOf, type InputWalker } from "./InputWalker.js";
import { argumentMember, emptyInputMember, enumValueMember, fieldMember, inputFieldMember } from "./members.js";
import { shortName } from "./shortName.js";

/** What an operation uses whatever its variables are. It holds nothing of the document. */
export interface Shape {
  readonly operation: string | null;
  readonly members: ReadonlySet<Member>;
  /** The variables that can name more, in the order of their definitions. */
  readonly walkers: readonly (InputWalker | undefined)[];
}

/**
 * All that the text of a valid operation and its fragments names. What `@skip` leaves out counts too, as does an argument
 * whose variable is not sent: without them in the schema, the operation would be refused.
 */
export function shapeOf(schema: GraphQLSchema, document: DocumentNode, node: OperationDefinitionNode): Shape {
  const members = new Set<Member>();
  const fragments = document.definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  const unvisited = new Map(fragments.map((fragment) => [fragment.name.value, fragment]));

  function addSelections(parent: GraphQLNamedType, { selections }: SelectionSetNode): void {
    for (const selection of selections) {
      if (selection.kind === Kind.FIELD) {
        addField(parent, selection);
        continue;
      }
      const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : unvisited.get(selection.name.value);
      if (fragment === undefined) continue;
      if (fragment.kind === Kind.FRAGMENT_DEFINITION) unvisited.delete(fragment.name.value);
      const condition = fragment.typeCondition && schema.getType(fragment.typeCondition.name.value);
      addSelections(condition ?? parent, fragment.selectionSet);
    }
  }

  function addField(parent: GraphQLNamedType, { name, arguments: given = [], selectionSet }: FieldNode): void {
    const field = name.value.startsWith("__") ? undefined : (parent as GraphQLObjectType).getFields()[name.value];
    if (field === undefined) return;
    members.add(fieldMember(parent, field));
    for (const { name: argumentName, value } of given) {
      const argument = field.args.find((one) => one.name === argumentName.value);
      if (argument === undefined) continue;
      members.add(argumentMember(parent, field, argument));
      addLiteral(argument.type, value);
    }
    if (selectionSet) addSelections(getNamedType(field.type), selectionSet);
  }

  function addLiteral(wrapped: GraphQLType, value: ValueNode): void {
    const type = getNamedType(wrapped);
    if (value.kind === Kind.LIST) for (const item of value.values) addLiteral(type, item);
    const enumValue = value.kind === Kind.ENUM && isEnumType(type) && type.getValue(value.value);
    if (enumValue) members.add(enumValueMember(type, enumValue));
    if (value.kind !== Kind.OBJECT || !isInputObjectType(type)) return;
    if (value.fields.length === 0) members.add(emptyInputMember(type));
    for (const entry of value.fields) {
      const field = type.getFields()[entry.name.value];
      if (field === undefined) continue;
      members.add(inputFieldMember(type, field));
      addLiteral(field.type, entry.value);
    }
  }

  addSelections(schema.getRootType(node.operation) as GraphQLObjectType, node.selectionSet);
  const walkers = (node.variableDefinitions ?? []).map(({ type: typeNode, defaultValue }) => {
    const type = typeFromAST(schema, typeNode) as GraphQLType;
    if (defaultValue) addLiteral(type, defaultValue);
    return walkerOf(type);
  });
  return { operation: node.name ? shortName(node.name.value) : null, members, walkers };
}
