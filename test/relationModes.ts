import fs from "node:fs";
import { fileURLToPath } from "node:url";

export type RelationMode = "foreignKeys" | "prisma";

/** Copies the schema.prisma that lies beside a module, with this relationMode, and returns the copy's folder. */
export function schemaDirFor(moduleUrl: string, mode: RelationMode): string {
  const folder = fileURLToPath(new URL(`generated/${mode}/schema`, moduleUrl));
  const schema = fs.readFileSync(new URL("schema.prisma", moduleUrl), "utf8");
  fs.mkdirSync(folder, { recursive: true });
  // Another test file may be reading it.
  const draft = `${folder}/${process.pid}.draft`;
  fs.writeFileSync(draft, schema.replace('"foreignKeys"', `"${mode}"`));
  fs.renameSync(draft, `${folder}/schema.prisma`);
  return folder;
}
