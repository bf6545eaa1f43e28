import { fieldDeprecation } from "@facet/crud";
import type { GraphQLSchema } from "graphql";
import { schemaMembers } from "../count/members.js";

const known = new WeakMap<GraphQLSchema, ReadonlyMap<string, string>>();

/** The reason of each coordinate that is deprecated, or that stands for a model's field which is. */
export function deprecations(schema: GraphQLSchema): ReadonlyMap<string, string> {
  const found = known.get(schema);
  if (found) return found;
  const reasons = new Map<string, string>();
  for (const { coordinate, definition } of schemaMembers(schema).values()) {
    const own = "deprecationReason" in definition ? definition.deprecationReason : undefined;
    const reason = own ?? fieldDeprecation(schema, definition);
    if (reason !== undefined) reasons.set(coordinate, reason);
  }
  known.set(schema, reasons);
  return reasons;
}
