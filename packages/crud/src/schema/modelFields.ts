import { anyone, asList, canPage, FacetError, hasReadRule, Names } from "@facet/model";
import type { Access, Column, Computed, Field, FieldPath, ModelDescription, Relation, Row } from "@facet/model";
import { argumentNames, isPlainField, nodeIdOf, permitOf, plain, slotOf, type FieldRole } from "@facet/select";
import {
  getNullableType,
  GraphQLID,
  GraphQLInt,
  GraphQLInterfaceType,
  GraphQLObjectType,
  isNonNullType,
} from "graphql";
import type { FieldNode, GraphQLFieldConfigMap, GraphQLOutputType } from "graphql";
import type { RequestContext } from "../context/RequestContext.js";
import { aggregateField } from "./aggregateField.js";
import { canField } from "./canField.js";
import { connectionType } from "./connectionTypes.js";
import { DERIVED, SCANS } from "./derived.js";
import { connectionArguments, filterArguments, listArguments } from "./listArguments.js";
import { standsFor } from "./standsFor.js";
import { required, type FieldConfig, type Types } from "./Types.js";

type Resolver = NonNullable<FieldConfig["resolve"]>;

export function nodeInterface(types: Types): GraphQLInterfaceType {
  const description = "A row that `node` can find by its global id.";
  return types.once(
    "Node",
    (name) => new GraphQLInterfaceType({ name, description, fields: { nodeId: { type: required(GraphQLID) } } }),
  );
}

export function isNode(model: ModelDescription): boolean {
  return model.key.length > 0 && !model.fields.has("nodeId");
}

/**
 * Completes a class's type: relations get their arguments, connections, counts and aggregates, and every field is tied to its
 * description. A plain column is left without a resolver, since its row arrives holding it.
 */
export function completeModelType(types: Types, model: ModelDescription): void {
  const type = types.object(model);
  const declared = type.toConfig().fields as GraphQLFieldConfigMap<Row, RequestContext>;
  const names = new Names([...Object.keys(declared), ...types.takenFields(type.name)], types.description.notices);
  const fields: Record<string, FieldConfig> = {};
  const add = (name: string, role: Exclude<FieldRole, { kind: "can" }>, config: FieldConfig): void => {
    const derived = role.field.kind === "relation" && DERIVED;
    const extensions = { ...config.extensions, ...derived, facet: role };
    fields[name] = guarded(role.field, standsFor(role.field, "selected", { ...config, extensions }));
  };

  for (const [name, config] of Object.entries(declared)) {
    const field = model.fields.get(name);
    if (field === undefined) fields[name] = config;
    else add(name, { kind: "field", field }, ownField(types, field, config));
    if (field?.kind !== "relation" || !field.list) continue;
    const { target } = field;
    const claim = (suffix: string): string => names.claim(name + suffix, `The field ${model.name}.${name}${suffix}`);
    if (canPage(target)) {
      const connection = { type: required(connectionType(types, target)), args: connectionArguments(types, target) };
      add(
        claim("Connection"),
        { kind: "connection", field },
        { ...connection, resolve: fromSlot(field, "connection") },
      );
    }
    const summarize = (
      suffix: string,
      kind: "count" | "aggregate",
      summary: Pick<FieldConfig, "type" | "args" | "extensions">,
    ): void => {
      const claimed = claim(suffix);
      model.summaries.set(claimed, { kind, field });
      add(claimed, { kind, field }, { ...summary, resolve: fromSlot(field, kind) });
    };
    summarize("Count", "count", { type: required(GraphQLInt), args: filterArguments(types, target) });
    // A model that has dropped or replaced its aggregate is not aggregated by way of a relation either.
    if (target.operations.aggregate)
      summarize("Aggregate", "aggregate", { ...aggregateField(types, target), extensions: SCANS });
  }
  fields[names.claim("facetCan", `The field ${model.name}.facetCan`)] = canField(types, model);
  types.description.notices.push(...argumentNames(model).notices);
  if (isNode(model)) {
    fields.nodeId = { type: required(GraphQLID), resolve: plain<Resolver>((row) => nodeIdOf(model, row)) };
    (type.getInterfaces() as GraphQLInterfaceType[]).push(nodeInterface(types));
  } else if (model.key.length > 0) {
    types.description.notices.push(
      `The query node cannot find ${model.name} rows, because the model has a field of its own named nodeId.`,
    );
  }

  // The type is changed in place, because TypeGraphQL's other types and resolvers already refer to it.
  Object.assign(type.getFields(), new GraphQLObjectType({ name: type.name, fields }).getFields());
  type.extensions = { ...type.extensions, facet: model };
}

function ownField(types: Types, field: Field, config: FieldConfig): FieldConfig {
  if (field.kind === "computed") return { ...config, resolve: withNeeds(field, config.resolve as Resolver) };
  if (field.kind === "column") {
    if (field.type === "Json" && (field.list || field.required) && !config.resolve)
      return { ...config, resolve: jsonResolver(field) };
    const read = plain<Resolver>((row) => row[field.property]);
    return { ...config, resolve: config.resolve ?? (field.name === field.property ? undefined : read) };
  }
  const read = field.list ? fromSlot(field, "rows") : toOne(field, config.type);
  const { resolve: middleware } = config;
  // TypeGraphQL's resolver runs the field's middleware around a plain read of the property.
  const resolve: Resolver = middleware
    ? (row, ...rest) => middleware({ ...row, [field.property]: read(row, ...rest) }, ...rest)
    : read;
  const open = !middleware && field.name === field.property && !field.list && isPublic(field.target);
  return { ...config, args: field.list ? listArguments(types, field.target) : {}, resolve: open ? undefined : resolve };
}

/** JSON's own null is a value, but GraphQL would take it for the lack of one where its type says that there is one. */
const JSON_NULL = { toJSON: () => null };

function jsonResolver({ property, list }: Column): Resolver {
  return plain<Resolver>((row) =>
    list ? (row[property] as unknown[]).map((item) => item ?? JSON_NULL) : (row[property] ?? JSON_NULL),
  );
}

function isPublic({ rules, tenancy, softDelete }: ModelDescription): boolean {
  return !tenancy?.path && !softDelete && rules.read.some((rule) => rule === true || rule === anyone);
}

function fromSlot(relation: Relation, kind: Parameters<typeof slotOf>[1]): Resolver {
  return plain<Resolver>((row, _args, _context, info) => row[slotOf(relation, kind, info.fieldNodes[0] as FieldNode)]);
}

function leadsToHiddenRow({ model, name, target }: Relation): FacetError {
  const why = target.softDelete ? "is deleted, or that you may not read" : "you may not read";
  return new FacetError("FORBIDDEN", `${model.name}.${name} leads to a row of ${target.name} that ${why}.`);
}

function toOne(relation: Relation, type: GraphQLOutputType): Resolver {
  const nullable = !isNonNullType(type);
  return plain<Resolver>((row) => {
    const related = row[relation.property];
    if (related === null && !nullable) throw leadsToHiddenRow(relation);
    return related;
  });
}

/** A getter may take what it needs for granted, so it is not run when a required row or any field of that is withheld. */
function withNeeds(field: Computed, resolve: Resolver): Resolver {
  const mayLack = (step: Column | Relation): boolean =>
    hasReadRule(step) || (step.kind === "relation" && step.required);
  const paths = field.needs.filter((path) => path[0]?.kind === "relation" && path.some(mayLack));
  if (paths.length === 0) return resolve;
  const refusal = refusalOf(field);

  function check(holder: Row, [step, ...rest]: FieldPath, access: Access): void {
    if (step === undefined) return;
    if (!mayRead(holder, step, access)) throw refusal;
    if (step.kind !== "relation") return;
    const related = holder[step.property] as Row | Row[] | null;
    if (!related && step.required) throw leadsToHiddenRow(step);
    for (const row of asList<Row>(related ?? [])) check(row, rest, access);
  }
  return (row, args, context, info) => {
    for (const path of paths) check(row, path, context.scope.access);
    return resolve(row, args, context, info);
  };
}

function mayRead(row: Row, field: Field, access: Access): boolean {
  return permitOf(field) in row || access.readable(field) === true;
}

/** One error serves every row: a list may hold thousands, and capturing a stack for each is slow. */
function refusalOf({ model, name }: Field): FacetError {
  return new FacetError("FORBIDDEN", `You may not read ${model.name}.${name}.`);
}

function guarded(field: Field, config: FieldConfig): FieldConfig {
  // A refusal takes the field away, and not its whole row.
  const type = getNullableType(config.type) as GraphQLOutputType;
  if (!hasReadRule(field)) return field.checked ? { ...config, type } : config;
  const refusal = refusalOf(field);
  const resolve: Resolver = config.resolve ?? ((row) => row[field.property]);
  const guard: Resolver = (row, args, context, info) => {
    if (mayRead(row, field, context.scope.access)) return resolve(row, args, context, info);
    throw refusal;
  };
  return { ...config, type, resolve: isPlainField(config) ? plain(guard) : guard };
}
