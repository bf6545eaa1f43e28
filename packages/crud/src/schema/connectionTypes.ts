import type { ModelDescription } from "@facet/model";
import { GraphQLBoolean, GraphQLInt, GraphQLObjectType, GraphQLString } from "graphql";
import { DERIVED } from "./derived.js";
import { listOf, required, type Types } from "./Types.js";

export function connectionType(types: Types, model: ModelDescription): GraphQLObjectType {
  const node = types.object(model);
  const flag = { type: required(GraphQLBoolean) };
  const cursor = { type: GraphQLString };
  const pageInfo = types.once("PageInfo", (name) => {
    return new GraphQLObjectType({
      name,
      fields: { hasPreviousPage: flag, hasNextPage: flag, startCursor: cursor, endCursor: cursor },
    });
  });
  const edge = types.of(model, "Edge", (name) => {
    const fields = { cursor: { type: required(GraphQLString) }, node: { type: required(node), extensions: DERIVED } };
    return new GraphQLObjectType({ name, fields });
  });
  const fields = {
    edges: { type: required(listOf(edge)) },
    nodes: { type: required(listOf(node)), extensions: DERIVED },
    pageInfo: { type: required(pageInfo) },
    totalCount: { type: required(GraphQLInt), description: "How many rows match the filter, on all pages together." },
  };
  return types.of(model, "Connection", (name) => new GraphQLObjectType({ name, fields }));
}
