import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { StartupError } from "@facet/model";
import { withFileLock } from "../withFileLock.js";
import { prismaCli } from "./prismaCli.js";
import { readSchemaFiles } from "./readSchemaFiles.js";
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
  const cli = prismaCli();
  const stampFile = path.join(output, ".schema-hash");
  const stamp = createHash("sha256")
    .update(JSON.stringify([cli.version, files.map(([, content]) => content)]))
    .digest("hex");
  const isCurrent = (): boolean => fs.existsSync(stampFile) && fs.readFileSync(stampFile, "utf8") === stamp;
  if (isCurrent()) return output;

  parseDatamodel(files);
  fs.mkdirSync(path.dirname(output), { recursive: true });
  await withFileLock(output, async () => {
    if (isCurrent()) return;
    // Prisma refuses a folder with files but no client, as a killed run leaves. The stamp marks the folder as ours.
    if (fs.existsSync(stampFile)) fs.rmSync(output, { recursive: true });
    // `generate` never runs the schema engine, yet downloads it unless this names an executable.
    const env = { ...cli.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
    const args = [cli.script, "generate", "--no-hints", "--schema", path.resolve(schemaDir)];
    await promisify(execFile)(process.execPath, args, { cwd: schemaDir, env }).catch((cause: { stderr: string }) => {
      throw new StartupError(`Prisma could not generate the client.\n${cause.stderr.trim()}`, { cause });
    });
    fs.writeFileSync(stampFile, stamp);
  });
  return output;
}
