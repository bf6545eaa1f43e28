import type { GraphQLObjectType, GraphQLSchema } from "graphql";
import { getMetadataStorage } from "type-graphql";
import type { Datamodel } from "../datamodel.js";
import type { ModelOptions } from "../decorators/Model.js";
import { modelOptions } from "../decorators/registry.js";
import type { Description, ModelClass, ModelDescription, TenantOptions } from "../description.js";
import { StartupError } from "../errors.js";
import { createContainer, type Container, type Environment, type Provider } from "../services.js";
import { buildClassSchema, nameClass, type ResolverClass } from "./buildClassSchema.js";
import { checkDecorators } from "./checkDecorators.js";
import { checkVias } from "./checkVias.js";
import { readClassFields } from "./classFields.js";
import { describeClass } from "./describeClass.js";
import { describeDeciding } from "./describeDeciding.js";
import { describeSqlFields } from "./describeSqlFields.js";
import { describeStorage } from "./describeStorage.js";
import { describeTenancy } from "./describeTenancy.js";
import { describeWork, type ModuleWork } from "./describeWork.js";
import { fitInputValidators, fitValidators } from "./fitValidators.js";
import { nameOperations } from "./nameOperations.js";
import { sdlNames } from "./sdlNames.js";
import { checkOptions, type TypeGraphQLOptions } from "./TypeGraphQLOptions.js";

/** The part of a module that the description is made from. */
export interface ModuleClasses extends ModuleWork {
  /** The dashboard groups models by it. */
  readonly name: string;
  readonly models?: readonly ModelClass[];
  /** Hand-written resolvers. A function can choose them by the settings. */
  readonly resolvers?: readonly ResolverClass[] | ((env: Environment) => readonly ResolverClass[]);
  /** What the resolvers' constructors ask for. */
  readonly services?: readonly Provider[];
  readonly sdl?: { readonly typeDefs: string };
}

export interface ProjectSources {
  readonly modules: readonly ModuleClasses[];
  readonly datamodel: Datamodel;
  readonly env: Environment;
  /** These replace the modules' own. */
  readonly services?: readonly Provider[];
  readonly typeGraphQL?: TypeGraphQLOptions;
  readonly tenant?: TenantOptions;
}

/** Checks the classes against the Prisma models, and throws one error that lists every disagreement. */
export function describeProject({ modules, datamodel, env, services = [], typeGraphQL = {}, tenant }: ProjectSources): {
  description: Description;
  classSchema: GraphQLSchema;
  container: Container;
} {
  refuse("The configuration has options that Facet cannot follow:", checkOptions(typeGraphQL));
  const stored = describeStorage(datamodel);
  const notices: string[] = [];
  const problems: string[] = [];
  const served = new Map<ModelDescription, ModelOptions>();

  for (const module of modules) {
    for (const target of module.models ?? []) {
      const match = matchClass(target, module.name, stored);
      if (typeof match === "string") problems.push(`${target.name}: ${match}`);
      else served.set(match, modelOptions.get(target) ?? {});
    }
  }

  const resolvers = modules.flatMap(({ resolvers = [] }) =>
    typeof resolvers === "function" ? resolvers(env) : resolvers,
  );
  const providers = [...modules.flatMap((module) => module.services ?? []), ...services];
  const classOf = (model: ModelDescription): ModelClass => model.served?.target as ModelClass;
  const container = createContainer(providers, env, typeGraphQL.container);
  const classSchema = buildClassSchema([...served.keys()].map(classOf), resolvers, container, typeGraphQL);
  const decorators = checkDecorators(classSchema, resolvers, typeGraphQL);
  refuse("The classes ask for what cannot work:", decorators.problems);
  notices.push(...decorators.notices);
  const fieldsOf = readClassFields(getMetadataStorage(), resolvers);
  const setting = { ownAuthChecker: typeGraphQL.authChecker !== undefined, notices };

  const classes = [...served].map(([model, options]) => {
    const type = classSchema.getType(model.typeName) as GraphQLObjectType;
    return { model, options, type, fields: fieldsOf(classOf(model)) };
  });
  for (const { model, type, fields } of classes) problems.push(...describeSqlFields(model, type, fields));
  for (const { model, options, type, fields } of classes) {
    problems.push(...describeClass(model, options, type, fields, setting));
    if (model.typeName !== model.name) {
      notices.push(`The type of ${model.name} is named ${model.typeName}, because ${model.name} is reserved.`);
    }
  }
  problems.push(...describeTenancy(stored.values(), served, tenant));
  refuse("The classes disagree with the Prisma models:", problems);
  const models = [...served.keys()];
  refuse("The classes ask for what cannot work:", [...checkVias(models), ...models.flatMap(fitValidators)]);
  fitInputValidators();
  describeDeciding(models);
  const { work, problems: unworkable } = describeWork(modules, models, notices);
  refuse("Some jobs or handlers are wrong:", unworkable);

  const roots = [classSchema.getQueryType(), classSchema.getMutationType(), classSchema.getSubscriptionType()];
  const sdl = sdlNames(modules.flatMap((module) => module.sdl?.typeDefs ?? []));
  nameOperations(served, new Set(roots.flatMap((root) => Object.keys(root?.getFields() ?? {}))), sdl, notices);
  return { description: { models, stored, sdl, tenancy: tenant, work, notices }, classSchema, container };
}

function refuse(heading: string, problems: readonly string[]): void {
  if (problems.length > 0) throw new StartupError(heading, { problems });
}

function matchClass(
  target: ModelClass,
  module: string,
  stored: ReadonlyMap<string, ModelDescription>,
): ModelDescription | string {
  const options = modelOptions.get(target);
  const names = nameClass(target);
  if (options === undefined || names === undefined) return "A model's class needs both @ObjectType() and @Model().";

  const prismaName = options.prisma ?? target.name;
  const model = stored.get(prismaName);
  if (model === undefined) {
    const minified = prismaName.length < 3 ? " If a bundler has renamed the class, turn its minification off." : "";
    return `There is no Prisma model ${prismaName}. Add it to the schema, or name it with @Model({ prisma: "..." }).${minified}`;
  }
  if (model.served) return `The Prisma model ${prismaName} already has the class ${model.served.target.name}.`;
  model.name = names.name;
  model.typeName = names.typeName;
  model.served = { target, module, description: names.description, dashboard: options.dashboard };
  return model;
}
