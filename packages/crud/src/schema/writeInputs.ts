import { mustBeGiven, tenantColumn, type Column, type ModelDescription, type Relation } from "@facet/model";
import { GraphQLBoolean, GraphQLInputObjectType } from "graphql";
import type { GraphQLInputFieldConfig, GraphQLInputFieldConfigMap, GraphQLInputType } from "graphql";
import type { GraphQLList, GraphQLNonNull } from "graphql";
import { exposedKeys, keyArgName, withoutTenant } from "../resolve/keyArguments.js";
import { standsFor } from "./standsFor.js";
import { fieldMap, listOf, required, type Leaf, type Types } from "./Types.js";

type Action = "create" | "update";

/** An argument for each column of each unique key. They are required where there is just one key to choose. */
export function keyArguments(types: Types, model: ModelDescription): GraphQLInputFieldConfigMap {
  const keys = exposedKeys(model);
  const typeOf = (column: Column): GraphQLInputType =>
    keys.length === 1 && keys.every(({ columns }) => withoutTenant(columns).includes(column))
      ? required(types.leaf(column))
      : types.leaf(column);
  return fieldMap(
    keys
      .flatMap(({ columns }) => columns)
      .map((column) => column.exposed && [keyArgName(column), standsFor(column, "filtered", { type: typeOf(column) })]),
  );
}

export function isWritable(column: Column, action: Action): boolean {
  if (column === column.model.softDelete) return false;
  return column.exposed && !column.sql && !column.updatedAt && !(column.autoincrement && action === "update");
}

export function columnInput(types: Types, column: Column): Leaf | GraphQLList<GraphQLNonNull<Leaf>> {
  return column.list ? listOf(types.leaf(column)) : types.leaf(column);
}

/** Undefined for a model that has nothing to write, because GraphQL has no empty input types. */
export function dataInput(types: Types, model: ModelDescription, action: Action): GraphQLInputObjectType | undefined {
  const writable = [...model.fields.values()].filter(
    (field) =>
      (field.kind === "column" && isWritable(field, action)) ||
      (field.kind === "relation" && nestedWords(field, action).length > 0),
  ) as (Column | Relation)[];
  if (writable.length === 0) return undefined;

  const fieldOf = (field: Column | Relation): GraphQLInputFieldConfig => {
    if (field.kind === "relation") return { type: nestedInput(types, field, action) };
    const type = columnInput(types, field);
    // A foreign key can come from its relation, or from the row that this one is nested in.
    const linked = model.relations.some(({ foreignKey }) => foreignKey.includes(field));
    const needed = action === "create" && mustBeGiven(field) && !linked;
    const description = [types.object(model).getFields()[field.name]?.description, fillNote(field)].filter(Boolean);
    return { type: needed ? required(type) : type, description: description.join("\n\n") || undefined };
  };
  const fields = (): GraphQLInputFieldConfigMap =>
    fieldMap(writable.map((field) => [field.name, standsFor(field, "written", fieldOf(field))]));
  return types.of(
    model,
    action === "create" ? "CreateInput" : "UpdateInput",
    (name) => new GraphQLInputObjectType({ name, fields }),
  );
}

function fillNote(column: Column): string | undefined {
  if (column === tenantColumn(column.model)) return "Filled with your tenant. Only an admin of all tenants gives it.";
  return column.preset && "Filled from the caller. Only an admin gives it.";
}

/** A nested write exists only where the operation that it amounts to does. */
function nestedWords({ target, list, foreignKey, opposite }: Relation, action: Action): string[] {
  const { operations } = target;
  const linkable =
    target.key.length > 0 && (foreignKey.length > 0 || opposite.foreignKey.length === 0 || operations.update);
  const hasData = (of: Action): boolean => target.columns.some((column) => isWritable(column, of));
  const creatable = operations.create && hasData("create");
  const updatable = operations.update && hasData("update");
  const words = [creatable && "create", linkable && "connect"];
  if (action === "update") {
    words.push(
      linkable && "disconnect",
      linkable && list && "set",
      updatable && "update",
      operations.delete && "delete",
    );
  }
  words.push(creatable && linkable && "connectOrCreate", action === "update" && creatable && updatable && "upsert");
  return words.filter((word) => typeof word === "string");
}

function nestedInput(types: Types, relation: Relation, action: Action): GraphQLInputObjectType {
  const { target, list } = relation;
  const words = nestedWords(relation, action);
  const data = (of: Action): GraphQLInputObjectType => dataInput(types, target, of) as GraphQLInputObjectType;
  const key = (): GraphQLInputObjectType =>
    types.of(target, "KeyInput", (name) => new GraphQLInputObjectType({ name, fields: keyArguments(types, target) }));
  const holding = (suffix: string, parts: Record<string, () => GraphQLInputObjectType>): GraphQLInputObjectType =>
    types.of(target, suffix, (name) => {
      const fields = fieldMap(Object.entries(parts).map(([field, type]) => [field, { type: required(type()) }]));
      return new GraphQLInputObjectType({ name, fields });
    });
  const [create, update] = [(): GraphQLInputObjectType => data("create"), (): GraphQLInputObjectType => data("update")];
  const itemOf = (word: string): GraphQLInputObjectType | typeof GraphQLBoolean => {
    if (word === "connectOrCreate") return holding("ConnectOrCreate", { where: key, create });
    if (word === "update" && list) return holding("KeyedUpdateInput", { where: key, data: update });
    if (word === "upsert")
      return list
        ? holding("KeyedUpsertInput", { where: key, create, update })
        : holding("UpsertInput", { create, update });
    if (word === "create" || word === "update") return data(word);
    return list || word === "connect" ? key() : GraphQLBoolean;
  };
  const typeOf = (word: string): GraphQLInputType => (list ? listOf(itemOf(word)) : itemOf(word));
  const fields = (): GraphQLInputFieldConfigMap => fieldMap(words.map((word) => [word, { type: typeOf(word) }]));
  const wanted = `${target.name}${action === "create" ? "Create" : "Update"}${list ? "Many" : "One"}NestedInput`;
  return types.once(wanted, (name) => new GraphQLInputObjectType({ name, fields }), `${target.name} ${words.join()}`);
}
