import type { GraphQLSchema } from "graphql";
import type { SchemaParts } from "./buildSchema.js";

/** Gives each mutation that Facet itself resolves the mark of `@AllowDryRun()`. `own` is the schema before the modules' SDL. */
export function allowOwnDryRuns(schema: GraphQLSchema, own: GraphQLSchema, parts: SchemaParts): void {
  const written = [
    parts.classSchema.getMutationType()?.getFields(),
    ...parts.extensions.map(({ resolvers }) => resolvers?.Mutation),
  ].flatMap((fields) => Object.keys(fields ?? {}));
  for (const name of Object.keys(own.getMutationType()?.getFields() ?? {})) {
    const field = schema.getMutationType()?.getFields()[name];
    if (field && !written.includes(name)) field.extensions = { ...field.extensions, allowDryRun: true };
  }
}
