import { getExact, type Column, type Row } from "@facet/model";
import { isPlainField, plain, type FieldRole } from "@facet/select";
import { defaultFieldResolver, isObjectType, type GraphQLFieldResolver, type GraphQLSchema } from "graphql";

/**
 * graphql-js copies a field's value out of its row, and each item out of its list, so a long number that is the whole
 * of one must take its digits along. This goes around all middleware, which is to see plain numbers.
 */
export function keepStoredDigits(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const role = field.extensions.facet as FieldRole | undefined;
      if (role?.kind !== "field" || role.field.kind !== "column" || role.field.type !== "Json") continue;
      const column = role.field;
      const resolve = field.resolve ?? defaultFieldResolver;
      const exact: GraphQLFieldResolver<Row, unknown> = (row, ...rest) => {
        const value: unknown = resolve(row, ...rest);
        if (value instanceof Promise) return value.then((awaited) => withDigits(column, row, awaited));
        return withDigits(column, row, value);
      };
      field.resolve = isPlainField(field) ? plain(exact) : exact;
    }
  }
}

function withDigits({ property, list }: Column, row: Row, value: unknown): unknown {
  const stored = row[property];
  if (!list || !Array.isArray(value) || !Array.isArray(stored))
    return value === stored ? getExact(row, property) : value;
  return value.map((item: unknown, index) => (item === stored[index] ? getExact(stored, index) : item));
}
