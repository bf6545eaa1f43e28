import { readBlocks, type SchemaFile } from "@facet/prisma";

/** Relative imports in the classes end as those of the Prisma Client do: in ".js", unless its generator says in nothing. */
export function importExtensionOf(schema: SchemaFile[]): string {
  const isBare = readBlocks(schema)
    .filter(({ kind, text }) => kind === "generator" && text.includes('"prisma-client"'))
    .flatMap(({ members }) => members)
    .some(({ name, rest }) => name === "importFileExtension" && /^=\s*""/.test(rest));
  return isBare ? "" : ".js";
}
