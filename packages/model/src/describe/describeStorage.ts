import { asList, isPlainObject } from "../access/filter.js";
import type { Datamodel, DatamodelField, DatamodelModel } from "../datamodel.js";
import type { ClientDefault, Column, ColumnType, ModelDescription, Relation, UniqueKey } from "../description.js";

type Draft = ModelDescription & {
  columns: Column[];
  opaque: Column[];
  relations: Relation[];
  uniqueKeys: UniqueKey[];
};

/** Describes what Prisma stores, with nothing exposed and nothing allowed yet. */
export function describeStorage(datamodel: Datamodel): Map<string, ModelDescription> {
  const models = new Map(datamodel.models.map((source) => [source.name, describeTable(source, datamodel)]));
  const sides = new Map<string, Relation[]>();

  for (const source of datamodel.models) {
    const model = models.get(source.name) as Draft;
    for (const field of source.fields) {
      const target = field.kind === "object" ? models.get(field.type) : undefined;
      if (target === undefined) continue;
      const pairName = [field.relationName, ...[source.name, field.type].sort()].join(" ");
      const pair = sides.get(pairName) ?? [];
      const relation = describeRelation(model, target, field, pair, datamodel);
      sides.set(pairName, pair);
      pair.push(relation);
      model.relations.push(relation);
      model.properties.set(field.name, relation);
    }
  }
  return models;
}

/** Prisma Client cannot create a row that needs a value of a type that it does not support. */
function blocksCreation({ kind, isRequired, isList, hasDefaultValue }: DatamodelField): boolean {
  return kind === "unsupported" && isRequired && !isList && !hasDefaultValue;
}

function describeTable(source: DatamodelModel, datamodel: Datamodel): Draft {
  const model: Draft = {
    name: source.name,
    typeName: source.name,
    prismaName: source.name,
    table: source.dbName ?? source.name,
    schema: source.schema ?? undefined,
    view: datamodel.views?.includes(source.name) ?? false,
    unsupportedRequired: source.fields.find(blocksCreation)?.name,
    lockable: "none",
    hasTriggers: false,
    served: undefined,
    columns: [],
    opaque: [],
    relations: [],
    properties: new Map(),
    fields: new Map(),
    summaries: new Map(),
    search: undefined,
    key: [],
    uniqueKeys: [],
    rules: { read: [], create: [], update: [], delete: [] },
    tenancy: undefined,
    softDelete: undefined,
    history: false,
    deciding: new Set(),
    hooks: {},
    operations: {},
  };
  for (const field of source.fields) {
    if (field.kind === "unsupported")
      model.opaque.push({ ...describeColumn(model, field, datamodel), type: "String", nativeType: field.type });
    if (field.kind !== "scalar" && field.kind !== "enum") continue;
    const column = describeColumn(model, field, datamodel);
    model.columns.push(column);
    model.properties.set(field.name, column);
  }

  const single = (flag: "isId" | "isUnique"): { name: null; fields: string[] }[] =>
    source.fields.filter((field) => field[flag]).map(({ name }) => ({ name: null, fields: [name] }));
  const primary = source.primaryKey ? [source.primaryKey] : single("isId");
  for (const key of [...primary, ...single("isUnique"), ...source.uniqueIndexes]) {
    const columns = columnsOf(model, key.fields);
    const prismaName = key.fields.length > 1 && key.name ? key.name : key.fields.join("_");
    if (columns.length < key.fields.length || model.uniqueKeys.some((one) => one.prismaName === prismaName)) continue;
    model.uniqueKeys.push({ prismaName, columns });
  }
  model.key = model.uniqueKeys.find(({ columns }) => columns.every((column) => column.required))?.columns ?? [];
  return model;
}

function describeColumn(model: ModelDescription, field: DatamodelField, datamodel: Datamodel): Column {
  const values = field.kind === "enum" ? datamodel.enums.find(({ name }) => name === field.type)?.values : undefined;
  return {
    kind: "column",
    model,
    property: field.name,
    name: field.name,
    exposed: false,
    rules: {},
    dbName: field.dbName ?? field.name,
    type: field.kind === "enum" ? "Enum" : (field.type as ColumnType),
    nativeType: field.nativeType?.[0],
    nativeArgs: field.nativeType?.[1].map(Number) ?? [],
    sqlType: "text",
    list: field.isList,
    required: field.isRequired,
    hasDefault: field.hasDefaultValue,
    clientDefault: clientDefaultOf(field),
    autoincrement: (field.default as { name?: string } | undefined)?.name === "autoincrement",
    updatedAt: field.isUpdatedAt ?? false,
    enumValues: values?.map(({ name, dbName }) => ({ name, dbName: dbName ?? name, apiName: name })) ?? [],
    scalar: undefined,
    filterArg: false,
    sql: undefined,
  };
}

const CLIENT_FUNCTIONS = ["now", "cuid", "uuid", "ulid", "nanoid"] as const;

function clientDefaultOf({ type, default: given }: DatamodelField): ClientDefault | undefined {
  if (given === undefined) return undefined;
  if (isPlainObject(given)) {
    const kind = CLIENT_FUNCTIONS.find((name) => name === given.name);
    return kind && { kind, argument: (given.args as number[])[0] };
  }
  // The datamodel holds a Decimal as a double, so a long one is right only in the database.
  const isRounded = (value: unknown): boolean => Number(Number(value).toPrecision(14)) !== Number(value);
  return type === "Decimal" && asList(given).some(isRounded) ? undefined : { kind: "literal", value: given };
}

function describeRelation(
  model: Draft,
  target: Draft,
  field: DatamodelField,
  pair: readonly Relation[],
  datamodel: Datamodel,
): Relation {
  const foreignKey = columnsOf(model, field.relationFromFields ?? []);
  const relation: Relation = {
    kind: "relation",
    model,
    property: field.name,
    name: field.name,
    exposed: false,
    rules: {},
    target,
    list: field.isList,
    required: field.isRequired && !field.isList,
    pairName: field.relationName ?? "",
    linksLockable: "none",
    foreignKey,
    references: columnsOf(target, field.relationToFields ?? []),
    onDelete:
      foreignKey.length === 0 ? undefined : (field.relationOnDelete ?? (field.isRequired ? "Restrict" : "SetNull")),
    onUpdate: foreignKey.length === 0 ? undefined : (field.relationOnUpdate ?? "Cascade"),
    emulated: datamodel.relationMode === "prisma",
    get opposite(): Relation {
      return pair.find((side) => side !== relation) ?? relation;
    },
  };
  return relation;
}

function columnsOf(model: ModelDescription, names: readonly string[]): Column[] {
  return names.flatMap((name) => model.columns.filter(({ property }) => property === name));
}
