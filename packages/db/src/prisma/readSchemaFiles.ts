import fs from "node:fs";
import path from "node:path";
import { StartupError } from "@facet/model";
import { readUtf8 } from "../readUtf8.js";

/** A Prisma file as Prisma's engines take it. */
export type SchemaFile = [path: string, content: string];

/** Reads every .prisma file under a folder, in a stable order. */
export function readSchemaFiles(schemaDir: string): SchemaFile[] {
  const names = fs.existsSync(schemaDir) ? fs.readdirSync(schemaDir, { recursive: true, encoding: "utf8" }) : [];
  const files = names.filter((name) => name.endsWith(".prisma")).map((name) => path.resolve(schemaDir, name));
  if (files.length === 0) {
    throw new StartupError(`There is no .prisma file in ${schemaDir}. Put the project's Prisma schema there.`);
  }
  return files.sort().map((file) => {
    const content = readUtf8(file);
    if (!content.startsWith("\ufeff")) return [file, content];
    throw new StartupError(
      `${file} starts with a byte-order mark, which Prisma refuses. Save it as UTF-8 without one.`,
    );
  });
}
