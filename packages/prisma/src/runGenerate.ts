import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { StartupError } from "@facet/model";
import { prismaCli } from "./prismaCli.js";
import type { SchemaFile } from "./readSchemaFiles.js";
import { parseDatamodel } from "./schemaLanguage.js";
import { withFileLock } from "./withFileLock.js";

/** Has one process at a time `generate` the client in `output`, unless it was made from these files by this Prisma. */
export async function whenStale(output: string, files: SchemaFile[], generate: () => Promise<void>): Promise<void> {
  const stampFile = path.join(output, ".schema-hash");
  const stamp = createHash("sha256")
    .update(JSON.stringify([prismaCli().version, files.map(([, content]) => content)]))
    .digest("hex");
  const isCurrent = (): boolean => fs.existsSync(stampFile) && fs.readFileSync(stampFile, "utf8") === stamp;
  if (isCurrent()) return;

  parseDatamodel(files);
  fs.mkdirSync(path.dirname(output), { recursive: true });
  await withFileLock(output, async () => {
    if (isCurrent()) return;
    // Prisma refuses a folder with files but no client, as a killed run leaves. The stamp marks the folder as ours.
    if (fs.existsSync(stampFile)) fs.rmSync(output, { recursive: true });
    await generate();
    fs.writeFileSync(stampFile, stamp);
  });
}

/** Runs `prisma generate` on a schema folder. */
export async function runGenerate(schemaDir: string): Promise<void> {
  const cli = prismaCli();
  // `generate` never runs the schema engine, yet downloads it unless this names an executable.
  const env = { ...cli.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  const args = [cli.script, "generate", "--no-hints", "--schema", schemaDir];
  await promisify(execFile)(process.execPath, args, { cwd: schemaDir, env }).catch((cause: { stderr: string }) => {
    throw new StartupError(`Prisma could not generate the client.\n${cause.stderr.trim()}`, { cause });
  });
}
