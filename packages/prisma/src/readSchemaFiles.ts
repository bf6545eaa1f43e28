import fs from "node:fs";
import path from "node:path";
import { readText, StartupError } from "@facet/model";

/** A Prisma file as Prisma's engines take it. */
export type SchemaFile = [path: string, content: string];

/** Reads a schema: one file, or every .prisma file under a folder, in a stable order. */
export function readSchemaFiles(schema: string): SchemaFile[] {
  const found = fs.statSync(schema, { throwIfNoEntry: false });
  const names = found?.isDirectory() ? fs.readdirSync(schema, { recursive: true, encoding: "utf8" }) : [];
  const files = found?.isFile()
    ? [path.resolve(schema)]
    : names.filter((name) => name.endsWith(".prisma")).map((name) => path.resolve(schema, name));
  if (files.length === 0) {
    throw new StartupError(`There is no .prisma file in ${schema}. Put the project's Prisma schema there.`);
  }
  return files.sort().map((file) => {
    const content = readText(file, "utf-8");
    if (!fs.readFileSync(file, "utf8").startsWith("\ufeff")) return [file, content];
    throw new StartupError(
      `${file} starts with a byte-order mark, which Prisma refuses. Save it as UTF-8 without one.`,
    );
  });
}
