import { createRequire } from "node:module";
import { stripVTControlCharacters } from "node:util";
import type * as SchemaWasm from "@prisma/prisma-schema-wasm";
import { StartupError, type Datamodel } from "@facet/model";
import type { SchemaFile } from "./readSchemaFiles.js";

export interface SchemaConfig {
  generators: { provider: { value: string | null }; output: { value: string | null } | null; sourceFilePath: string }[];
  datasources: { schemas: string[] }[];
}

/** The models, enums and indexes of a schema. An invalid one is refused with Prisma's own report. */
export function parseDatamodel(files: SchemaFile[]): Datamodel {
  return call((wasm) => wasm.get_datamodel(JSON.stringify({ prismaSchema: files }))) as Datamodel;
}

/** The generator and datasource blocks of a schema. */
export function parseConfig(files: SchemaFile[]): SchemaConfig {
  return (call((wasm) => wasm.get_config(JSON.stringify({ prismaSchema: files }))) as { config: SchemaConfig }).config;
}

/** Lays files out as `prisma format` does. */
export function formatSchema(files: SchemaFile[]): SchemaFile[] {
  const params = { textDocument: { uri: "file:///schema.prisma" }, options: { tabSize: 2, insertSpaces: true } };
  return call((wasm) => wasm.format(JSON.stringify(files), JSON.stringify(params))) as SchemaFile[];
}

const PACKAGE = "@prisma/prisma-schema-wasm";

/** Lets the WebAssembly be collected. A server reads its schema once, and would keep 10 MB for nothing. */
export function unloadSchemaLanguage(): void {
  const require = createRequire(import.meta.url);
  delete require.cache[require.resolve(PACKAGE)];
}

function call(operation: (wasm: typeof SchemaWasm) => string): unknown {
  // Loading compiles the WebAssembly, which commands that read no schema need not wait for.
  const wasm = createRequire(import.meta.url)(PACKAGE) as typeof SchemaWasm;
  try {
    return JSON.parse(operation(wasm));
  } catch (cause) {
    const text = (cause as Error).message;
    if (!text.startsWith("{")) throw cause;
    const { message } = JSON.parse(text) as { message: string };
    throw new StartupError(`The Prisma schema is not valid.\n\n${stripVTControlCharacters(message)}`, { cause });
  }
}
