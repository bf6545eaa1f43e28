import fs from "node:fs";
import path from "node:path";
import { readText } from "@facet/model";
import { parse } from "dotenv";

/**
 * The settings in a folder's .env. Node.js's own reader loses a setting that follows a byte-order mark or a line of
 * spaces, and a lost DATABASE_URL would quietly select the embedded database.
 */
export function readEnvFile(folder: string, name = ".env"): Record<string, string> {
  const file = path.resolve(folder, name);
  // A Python project may have a folder of this name.
  return fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() === false ? parse(readText(file)) : {};
}

/** Fills in each `${NAME}`, as Prisma does: from the environment, or else from an earlier line. */
export function expandVariables(settings: Record<string, string>): Record<string, string> {
  const expanded: Record<string, string> = {};
  for (const [name, value] of Object.entries(settings)) {
    expanded[name] = value.replace(/(\\?)\$\{(\w+)\}/g, (text, escape: string, other: string) =>
      escape ? text.slice(1) : (process.env[other] ?? expanded[other] ?? settings[other] ?? ""),
    );
  }
  return expanded;
}
