import type { SchemaFile } from "./readSchemaFiles.js";
import { type Block, editBlocks, readBlocks } from "./schemaBlocks.js";

/** The preview features that a model may need in order to be valid. The others are gone, or only change a client. */
const MODEL_FEATURES = ["views", "postgresqlExtensions", "partialIndexes"];
const CONNECTION = /^[ \t]*(url|directUrl|shadowDatabaseUrl)\s*=.*$/gm;

/**
 * A schema written for Prisma 5, 6 or 7, as Prisma 7 takes it, with one generator in place of the team's. Every line
 * keeps its number, so that an error points into the team's file.
 */
export function normalizeSchema(files: SchemaFile[], importExtension = ""): SchemaFile[] {
  const blocks = readBlocks(files);
  const features = blocks
    .filter(({ kind }) => kind === "generator")
    .map(({ text }) => /^[ \t]*previewFeatures\s*=\s*\[[^\]]*\]/m.exec(text)?.[0].replace(/\/\/.*/g, ""))
    .join();
  // As "cjs" the client does not use import.meta, so it compiles to either kind of module.
  const generator = `
generator facet {
  provider            = "prisma-client"
  output              = "client"
  runtime             = "nodejs"
  moduleFormat        = "cjs"
  generatedFileExtension = "ts"
  importFileExtension = "${importExtension.slice(1)}"
  previewFeatures     = ${JSON.stringify(MODEL_FEATURES.filter((name) => features.includes(`"${name}"`)))}
}
`;
  return editBlocks(files, normalizeBlock).map(([file, content], index) => [file, content + (index ? "" : generator)]);
}

function normalizeBlock({ kind, text }: Block): string {
  switch (kind) {
    case "generator":
      return text.replace(/[^\r\n]/g, "");
    case "datasource":
      return text.replace(CONNECTION, "").replace(/^([ \t]*)referentialIntegrity\b/m, "$1relationMode");
    case "view":
      // Prisma 5 wanted a key on each view. Prisma 7 allows it neither a primary key nor an index.
      return text
        .replace(/^([^/\r\n]*@)id\b/gm, "$1unique")
        .replace(/^([^/\r\n]*@unique\b[^/\r\n]*?)\s@unique\b(\(\))?/gm, "$1")
        .replace(/^[ \t]*@@index\b.*$/gm, "");
    default:
      return text;
  }
}
