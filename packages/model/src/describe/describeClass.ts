import { getNamedType, isEnumType, type GraphQLField, type GraphQLObjectType } from "graphql";
import { isAnonymous } from "../access/caller.js";
import { asList } from "../access/filter.js";
import { role, type Rule, type Rules } from "../access/rules.js";
import type { ModelOptions } from "../decorators/Model.js";
import type { Column, Computed, Field, ModelDescription, Relation } from "../description.js";
import { checkFieldType } from "./checkFieldType.js";
import { checkRules } from "./checkRules.js";
import type { ClassField } from "./classFields.js";
import { describePresets } from "./describePresets.js";
import { describeSearch } from "./describeSearch.js";
import { describeSoftDelete } from "./describeSoftDelete.js";
import { resolvePath, unknownProperty } from "./resolvePath.js";

/** What describing a class needs of its project. */
export interface ClassSetting {
  /** The project's own `authChecker` says what `@Authorized` means. */
  readonly ownAuthChecker: boolean;
  readonly notices: string[];
}

/** Adds what the class says to its model's description, and returns every disagreement between the two. */
export function describeClass(
  model: ModelDescription,
  options: ModelOptions,
  type: GraphQLObjectType,
  classFields: ReadonlyMap<string, ClassField>,
  { ownAuthChecker, notices }: ClassSetting,
): string[] {
  const problems = describePresets(model);
  for (const graphqlField of Object.values(type.getFields())) {
    const declared = classFields.get(graphqlField.name);
    if (declared === undefined) continue;
    const found = describeField(model, declared, graphqlField, ownAuthChecker);
    problems.push(...found.map((problem) => `${model.name}.${declared.property}: ${problem}`));
  }

  notices.push(...[...classFields.values()].flatMap((declared) => noticeOf(model, declared) ?? []));

  const { read, write, create = write, update = write, delete: remove = write } = options.allow ?? {};
  model.rules = { read: list(read), create: list(create), update: list(update), delete: list(remove) };
  model.history = options.history ?? false;
  model.hooks = options.hooks ?? {};
  const own = [...new Set(checkRules(model, Object.values(model.rules).flat())), ...chooseKey(model)];
  own.push(...describeSearch(model, options.search));
  if (own.length === 0) own.push(...describeSoftDelete(model, options.softDelete));
  for (const name of model.hooks.fills ?? []) if (!model.properties.has(name)) own.push(unknownProperty(model, name));
  if (model.view && model.history) own.push("A view cannot keep history. Remove `history: true`.");
  return [...problems, ...own.map((problem) => `${model.name}: ${problem}`)];
}

function noticeOf(model: ModelDescription, { property, computed, defaulted }: ClassField): string | undefined {
  const [name, stored] = [`${model.name}.${property}`, model.properties.get(property)];
  if (!computed && defaulted) return `The defaultValue of ${name} is not used. Give the column a @default in Prisma.`;
  // The resolver may be there to mask the column, so filters and writes cannot be opened on a guess.
  if (!computed || stored?.kind !== "column" || stored.exposed) return undefined;
  return (
    `${name} has a resolver of its own, so the column is left out of inputs, filters, sorting and exports. ` +
    "To keep it in them, give the resolver another name, and the column a plain @Field."
  );
}

/** A new list each time, because `Access` keeps its outcomes by list and two models may share one. */
function list(rules: Rules | undefined): Rule[] {
  return rules === undefined ? [] : [...asList(rules)];
}

/** Cursors, node ids and changes all show the key, so it must be one that every reader may see. */
function chooseKey(model: ModelDescription): string[] {
  const stored = model.key;
  const open = (column: Column): boolean =>
    column.required && column.exposed && column.rules.read === undefined && !column.checked;
  model.key = model.uniqueKeys.find(({ columns }) => columns.every(open))?.columns ?? [];
  for (const column of model.key) column.guarded = false;
  if (model.key.length > 0 || model.view) return [];
  return [`Its key (${stored.map(({ property }) => property).join(", ")}) needs @Field, and no read rule.`];
}

function describeField(
  model: ModelDescription,
  declared: ClassField,
  graphqlField: GraphQLField<unknown, unknown>,
  ownAuthChecker: boolean,
): string[] {
  const problems: string[] = [];
  const stored = model.properties.get(declared.property);
  // What is wrong with it has been told.
  if (declared.sql && (stored?.kind !== "column" || !stored.sql)) return [];
  const field = declared.computed ? describeComputed(model, declared, problems) : stored;
  if (field === undefined)
    return [`${unknownProperty(model, declared.property)} For a computed field, write a getter.`];

  field.name = graphqlField.name;
  field.exposed = true;
  const checked = ownAuthChecker && declared.roles !== undefined;
  const { read = checked ? undefined : authorizedRule(declared.roles), write } = declared.allow ?? {};
  field.rules = { ...(read !== undefined && { read: list(read) }), ...(write !== undefined && { write: list(write) }) };
  model.fields.set(field.name, field);
  problems.push(...checkRules(model, Object.values(field.rules).flat()));

  if (declared.roles && declared.allow?.read) problems.push("Use @Allow({ read }) or @Authorized, not both.");
  if (declared.preset && write !== undefined)
    problems.push("Only admins may write a column with @Preset. Remove `write`.");
  if (declared.filterArg && (field.kind !== "column" || field.list || field.type === "Json")) {
    problems.push("@FilterArg belongs on a column that is neither a list nor JSON.");
  }
  if (field.kind === "computed") return problems;
  if (declared.needs) problems.push("@Needs belongs on a getter, a method or a field resolver.");
  if (!declared.wrapped && !checked && graphqlField.resolve) {
    graphqlField.resolve = undefined;
    graphqlField.extensions = withoutOwnMiddleware(graphqlField.extensions);
  }
  field.checked = checked;
  field.guarded = graphqlField.resolve !== undefined;
  field.hasMiddleware = field.guarded;
  if (field.kind === "column") describeColumn(field, declared, graphqlField);
  if (declared.sql)
    return write === undefined ? problems : [...problems, "An @Sql field cannot be written. Remove `write`."];
  return [...problems, ...checkFieldType(field, graphqlField.type)];
}

/** The global middleware went with TypeGraphQL's resolver, and is put back as on a derived field. */
function withoutOwnMiddleware(extensions: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(extensions).filter(([name]) => name !== "facetOwnMiddleware"));
}

/** `@Authorized` on a stored field is a read rule, or filters would walk around it. */
function authorizedRule(roles: readonly string[] | undefined): Rule | undefined {
  if (roles === undefined) return undefined;
  const [first, ...rest] = roles;
  return first === undefined ? (caller) => !isAnonymous(caller) : role(first, ...rest);
}

function describeColumn(column: Column, declared: ClassField, graphqlField: GraphQLField<unknown, unknown>): void {
  column.filterArg = declared.filterArg ?? false;
  const type = getNamedType(graphqlField.type);
  column.scalar = type.name;
  if (!isEnumType(type)) return;
  column.enumValues = column.enumValues.map((value) => ({
    ...value,
    apiName: type.getValues().find((candidate) => candidate.value === value.name)?.name ?? value.name,
  }));
}

function describeComputed(model: ModelDescription, declared: ClassField, problems: string[]): Field {
  // A resolver that stands in for a stored field reads that field, unless it says otherwise.
  const paths = declared.needs ?? (model.properties.has(declared.property) ? [declared.property] : []);
  const needs: (readonly (Column | Relation)[])[] = [];
  for (const path of paths) {
    const steps = resolvePath(model, path);
    if (typeof steps === "string") problems.push(`@Needs: ${steps}`);
    else needs.push(steps);
  }
  const { property } = declared;
  const undeclared = declared.needs === undefined && paths.length === 0;
  return {
    kind: "computed",
    model,
    property,
    name: property,
    exposed: true,
    rules: {},
    needs,
    undeclared,
  } satisfies Computed;
}
