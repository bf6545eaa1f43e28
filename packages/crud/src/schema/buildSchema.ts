import { BigIntScalar, Names, StartupError, type Description } from "@facet/model";
import { getNullableType, GraphQLList, GraphQLNonNull, GraphQLObjectType, GraphQLSchema } from "graphql";
import {
  isInputObjectType,
  isInterfaceType,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
  validateSchema,
} from "graphql";
import type { GraphQLNamedType, GraphQLType } from "graphql";
import type { RequestContext } from "../context/RequestContext.js";
import { addGlobalMiddleware, type GlobalMiddleware } from "./addGlobalMiddleware.js";
import { adoptResults } from "./adoptResults.js";
import { allowOwnDryRuns } from "./allowOwnDryRuns.js";
import { applySdl, type SdlExtension } from "./applySdl.js";
import { DERIVED } from "./derived.js";
import { keepStoredDigits } from "./keepStoredDigits.js";
import { completeModelType, isNode } from "./modelFields.js";
import { noteSentMicroseconds } from "./noteSentMicroseconds.js";
import { mutationFields } from "./mutationFields.js";
import { nodeField, queryFields } from "./queryFields.js";
import { spreadDeprecations } from "./spreadDeprecations.js";
import { subscriptionFields } from "./subscriptionFields.js";
import { Types, type FieldConfig } from "./Types.js";
import type { Watch } from "./Watch.js";

export interface SchemaParts {
  /** The classes and the hand-written resolvers. */
  readonly classSchema: GraphQLSchema;
  readonly scalars: readonly GraphQLNamedType[];
  /** SDL that names nothing derived. */
  readonly builtIn: readonly SdlExtension[];
  /** The modules' SDL, which may name anything. */
  readonly extensions: readonly SdlExtension[];
  readonly middleware: GlobalMiddleware;
  readonly watch: Watch;
}

/**
 * The whole schema. Extending a schema copies all of it, and the derived API is most of it, so whatever SDL can be is
 * applied before that exists.
 */
export function buildSchema(description: Description, parts: SchemaParts): GraphQLSchema {
  const own = withDerivedApi(description, parts);
  const schema = applySdl(own, parts.extensions);

  schema.extensions = { ...schema.extensions, facet: true };
  allowOwnDryRuns(schema, own, parts);
  addGlobalMiddleware(schema, parts.middleware, parts.extensions);
  keepStoredDigits(schema);
  adoptResults(schema);
  noteSentMicroseconds(schema);
  beginEachEvent(schema);
  spreadDeprecations(schema);
  const problems = validateSchema(schema).map(({ message }) => message);
  if (problems.length > 0) throw new StartupError("The GraphQL schema is not valid:", { problems });
  return schema;
}

function withRootsAndScalars({ classSchema, scalars }: SchemaParts): GraphQLSchema {
  // Facet's BigInt is always a string, unlike that of graphql-scalars, which a class may use.
  const own = swapScalars(classSchema, [BigIntScalar]);
  const empty = (name: string): GraphQLObjectType => new GraphQLObjectType({ name, fields: {} });
  return new GraphQLSchema({
    query: classSchema.getQueryType() ?? empty("Query"),
    mutation: classSchema.getMutationType() ?? empty("Mutation"),
    subscription: classSchema.getSubscriptionType() ?? empty("Subscription"),
    types: [...own, ...scalars.filter((scalar) => !own.some(({ name }) => name === scalar.name))],
  });
}

function withDerivedApi(description: Description, parts: SchemaParts): GraphQLSchema {
  const classes = withRootsAndScalars(parts);
  const written = applySdl(classes, parts.builtIn);
  // Extending has copied the scalars too, and the derived types refer to the originals.
  const own = swapScalars(written, Object.values(classes.getTypeMap()).filter(isScalarType));
  const types = new Types(description, written);
  const { models, notices } = description;
  for (const model of models) completeModelType(types, model);

  const root = (name: string, derive: typeof queryFields, extra = {}): GraphQLObjectType | undefined => {
    const derived = Object.fromEntries(models.flatMap((model) => Object.entries(derive(types, model))));
    const given = (written.getType(name) as GraphQLObjectType).toConfig().fields;
    const fields = { ...extra, ...derived, ...given } as Record<string, FieldConfig>;
    // GraphQL has no empty types.
    const empty = Object.keys(fields).length + types.takenFields(name).length === 0;
    return empty ? undefined : new GraphQLObjectType({ name, fields });
  };
  const nodeName = (): string => new Names(types.takenFields("Query"), notices).claim("node", "The operation node");
  const node = models.some(isNode) ? { [nodeName()]: { ...nodeField(types), extensions: DERIVED } } : {};
  return new GraphQLSchema({
    query: root("Query", queryFields, node),
    mutation: root("Mutation", mutationFields),
    subscription: root("Subscription", (_, model) => subscriptionFields(types, model, parts.watch)),
    types: own,
  });
}

function beginEachEvent(schema: GraphQLSchema): void {
  for (const field of Object.values(schema.getSubscriptionType()?.getFields() ?? {})) {
    const { resolve = (event: Record<string, unknown>): unknown => event[field.name] } = field;
    field.resolve = (event: Record<string, unknown>, args, context: RequestContext, info) => {
      context.beginEvent();
      return resolve(event, args, context, info);
    };
  }
}

/** Points every field and argument at the given scalar of its type's name. Returns the schema's types, less the roots. */
function swapScalars(schema: GraphQLSchema, scalars: readonly GraphQLNamedType[]): GraphQLNamedType[] {
  const swap = (type: GraphQLType): GraphQLType => {
    if (isNonNullType(type)) return new GraphQLNonNull(getNullableType(swap(type.ofType)));
    if (isListType(type)) return new GraphQLList(swap(type.ofType));
    return scalars.find(({ name }) => name === type.name) ?? type;
  };
  const all = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
  for (const type of all) {
    if (!isObjectType(type) && !isInterfaceType(type) && !isInputObjectType(type)) continue;
    const fields = Object.values(type.getFields()) as { type: GraphQLType; args?: { type: GraphQLType }[] }[];
    for (const typed of fields.flatMap((field) => [field, ...(field.args ?? [])])) typed.type = swap(typed.type);
  }
  const roots: unknown[] = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  return all.filter((type) => !roots.includes(type)).map((type) => swap(type) as GraphQLNamedType);
}
