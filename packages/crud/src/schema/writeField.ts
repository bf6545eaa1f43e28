import type { ModelDescription, Row } from "@facet/model";
import type { ReadScope } from "@facet/select";
import type { GraphQLResolveInfo } from "graphql";
import { writeRule } from "../write/prepareWrite.js";
import type { RuledWriter } from "../write/RuledWriter.js";
import { writeOrSpoil } from "../write/writeOrSpoil.js";
import type { FieldConfig } from "./Types.js";

interface WriteConfig extends Omit<FieldConfig, "resolve"> {
  write(
    args: Row,
    tools: { readonly scope: ReadScope; readonly writer: RuledWriter },
    info: GraphQLResolveInfo,
  ): unknown;
}

/** A derived mutation. A caller who may not do this at all hears that first, whatever else is wrong with its input. */
export function writeField(
  model: ModelDescription,
  action: "create" | "update" | "upsert" | "delete",
  config: WriteConfig,
): FieldConfig {
  const { type, args, description, extensions } = config;
  return {
    type,
    args,
    description,
    extensions,
    resolve(_, given, context, info) {
      const { scope } = context;
      if (action !== "upsert") writeRule(scope.access, model, action);
      else if (scope.access.rows(model, "create") === false) writeRule(scope.access, model, "update");
      return writeOrSpoil(context, (writer) => config.write(given, { scope, writer }, info));
    },
  };
}
