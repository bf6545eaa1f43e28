import { standingOf } from "@facet/crud";
import { isEnumType, isInputObjectType, isInterfaceType, isIntrospectionType, isObjectType } from "graphql";
import type { GraphQLArgument, GraphQLEnumType, GraphQLEnumValue, GraphQLField, GraphQLInputField } from "graphql";
import type { GraphQLInputObjectType, GraphQLNamedType, GraphQLSchema } from "graphql";
import type { Member, Role } from "../Use.js";

type Field = GraphQLField<unknown, unknown>;
export type Definition = Field | GraphQLArgument | GraphQLInputField | GraphQLEnumValue | GraphQLInputObjectType;

/** A member of a schema at hand. Each definition has one, so they can be compared and kept in sets. */
export interface SchemaMember extends Member {
  readonly definition: Definition;
}

const members = new WeakMap<Definition, SchemaMember>();

function define(definition: Definition, coordinate: string, type: string, otherwise: Role): SchemaMember {
  const standing = standingOf(definition);
  const field = standing ? `${standing.field.model.name}.${standing.field.name}` : null;
  const member = { coordinate, type, field, role: standing?.use ?? otherwise, definition };
  members.set(definition, member);
  return member;
}

export function fieldMember(parent: GraphQLNamedType, field: Field): SchemaMember {
  return members.get(field) ?? define(field, `${parent.name}.${field.name}`, String(field.type), "selected");
}

export function argumentMember(parent: GraphQLNamedType, field: Field, arg: GraphQLArgument): SchemaMember {
  return members.get(arg) ?? define(arg, `${parent.name}.${field.name}(${arg.name}:)`, String(arg.type), "passed");
}

export function inputFieldMember(parent: GraphQLInputObjectType, field: GraphQLInputField): SchemaMember {
  return members.get(field) ?? define(field, `${parent.name}.${field.name}`, String(field.type), "passed");
}

export function enumValueMember(parent: GraphQLEnumType, value: GraphQLEnumValue): SchemaMember {
  return members.get(value) ?? define(value, `${parent.name}.${value.name}`, parent.name, "passed");
}

/** `{}` names no field, yet it breaks when its type gains a required one. */
export function emptyInputMember(type: GraphQLInputObjectType): SchemaMember {
  return members.get(type) ?? define(type, type.name, type.name, "passed");
}

function membersOf(type: GraphQLNamedType): SchemaMember[] {
  if (isEnumType(type)) return type.getValues().map((value) => enumValueMember(type, value));
  if (isInputObjectType(type))
    return [emptyInputMember(type), ...Object.values(type.getFields()).map((field) => inputFieldMember(type, field))];
  if (!isObjectType(type) && !isInterfaceType(type)) return [];
  return Object.values<Field>(type.getFields()).flatMap((field) => [
    fieldMember(type, field),
    ...field.args.map((arg) => argumentMember(type, field, arg)),
  ]);
}

/** All that a request can name, by coordinate. */
export function schemaMembers(schema: GraphQLSchema): Map<string, SchemaMember> {
  const types = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type));
  return new Map(types.flatMap(membersOf).map((member) => [member.coordinate, member]));
}
