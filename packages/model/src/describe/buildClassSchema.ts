import type { GraphQLSchema } from "graphql";
import { buildSchemaSync, getMetadataStorage, type NonEmptyArray } from "type-graphql";
import { isAdmin, isAnonymous, refusal } from "../access/caller.js";
import type { Context } from "../context.js";
import type { ModelClass } from "../description.js";
import { StartupError } from "../errors.js";
import { DateTimeScalar } from "../scalars.js";
import { createContainer, type Environment, type Provider } from "../services.js";

export type ResolverClass = new (...services: never[]) => object;

/** Type names that GraphQL or the derived API uses whatever the models are. */
const RESERVED = new Set(
  `Query Mutation Subscription ID Int Float String Boolean BigInt Decimal Bytes Date DateTime Time JSON UUID
   Node PageInfo`.split(/\s+/),
);
const RESERVED_SUFFIX = "Record";
const declaredNames = new WeakMap<object, string>();

/** The name that a class gives itself, and the name of its GraphQL type. */
export function nameClass(target: ModelClass): { name: string; typeName: string; description?: string } | undefined {
  const metadata = getMetadataStorage().objectTypes.find((type) => type.target === target);
  if (metadata === undefined) return undefined;
  const name = declaredNames.get(target) ?? metadata.name;
  declaredNames.set(target, name);
  if (RESERVED.has(name)) metadata.name = name + RESERVED_SUFFIX;
  return { name, typeName: metadata.name, description: metadata.description };
}

/** The schema of the classes and the hand-written resolvers alone, as TypeGraphQL builds it. */
export function buildClassSchema(
  classes: readonly ModelClass[],
  resolvers: readonly ResolverClass[],
  providers: readonly Provider[],
  env: Environment,
): GraphQLSchema {
  const container = createContainer(providers, env);
  // A missing service or a bad setting should stop start-up, not the first request.
  for (const resolver of resolvers) container.get(resolver);
  try {
    return buildSchemaSync({
      // TypeGraphQL refuses an empty list of resolvers.
      resolvers: [Object, ...resolvers] as NonEmptyArray<ResolverClass>,
      orphanedTypes: [...classes],
      scalarsMap: [{ type: Date, scalar: DateTimeScalar }],
      container,
      validate: { forbidUnknownValues: false },
      skipCheck: true,
      pubSub: { publish: refusePubSub, subscribe: refusePubSub },
      authChecker: ({ context: { caller }, info }: { context: Context; info: { fieldName: string } }, roles) => {
        const needed = roles as string[];
        const allowed = needed.length === 0 ? !isAnonymous(caller) : needed.some((r) => caller.roles.includes(r));
        if (allowed || isAdmin(caller)) return true;
        throw refusal(caller, `use ${info.fieldName}`);
      },
    });
  } catch (error) {
    throw new StartupError(`The classes do not make a GraphQL schema: ${(error as Error).message}`);
  }
}

function refusePubSub(): never {
  throw new Error("Subscriptions have no topics in Facet. Give @Subscription a `subscribe` that calls changes().");
}
