import { StartupError, type Datamodel, type DatamodelField, type PrismaClientClass } from "@facet/model";
import { readSchemaFiles, type SchemaFile } from "./readSchemaFiles.js";
import { type Member, readBlocks } from "./schemaBlocks.js";
import { parseDatamodel, unloadSchemaLanguage } from "./schemaLanguage.js";

/** The datamodel of a schema folder. */
export function loadDatamodel(schemaDir: string): Datamodel {
  return describeFiles(readSchemaFiles(schemaDir));
}

/**
 * The datamodel that a client was generated from, so a built program needs no schema files beside it. The client's
 * runtime datamodel lacks keys, list flags and defaults, but it also holds the schema's text.
 */
export function datamodelOf(Client: PrismaClientClass): Datamodel {
  const refusal = (cause?: unknown): Error =>
    new StartupError(
      "The config's `prisma` must be the PrismaClient class that Facet generates, and not a client of Prisma 5 or 6. " +
        "To generate it: facet prisma generate",
      { cause },
    );
  let client: { _clientVersion?: string; _engineConfig?: { inlineSchema?: string } };
  try {
    client = new Client({ adapter: { provider: "postgres", adapterName: "none" } } as never);
  } catch (cause) {
    throw refusal(cause);
  }
  const text = client._engineConfig?.inlineSchema;
  if (text === undefined || !client._clientVersion?.startsWith("7.")) throw refusal();
  return describeFiles([["schema.prisma", text]]);
}

/** Prisma's JSON has no relation mode, no `Unsupported` columns and no mark on views, so those are read from the text. */
export function describeFiles(files: SchemaFile[]): Datamodel {
  const datamodel = parseDatamodel(files);
  unloadSchemaLanguage();
  const all = readBlocks(files);
  const blocks = all.filter(({ kind }) => kind === "model" || kind === "view");
  const settings = all.find(({ kind }) => kind === "datasource")?.members ?? [];
  const mode = settings.find(({ name }) => name === "relationMode" || name === "referentialIntegrity");
  const members = new Map(blocks.map((block) => [block.name, block.members]));
  return {
    ...datamodel,
    models: datamodel.models.map((model) => ({
      ...model,
      fields: [...model.fields, ...(members.get(model.name) ?? []).flatMap(asUnsupported)],
    })),
    views: blocks.filter(({ kind }) => kind === "view").map(({ name }) => name),
    relationMode: mode?.rest.split('"')[1],
  };
}

function asUnsupported({ name, sqlName, rest }: Member): DatamodelField[] {
  const [, type, modifier] = /^Unsupported\("(.*?)"\)(\?|\[\])?/.exec(rest) ?? [];
  if (type === undefined) return [];
  const flags = { isList: modifier === "[]", isRequired: modifier !== "?", isUnique: false, isId: false };
  return [{ name, dbName: sqlName, kind: "unsupported", type, ...flags, hasDefaultValue: rest.includes("@default(") }];
}
