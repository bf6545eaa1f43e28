import type { DMMF } from "@prisma/client/runtime/client";
import { readSchemaFiles } from "./readSchemaFiles.js";
import { parseDatamodel } from "./schemaLanguage.js";

/** The full datamodel of a schema folder. The generated client's own lacks keys, list flags and defaults. */
export function loadDatamodel(schemaDir: string): DMMF.Datamodel {
  return parseDatamodel(readSchemaFiles(schemaDir));
}
