import { isTimeOfDay, type Column, type ModelDescription } from "@facet/model";
import { argumentNames, BUCKET_UNITS, measureColumn, ROW_COUNT } from "@facet/select";
import {
  GraphQLEnumType,
  GraphQLFloat,
  GraphQLInputObjectType,
  GraphQLInt,
  GraphQLObjectType,
  GraphQLString,
} from "graphql";
import type { GraphQLFieldConfigArgumentMap, GraphQLInputFieldConfigMap } from "graphql";
import { SCANS } from "./derived.js";
import { valueFilter } from "./filterInputs.js";
import { filterArguments, groupFields, SLICE_ARGUMENTS } from "./listArguments.js";
import { measuredColumns } from "./measuredColumns.js";
import { groupOrder } from "./orderInputs.js";
import { standsFor } from "./standsFor.js";
import { fieldMap, listOf, required, type FieldConfig, type Leaf, type Types } from "./Types.js";

type Kind = keyof ReturnType<typeof measuredColumns>;

/** The type and the arguments of a model's aggregate, at the root or on a relation. */
export function aggregateField(
  types: Types,
  model: ModelDescription,
): Pick<FieldConfig, "description" | "type" | "args"> {
  const groupBy = groupFields(types, model);
  const names = argumentNames(model);
  const bucket = bucketInput(types, model);
  return {
    description: "One entry for each group, or a single entry without `groupBy`.",
    type: required(listOf(groupType(types, model))),
    args: {
      ...filterArguments(types, model),
      ...(groupBy && { groupBy: { type: listOf(groupBy) } }),
      ...(bucket && { [names.bucket]: { type: bucket, extensions: SCANS } }),
      [names.having]: { type: havingInput(types, model), extensions: SCANS },
      orderBy: { type: listOf(groupOrder(types, model)), extensions: SCANS },
      ...SLICE_ARGUMENTS,
    } satisfies GraphQLFieldConfigArgumentMap,
  };
}

function leafOf(types: Types, kind: Kind, column: Column): Leaf {
  if (kind === "countDistinct") return GraphQLInt;
  // A sum of Ints soon outgrows GraphQL's 32 bits.
  const inexact = kind === "sum" ? ["Int", "Float"].includes(column.type) : kind === "avg" && column.type !== "Decimal";
  return inexact ? GraphQLFloat : types.leaf(column);
}

function groupType(types: Types, model: ModelDescription): GraphQLObjectType {
  return types.of(model, "Aggregate", (name) => {
    const measured = measuredColumns(model);
    const part = (kind: Kind, suffix: string): false | [string, FieldConfig] => {
      const fields = fieldMap(
        measured[kind].map((column) => [
          column.name,
          standsFor(column, kind === "key" ? "grouped" : "selected", { type: leafOf(types, kind, column) }),
        ]),
      );
      const type = (): GraphQLObjectType =>
        types.of(model, suffix, (name) => new GraphQLObjectType({ name, fields, extensions: { facetSummary: true } }));
      const extensions = kind === "countDistinct" ? SCANS : undefined;
      return measured[kind].length > 0 && [kind, { type: required(type()), extensions }];
    };
    const fields = fieldMap<FieldConfig>([
      part("key", "GroupKey"),
      ["count", { type: required(GraphQLInt) }],
      part("countDistinct", "CountDistinct"),
      part("min", "MinMax"),
      part("max", "MinMax"),
      part("sum", "Sum"),
      part("avg", "Average"),
    ]);
    return new GraphQLObjectType({ name, fields });
  });
}

function havingInput(types: Types, model: ModelDescription): GraphQLInputObjectType {
  const count = (): GraphQLInputObjectType => valueFilter(types, measureColumn(ROW_COUNT), GraphQLInt);
  const fields = (): GraphQLInputFieldConfigMap => {
    const measured = measuredColumns(model);
    const part = (kind: Kind, suffix: string): false | [string, { type: GraphQLInputObjectType }] => {
      const filter = (column: Column): GraphQLInputObjectType => {
        const leaf = leafOf(types, kind, column);
        if (kind === "countDistinct") return count();
        return valueFilter(types, leaf === GraphQLFloat ? { ...column, type: "Float" } : column, leaf);
      };
      const fields = (): GraphQLInputFieldConfigMap =>
        fieldMap(measured[kind].map((c) => [c.name, standsFor(c, "filtered", { type: filter(c) })]));
      const make = (name: string): GraphQLInputObjectType => new GraphQLInputObjectType({ name, fields });
      return measured[kind].length > 0 && [kind, { type: types.of(model, suffix, make) }];
    };
    const parts = { type: listOf(havingInput(types, model)) };
    const measures = fieldMap([
      part("countDistinct", "CountDistinctHaving"),
      part("min", "MinMaxHaving"),
      part("max", "MinMaxHaving"),
      part("sum", "SumHaving"),
      part("avg", "AverageHaving"),
    ]);
    return { count: { type: count() }, ...measures, AND: parts, OR: parts, NOT: parts };
  };
  return types.of(model, "Having", (name) => new GraphQLInputObjectType({ name, fields }));
}

function bucketInput(types: Types, model: ModelDescription): GraphQLInputObjectType | undefined {
  const dates = measuredColumns(model).key.filter(
    (c) => c.type === "DateTime" && !isTimeOfDay(c) && c.scalar !== "Time",
  );
  if (dates.length === 0) return undefined;
  const enumOf =
    (values: readonly (readonly [string, object])[]) =>
    (name: string): GraphQLEnumType =>
      new GraphQLEnumType({ name, values: fieldMap(values) });
  const fields = (): GraphQLInputFieldConfigMap => ({
    field: {
      type: required(types.of(model, "DateField", enumOf(dates.map((c) => [c.name, standsFor(c, "grouped", {})])))),
    },
    by: {
      type: required(types.once("BucketUnit", enumOf(BUCKET_UNITS.map((unit) => [unit, {}])))),
      description: "A week starts on Monday.",
    },
    timeZone: { type: GraphQLString, description: "A name such as Europe/Paris. Without one, UTC." },
  });
  const description = "Groups by spans of time. `key` holds the start of each.";
  return types.of(model, "Bucket", (name) => new GraphQLInputObjectType({ name, description, fields }));
}
