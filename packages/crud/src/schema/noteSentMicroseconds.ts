import { noteMicroseconds } from "@facet/model";
import { isScalarType, Kind, type GraphQLScalarType, type GraphQLSchema } from "graphql";

const noting = new WeakSet<GraphQLScalarType>();

/**
 * graphql-scalars cuts an instant to milliseconds as it reads it. The scalars are changed in place, because projects
 * import the very same objects, and what they return stays as it was.
 */
export function noteSentMicroseconds(schema: GraphQLSchema): void {
  for (const type of ["DateTime", "DateTimeISO", "Time"].map((name) => schema.getType(name))) {
    if (!isScalarType(type) || noting.has(type)) continue;
    noting.add(type);
    const { parseValue, parseLiteral } = type;
    type.parseValue = (text) => noted(parseValue(text), text);
    type.parseLiteral = (node, variables) =>
      noted(parseLiteral(node, variables), node.kind === Kind.STRING && node.value);
  }
}

function noted(instant: unknown, text: unknown): unknown {
  noteMicroseconds(instant, text);
  return instant;
}
