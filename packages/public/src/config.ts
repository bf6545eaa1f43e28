import type { Caller, Context, Provider, TenantOptions, TypeGraphQLOptions } from "@facet/model";
import type { FormattedExecutionResult, GraphQLFormattedError, ValidationRule } from "graphql";
import type { Plugin } from "graphql-yoga";
import type { FacetModule } from "./module.js";

/** The default export of facet.config.ts. */
export interface FacetConfig extends TypeGraphQLOptions {
  /** The generated `PrismaClient` class. */
  readonly prisma: new (options: never) => object;
  readonly modules: readonly FacetModule[];
  /** Confines every model to the rows whose `column` holds the caller's `claim`, on top of its rules. */
  readonly tenant?: TenantOptions;
  /** Files that `facet seed` and the first start import, relative to the project. */
  readonly sample?: readonly string[];
  /** What `facet seed` and `facet migrate reset` run after the `sample` files, as an admin of all tenants. */
  seed?(context: Context): unknown;
  /** The operation that GraphiQL opens on. */
  readonly exampleQuery?: string;
  /** These replace the modules' own, in tests for instance. */
  readonly services?: readonly Provider[];
  /** Makes the API an Apollo Federation 2 subgraph. */
  readonly federation?: boolean;
  /**
   * The project's own authentication, asked before keys and tokens are. Undefined leaves the request to those.
   * To refuse it, throw a `FacetError` with the code `UNAUTHENTICATED`.
   */
  authenticate?(headers: Headers): Caller | undefined | Promise<Caller | undefined>;
  /** `original` is the very value that was thrown, and `formatted` what the caller would otherwise be sent. */
  formatError?(original: unknown, formatted: GraphQLFormattedError, context: Context): GraphQLFormattedError;
  /** Sees each result just before it is sent, and may return another. */
  onResult?(
    result: FormattedExecutionResult,
    context: Context,
  ): FormattedExecutionResult | void | Promise<FormattedExecutionResult | void>;
  /** What root resolvers get as their root. */
  readonly rootValue?: unknown;
  /** Run once for each document, after GraphQL's own. */
  readonly validationRules?: readonly ValidationRule[];
  /** Indents JSON answers. */
  readonly pretty?: boolean;
  readonly plugins?: readonly Plugin[];
}

export function defineConfig(config: FacetConfig): FacetConfig {
  return config;
}
