import fs from "node:fs";
import path from "node:path";
import { StartupError } from "@facet/model";
import {
  generateClient,
  generateSeparateClient,
  normalizeSchema,
  readSchemaFiles,
  type SchemaFile,
} from "@facet/prisma";
import { ADOPTED_FOLDER } from "./Adoption.js";
import type { Project } from "./findProject.js";

/** The project's schema as Facet's Prisma takes it. An adopted one differs from its files, so never write it back. */
export function projectSchema({ schemaDir, adoption }: Project): SchemaFile[] {
  if (!adoption) return readSchemaFiles(schemaDir);
  if (!fs.existsSync(schemaDir)) {
    throw new StartupError(`There is no ${schemaDir}. If the schema has moved, mend facet.schema in package.json.`);
  }
  return normalizeSchema(readSchemaFiles(schemaDir), adoption.importExtension);
}

/** Generates the client that facet.config.ts imports, unless it is up to date, and returns its folder. */
export async function generateProjectClient(project: Project): Promise<string> {
  if (!project.adoption) return generateClient(project.schemaDir);
  const output = path.join(project.root, ADOPTED_FOLDER, "generated");
  await generateSeparateClient(projectSchema(project), output);
  return output;
}
