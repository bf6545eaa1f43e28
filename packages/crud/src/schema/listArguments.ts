import type { ModelDescription } from "@facet/model";
import { argumentNames } from "@facet/select";
import { GraphQLEnumType, GraphQLInt, GraphQLString, type GraphQLFieldConfigArgumentMap } from "graphql";
import { SCANS } from "./derived.js";
import { whereInput } from "./filterInputs.js";
import { measuredColumns } from "./measuredColumns.js";
import { canSort, orderByInput } from "./orderInputs.js";
import { standsFor } from "./standsFor.js";
import { fieldMap, listOf, type Types } from "./Types.js";

const SEARCH = {
  type: GraphQLString,
  description: 'Words that the rows must hold, as on the web: bread -rye, "sour dough", rye or wheat.',
  extensions: SCANS,
};

export function filterArguments(types: Types, model: ModelDescription): GraphQLFieldConfigArgumentMap {
  const { filterArgs, search } = argumentNames(model);
  return {
    ...fieldMap(
      filterArgs.map(([name, column]) => [name, standsFor(column, "filtered", { type: types.leaf(column) })]),
    ),
    where: { type: whereInput(types, model) },
    ...(model.search && { [search]: SEARCH }),
  };
}

export const SLICE_ARGUMENTS = { take: { type: GraphQLInt }, skip: { type: GraphQLInt } };

export function listArguments(types: Types, model: ModelDescription): GraphQLFieldConfigArgumentMap {
  return { ...sortedArguments(types, model), ...SLICE_ARGUMENTS };
}

export function connectionArguments(types: Types, model: ModelDescription): GraphQLFieldConfigArgumentMap {
  const [size, cursor] = [{ type: GraphQLInt }, { type: GraphQLString }];
  return { ...sortedArguments(types, model), first: size, after: cursor, last: size, before: cursor };
}

function sortedArguments(types: Types, model: ModelDescription): GraphQLFieldConfigArgumentMap {
  const fields = groupFields(types, model);
  return {
    ...filterArguments(types, model),
    ...(canSort(model) && { orderBy: { type: listOf(orderByInput(types, model)) } }),
    ...(fields && { [argumentNames(model).distinct]: { type: listOf(fields), extensions: SCANS } }),
  };
}

/** The enum of the columns that rows can agree in, unless there are none. */
export function groupFields(types: Types, model: ModelDescription): GraphQLEnumType | undefined {
  const { key } = measuredColumns(model);
  const make = (name: string): GraphQLEnumType =>
    new GraphQLEnumType({
      name,
      values: fieldMap(key.map((column) => [column.name, standsFor(column, "grouped", {})])),
    });
  return key.length > 0 ? types.of(model, "GroupField", make) : undefined;
}
