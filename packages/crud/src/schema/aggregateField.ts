import type { Column, ModelDescription } from "@facet/model";
import { isSortable } from "@facet/select";
import { GraphQLEnumType, GraphQLFloat, GraphQLInt, GraphQLObjectType } from "graphql";
import { aggregate } from "../resolve/aggregate.js";
import { filterArguments, SLICE_ARGUMENTS } from "./listArguments.js";
import { exposedColumns, fieldMap, listOf, required, type FieldConfig, type Leaf, type Types } from "./Types.js";

const NUMBERS = ["Int", "BigInt", "Float", "Decimal"];
/** PostgreSQL has no min and max for these. */
const UNORDERED = ["Uuid", "Bit", "VarBit"];

export function aggregateField(types: Types, model: ModelDescription): FieldConfig {
  const sortable = exposedColumns(model).filter(isSortable);
  // GraphQL reserves these three words in enums.
  const groupable = sortable.filter(({ name }) => !["true", "false", "null"].includes(name));
  const ordered = sortable.filter(
    ({ type, nativeType }) => type !== "Boolean" && !UNORDERED.includes(nativeType ?? ""),
  );
  const numbers = sortable.filter(({ type, nativeType }) => NUMBERS.includes(type) && nativeType !== "Oid");
  const averageable = numbers.filter(({ nativeType }) => nativeType !== "Money");

  const own = (column: Column): Leaf => types.leaf(column);
  // A sum of Ints soon outgrows GraphQL's 32 bits.
  const sum = (column: Column): Leaf => (column.type === "Int" || column.type === "Float" ? GraphQLFloat : own(column));
  const average = (column: Column): Leaf => (column.type === "Decimal" ? own(column) : GraphQLFloat);
  const part = (field: string, suffix: string, columns: Column[], leaf: typeof own): false | [string, FieldConfig] => {
    if (columns.length === 0) return false;
    const fields = fieldMap(columns.map((column) => [column.name, { type: leaf(column) }]));
    return [field, { type: required(types.of(model, suffix, (name) => new GraphQLObjectType({ name, fields }))) }];
  };
  const fields = fieldMap<FieldConfig>([
    part("key", "GroupKey", groupable, own),
    ["count", { type: required(GraphQLInt) }],
    part("min", "MinMax", ordered, own),
    part("max", "MinMax", ordered, own),
    part("sum", "Sum", numbers, sum),
    part("avg", "Average", averageable, average),
  ]);
  const values = fieldMap(groupable.map(({ name }) => [name, {}]));
  const groupBy = (): GraphQLEnumType => types.of(model, "GroupField", (name) => new GraphQLEnumType({ name, values }));

  return {
    description: "One entry for each group, or a single entry without `groupBy`.",
    type: required(listOf(types.of(model, "Aggregate", (name) => new GraphQLObjectType({ name, fields })))),
    args: {
      ...filterArguments(types, model),
      ...(groupable.length > 0 && { groupBy: { type: listOf(groupBy()) } }),
      ...SLICE_ARGUMENTS,
    },
    resolve: (_, args, { scope }, info) => aggregate(scope, model, args, info),
  };
}
