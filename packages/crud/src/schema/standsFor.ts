import type { Field } from "@facet/model";

/** What a request does with a model's field. */
export type FieldUse = "selected" | "filtered" | "sorted" | "grouped" | "written";

export interface Standing {
  readonly field: Field;
  readonly use: FieldUse;
}

/** A GraphQL field, argument, input field or enum value. */
export interface Extensible {
  readonly extensions: Readonly<Record<string, unknown>>;
}

/** The same configuration, marked as the way to use a model's field so. Deprecation and usage follow the mark. */
export function standsFor<T extends object>(field: Field, use: FieldUse, config: T): T {
  const standing: Standing = { field, use };
  return { ...config, extensions: { ...(config as Partial<Extensible>).extensions, facetStandsFor: standing } };
}

export function standingOf({ extensions }: Extensible): Standing | undefined {
  return extensions.facetStandsFor as Standing | undefined;
}
