import type { SchemaFile } from "../prisma/readSchemaFiles.js";
import { diffSchemas } from "./diffSchemas.js";
import { withEngine } from "./withEngine.js";

/** The SQL that creates a schema's tables in an empty database. The engine needs `url` to start, and writes nothing. */
export function creationScript(url: string, files: SchemaFile[]): Promise<string> {
  return withEngine(url, files, ({ engine }) => diffSchemas(engine, [], files));
}
