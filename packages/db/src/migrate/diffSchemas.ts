import type { DiffTarget, SchemaEngine, SchemasContainer } from "@prisma/schema-engine-wasm";
import type { SchemaFile } from "../prisma/readSchemaFiles.js";
import { NO_FILTERS } from "./withEngine.js";

/** The SQL that takes a database from one schema to another, or "" when they agree. No files is an empty database. */
export async function diffSchemas(engine: SchemaEngine, from: SchemaFile[], to: SchemaFile[]): Promise<string> {
  const params = { from: target(from), to: target(to), script: true, exitCode: true, filters: NO_FILTERS };
  const { exitCode, stdout } = await engine.diff(params);
  return exitCode === 0 ? "" : `${(stdout ?? "").trim()}\n`;
}

export function toContainer(files: SchemaFile[]): SchemasContainer {
  return { files: files.map(([path, content]) => ({ path, content })) };
}

function target(files: SchemaFile[]): DiffTarget {
  return files.length === 0 ? { tag: "empty" } : { tag: "schemaDatamodel", ...toContainer(files) };
}
