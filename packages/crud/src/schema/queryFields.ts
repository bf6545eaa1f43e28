import type { Column, ModelDescription, Row } from "@facet/model";
import { connectionOf, countRows, listFilter, listQuery, lookUp, pageQuery, planOf } from "@facet/select";
import { readConnection, readRows, selectionOf, type ReadScope } from "@facet/select";
import { GraphQLID, GraphQLInt, type GraphQLResolveInfo } from "graphql";
import { keyReader } from "../resolve/keyArguments.js";
import { readNodeId } from "../resolve/nodeId.js";
import { aggregateField } from "./aggregateField.js";
import { connectionType } from "./connectionTypes.js";
import { isNode, nodeInterface } from "./modelFields.js";
import { connectionArguments, filterArguments, listArguments } from "./listArguments.js";
import { namedOperations } from "./namedOperations.js";
import { listOf, required, type FieldConfig, type Types } from "./Types.js";
import { keyArguments } from "./writeInputs.js";

export function queryFields(types: Types, model: ModelDescription): Record<string, FieldConfig> {
  const type = types.object(model);
  const readKey = keyReader(model);
  return namedOperations(model, {
    lookup: () => ({
      type,
      args: keyArguments(types, model),
      resolve(_, args, { scope }, info) {
        const { key, values } = readKey(args, scope.access);
        return lookUp(scope, planOf(selectionOf(info, model), scope), key, values);
      },
    }),
    list: () => ({
      type: required(listOf(type)),
      args: listArguments(types, model),
      resolve: (_, args, { scope }, info) =>
        readRows(scope, planOf(selectionOf(info, model), scope), listQuery(model, args, scope)),
    }),
    connection: () => ({
      type: required(connectionType(types, model)),
      args: connectionArguments(types, model),
      resolve(_, args, { scope }, info) {
        const { selection, wants } = connectionOf(info, model, args.orderBy);
        return readConnection(scope, planOf(selection, scope), pageQuery(model, args, wants, scope));
      },
    }),
    count: () => ({
      type: required(GraphQLInt),
      args: filterArguments(types, model),
      resolve: (_, args, { scope }) => countRows(scope, model, listFilter(model, args, scope)),
    }),
    aggregate: () => aggregateField(types, model),
  });
}

/** Looks a row up for a field whose type is an interface or a union. */
export async function lookUpAs(
  scope: ReadScope,
  model: ModelDescription,
  { key, values }: { key: readonly Column[]; values: Row },
  info: GraphQLResolveInfo,
): Promise<Row | null> {
  const selection = selectionOf(info, model);
  const found = await lookUp(scope, planOf(selection, scope), key, values);
  const row = found && { ...found, __typename: model.typeName };
  if (row) scope.produced.set(row, selection);
  return row;
}

/** `node` finds what the model's own lookup finds, so a model that has dropped its lookup stays out of it. */
export function nodeField(types: Types): FieldConfig {
  const models = types.description.models.filter((model) => isNode(model) && model.operations.lookup !== undefined);
  return {
    description: "The row with this global id, or null.",
    type: nodeInterface(types),
    args: { nodeId: { type: required(GraphQLID) } },
    resolve(_, args, { scope }, info) {
      const { model, values } = readNodeId(models, args.nodeId as string);
      return lookUpAs(scope, model, { key: model.key, values }, info);
    },
  };
}
