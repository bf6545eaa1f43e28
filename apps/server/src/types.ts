import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { Caller, FacetConfig } from "@facet/public";
import type { FormattedExecutionResult, GraphQLSchema } from "graphql";

export interface FacetOptions {
  /** The default export of facet.config.ts, as the host has compiled it. Without it, Facet loads the nearest one. */
  readonly config?: FacetConfig;
  /** Settings that win over the environment and the project's .env. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** False leaves the jobs and handlers to another process, such as `facet work`. */
  readonly jobs?: boolean;
}

export interface Operation {
  readonly query: string;
  readonly variables?: Readonly<Record<string, unknown>>;
  readonly operationName?: string;
  readonly extensions?: { readonly dryRun?: boolean; readonly idempotencyKey?: string };
}

/** A project's API inside another program. Its functions need no `this`, so each can be passed on by itself. */
export interface Facet {
  readonly schema: GraphQLSchema;
  /** Every route, as a Fetch handler. */
  readonly fetch: (request: Request) => Promise<Response>;
  /** Every route, as a Node.js handler. With `next`, it leaves other addresses to the host. */
  readonly handler: (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;
  /** Serves subscriptions over WebSockets on the host's server. */
  readonly attach: (server: Server) => void;
  /** Runs a query or a mutation under the rules, as `caller` or else anonymously. The answer is as a client reads it. */
  readonly execute: <Data = Record<string, unknown>>(
    operation: Operation,
    caller?: Partial<Caller>,
  ) => Promise<FormattedExecutionResult<Data>>;
  /** Ends subscriptions, waits for the operations under way, and closes the connections. */
  readonly close: () => Promise<void>;
}

export interface TestFacet extends Facet {
  /** The throwaway database, for the team's own client or SQL. */
  readonly databaseUrl: string;
}
