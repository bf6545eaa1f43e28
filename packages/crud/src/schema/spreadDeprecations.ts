import { isEnumType, isInputObjectType, isObjectType, isRequiredArgument, isRequiredInputField } from "graphql";
import type { GraphQLObjectType, GraphQLSchema } from "graphql";
import { standingOf, type Extensible } from "./standsFor.js";

interface Deprecable extends Extensible {
  description: string | null | undefined;
  deprecationReason: string | null | undefined;
}

/** The `deprecationReason` of the model's field that this stands for. */
export function fieldDeprecation(schema: GraphQLSchema, member: Extensible): string | undefined {
  const field = standingOf(member)?.field;
  if (field === undefined) return undefined;
  const type = schema.getType(field.model.typeName) as GraphQLObjectType | undefined;
  return type?.getFields()[field.name]?.deprecationReason ?? undefined;
}

/** Deprecates all that stands for a deprecated field. What GraphQL does not let be deprecated says so in its description. */
export function spreadDeprecations(schema: GraphQLSchema): void {
  function deprecate(member: Deprecable, allowed: boolean): void {
    const reason = fieldDeprecation(schema, member);
    if (reason === undefined) return;
    if (allowed) member.deprecationReason = reason;
    else member.description = [member.description, `Deprecated: ${reason}`].filter(Boolean).join("\n\n");
  }

  for (const type of Object.values(schema.getTypeMap())) {
    if (isEnumType(type)) for (const value of type.getValues()) deprecate(value, true);
    if (isObjectType(type)) {
      for (const field of Object.values(type.getFields())) {
        deprecate(field, true);
        for (const argument of field.args) deprecate(argument, !isRequiredArgument(argument));
      }
    }
    if (isInputObjectType(type)) {
      const fields = Object.values(type.getFields());
      // The usual introspection query leaves deprecated input fields out, and an input type without any is not valid.
      const keepsOne = fields.some((field) => fieldDeprecation(schema, field) === undefined);
      for (const field of fields) deprecate(field, keepsOne && !isRequiredInputField(field));
    }
  }
}
