import path from "node:path";
import { StartupError } from "@facet/model";
import { readSchemaFiles } from "./readSchemaFiles.js";
import { runGenerate, whenStale } from "./runGenerate.js";
import { parseConfig, parseDatamodel } from "./schemaLanguage.js";

/** Generates the Prisma Client of a schema folder unless it is up to date, and returns the client's folder. */
export async function generateClient(schemaDir: string): Promise<string> {
  const files = readSchemaFiles(schemaDir);
  const generator = parseConfig(files).generators.find(({ provider }) => provider.value === "prisma-client");
  if (!generator?.output?.value) {
    parseDatamodel(files);
    throw new StartupError(
      `The schema in ${schemaDir} needs a generator with provider = "prisma-client" and an output.`,
    );
  }
  const output = path.resolve(path.dirname(generator.sourceFilePath), generator.output.value);
  await whenStale(output, files, () => runGenerate(path.resolve(schemaDir)));
  return output;
}
