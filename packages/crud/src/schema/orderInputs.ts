import type { Column, ModelDescription } from "@facet/model";
import { DIRECTIONS, isSortable } from "@facet/select";
import { GraphQLEnumType, GraphQLInputObjectType } from "graphql";
import type { GraphQLInputFieldConfig, GraphQLInputFieldConfigMap } from "graphql";
import { SCANS } from "./derived.js";
import { whereInput } from "./filterInputs.js";
import { measuredColumns } from "./measuredColumns.js";
import { standsFor } from "./standsFor.js";
import { exposedColumns, fieldMap, type Types } from "./Types.js";

export function canSort(model: ModelDescription): boolean {
  return exposedColumns(model).some(isSortable);
}

function direction(types: Types): GraphQLInputFieldConfig {
  const make = (name: string): GraphQLEnumType =>
    new GraphQLEnumType({
      name,
      description: "With asc and desc, null sorts as the largest value.",
      values: fieldMap(Object.keys(DIRECTIONS).map((word) => [word, {}])),
    });
  return { type: types.once("SortOrder", make) };
}

export function orderByInput(types: Types, model: ModelDescription): GraphQLInputObjectType {
  const fields = (): GraphQLInputFieldConfigMap =>
    fieldMap<GraphQLInputFieldConfig>([
      ...[...model.fields.values()].map((field) => {
        if (field.kind === "column")
          return isSortable(field) && ([field.name, standsFor(field, "sorted", direction(types))] as const);
        if (field.kind === "computed" || field.list || !canSort(field.target)) return false;
        return [field.name, standsFor(field, "sorted", { type: orderByInput(types, field.target) })] as const;
      }),
      ...[...model.summaries].map(([name, { kind, field }]) => {
        const { type } = kind === "count" ? direction(types) : { type: relatedOrder(types, field.target) };
        return [name, standsFor(field, "sorted", { type, extensions: SCANS })] as const;
      }),
    ]);
  return types.of(model, "OrderByInput", (name) => new GraphQLInputObjectType({ name, fields }));
}

/** Sorts groups of the model's rows. */
export function groupOrder(types: Types, model: ModelDescription): GraphQLInputObjectType {
  const fields = (): GraphQLInputFieldConfigMap => measureFields(types, model, true);
  return types.of(model, "GroupOrder", (name) => new GraphQLInputObjectType({ name, fields }));
}

/** Sorts rows by an aggregate of their related rows, which are the model's. */
function relatedOrder(types: Types, model: ModelDescription): GraphQLInputObjectType {
  const fields = (): GraphQLInputFieldConfigMap => ({
    where: { type: whereInput(types, model) },
    ...measureFields(types, model, false),
  });
  return types.of(model, "RelatedOrder", (name) => new GraphQLInputObjectType({ name, fields }));
}

function measureFields(types: Types, model: ModelDescription, keyed: boolean): GraphQLInputFieldConfigMap {
  const { countDistinct: all, sum: numbers } = measuredColumns(model);
  const part = (suffix: string, columns: readonly Column[]): false | GraphQLInputFieldConfig => {
    const fields = (): GraphQLInputFieldConfigMap =>
      fieldMap(columns.map((column) => [column.name, standsFor(column, "sorted", direction(types))]));
    return (
      columns.length > 0 && { type: types.of(model, suffix, (name) => new GraphQLInputObjectType({ name, fields })) }
    );
  };
  const [any, number] = [part("ColumnOrder", all), part("NumberOrder", numbers)];
  return {
    count: direction(types),
    ...(any && keyed && { key: any }),
    ...(any && { countDistinct: any, min: any, max: any }),
    ...(number && { sum: number, avg: number }),
  };
}
