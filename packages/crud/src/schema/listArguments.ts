import type { ModelDescription } from "@facet/model";
import { filterArgName, isSortable } from "@facet/select";
import { GraphQLEnumType, GraphQLInputObjectType, GraphQLInt, GraphQLString } from "graphql";
import type { GraphQLFieldConfigArgumentMap, GraphQLInputFieldConfigMap } from "graphql";
import { whereInput } from "./filterInputs.js";
import { exposedColumns, fieldMap, listOf, type Types } from "./Types.js";

export function filterArguments(types: Types, model: ModelDescription): GraphQLFieldConfigArgumentMap {
  const equalities = exposedColumns(model).map(
    (c) => c.filterArg && ([filterArgName(c), { type: types.leaf(c) }] as const),
  );
  return { ...fieldMap(equalities), where: { type: whereInput(types, model) } };
}

export const SLICE_ARGUMENTS = { take: { type: GraphQLInt }, skip: { type: GraphQLInt } };

export function listArguments(types: Types, model: ModelDescription): GraphQLFieldConfigArgumentMap {
  return { ...filterArguments(types, model), ...orderArgument(types, model), ...SLICE_ARGUMENTS };
}

export function connectionArguments(types: Types, model: ModelDescription): GraphQLFieldConfigArgumentMap {
  const [size, cursor] = [{ type: GraphQLInt }, { type: GraphQLString }];
  return {
    ...filterArguments(types, model),
    ...orderArgument(types, model),
    first: size,
    after: cursor,
    last: size,
    before: cursor,
  };
}

function canSort(model: ModelDescription): boolean {
  return exposedColumns(model).some(isSortable);
}

function orderArgument(types: Types, model: ModelDescription): GraphQLFieldConfigArgumentMap {
  return canSort(model) ? { orderBy: { type: listOf(orderByInput(types, model)) } } : {};
}

function orderByInput(types: Types, model: ModelDescription): GraphQLInputObjectType {
  const direction = types.once("SortOrder", (name) => {
    return new GraphQLEnumType({
      name,
      description: "Null sorts as the largest value.",
      values: { asc: {}, desc: {} },
    });
  });
  const fields = (): GraphQLInputFieldConfigMap =>
    fieldMap<GraphQLInputFieldConfigMap[string]>(
      [...model.fields.values()].map((field) => {
        if (field.kind === "column") return isSortable(field) && [field.name, { type: direction }];
        if (field.kind === "computed" || field.list || !canSort(field.target)) return false;
        return [field.name, { type: orderByInput(types, field.target) }];
      }),
    );
  return types.of(model, "OrderByInput", (name) => new GraphQLInputObjectType({ name, fields }));
}
