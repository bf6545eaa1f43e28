import type { Datamodel, DatamodelField } from "@facet/model";
import { readSchemaFiles } from "./readSchemaFiles.js";
import { type Member, readBlocks } from "./schemaBlocks.js";
import { parseDatamodel, unloadSchemaLanguage } from "./schemaLanguage.js";

/**
 * The full datamodel of a schema folder; the generated client's own lacks keys, list flags and defaults.
 * Prisma's JSON neither marks views nor lists `Unsupported` columns, so those are read from the text.
 */
export function loadDatamodel(schemaDir: string): Datamodel {
  const files = readSchemaFiles(schemaDir);
  const datamodel = parseDatamodel(files);
  unloadSchemaLanguage();
  const blocks = readBlocks(files).filter(({ kind }) => kind === "model" || kind === "view");
  const members = new Map(blocks.map((block) => [block.name, block.members]));
  return {
    ...datamodel,
    models: datamodel.models.map((model) => ({
      ...model,
      fields: [...model.fields, ...(members.get(model.name) ?? []).flatMap(asUnsupported)],
    })),
    views: blocks.filter(({ kind }) => kind === "view").map(({ name }) => name),
  };
}

function asUnsupported({ name, sqlName, rest }: Member): DatamodelField[] {
  const [, type, modifier] = /^Unsupported\("(.*?)"\)(\?|\[\])?/.exec(rest) ?? [];
  if (type === undefined) return [];
  const flags = { isList: modifier === "[]", isRequired: modifier !== "?", isUnique: false, isId: false };
  return [{ name, dbName: sqlName, kind: "unsupported", type, ...flags, hasDefaultValue: rest.includes("@default(") }];
}
