import type { SchemaFile } from "@facet/prisma";
import { BASELINE_HEADING } from "../migrate/presentBaseline.js";
import { withSchemaClient } from "../withSchemaClient.js";
import { Definitions } from "./Definitions.js";

/**
 * SQL that rebuilds from nothing the structure of the schemas that `files` describe, and whatever that depends on.
 * It is PostgreSQL's own account of each object, so nothing is lost that Prisma cannot describe.
 */
export async function baselineScript(url: string, files: SchemaFile[]): Promise<string> {
  const found = await withSchemaClient(url, (client, schema) => Definitions.read(client, schema, files));
  const required = new Set(found.withNeeds(found.all.filter((each) => found.isOwn(each))));
  // Only functions' bodies may use these, and the server that replays the script may not have them.
  const optional = found.all.filter((each) => each.kind === "extension" && !required.has(each));
  const wanted = found.withNeeds(found.all.filter((each) => required.has(each) || optional.includes(each)));
  return `${BASELINE_HEADING}\n\n${found.script(wanted, optional).trim()}\n`;
}
