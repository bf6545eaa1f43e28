import { StartupError, TYPE_GRAPHQL_OPTIONS, type TypeGraphQLOptions } from "@facet/model";
import type { FacetConfig } from "@facet/public";
import { didYouMean } from "graphql/jsutils/didYouMean.js";
import { suggestionList } from "graphql/jsutils/suggestionList.js";

const OWN: Record<Exclude<keyof FacetConfig, keyof TypeGraphQLOptions>, true> = {
  prisma: true,
  modules: true,
  tenant: true,
  sample: true,
  seed: true,
  exampleQuery: true,
  services: true,
  federation: true,
  authenticate: true,
  formatError: true,
  onResult: true,
  rootValue: true,
  validationRules: true,
  pretty: true,
  plugins: true,
};
const KNOWN = [...Object.keys(OWN), ...TYPE_GRAPHQL_OPTIONS];

/** The options of TypeGraphQL's `buildSchema` without which the API would not be the one that was asked for. */
const REFUSED = new Map([
  ["resolvers", "Resolvers belong to a module: defineModule({ name, resolvers })."],
  ["directives", "Facet runs no directives of a project's. Write them as middleware."],
  ["dateScalarMode", "TypeGraphQL 2 has dropped it. Use scalarsMap: [{ type: Date, scalar }]."],
]);

/** Those of its options that do not change the API. */
const NEEDLESS = new Map([
  ["emitSchemaFile", " `facet schema` prints the schema."],
  ["skipCheck", " The schema is always checked."],
]);

/** Returns a notice for each key that has no effect. A project may keep values of its own there, so none is an error. */
export function checkConfig(config: FacetConfig): string[] {
  const unknown = Object.entries(config).flatMap(([key, value]) =>
    value === undefined || KNOWN.includes(key) ? [] : key,
  );
  const problems = unknown.filter((key) => REFUSED.has(key)).map((key) => `${key}: ${REFUSED.get(key)}`);
  if (problems.length > 0)
    throw new StartupError("The configuration has options that Facet cannot follow:", { problems });
  return unknown.map(
    (key) =>
      `Facet does not use "${key}" in the configuration.${NEEDLESS.get(key) ?? didYouMean(suggestionList(key, KNOWN))}`,
  );
}
