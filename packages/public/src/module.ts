import type { SdlExtension } from "@facet/crud";
import type { Context, ModuleClasses } from "@facet/model";
import type { ImportFormat } from "@facet/transfer";

/** A plain HTTP route, under the same authentication and limits as GraphQL. */
export interface Route {
  readonly method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Such as `/orders/:id`. */
  readonly path: string;
  /** A request that asks for a dry run is then run with `context.dryRun`, and rolled back. Otherwise it is refused. */
  readonly allowDryRun?: boolean;
  /** Returns a `Response`, or a value to send as JSON. Any method but GET runs in one transaction. */
  handle(request: Request & { readonly params: Readonly<Record<string, string>> }, context: Context): unknown;
}

/** One part of a project: its models, and whatever it adds by hand. */
export interface FacetModule extends ModuleClasses {
  readonly sdl?: SdlExtension;
  readonly routes?: readonly Route[];
  readonly importFormats?: readonly ImportFormat[];
}

export function defineModule(module: FacetModule): FacetModule {
  return module;
}
