import fs from "node:fs";
import path from "node:path";
import { readText, StartupError } from "@facet/model";

/** A folder's package.json, or nothing where it has none. */
export function readManifest(folder: string): Record<string, unknown> {
  const file = path.join(folder, "package.json");
  if (!fs.existsSync(file)) return {};
  try {
    return { ...(JSON.parse(readText(file)) as object) };
  } catch (cause) {
    throw new StartupError(`${file} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}
