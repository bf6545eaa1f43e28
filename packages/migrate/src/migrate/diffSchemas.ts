import type { SchemaFile } from "@facet/prisma";
import type { DiffTarget, SchemasContainer } from "@prisma/schema-engine-wasm";
import { mendForDatabase, mendSpelling } from "../plan/mendEngineScript.js";
import { useScriptPath } from "../withSchemaClient.js";
import { NO_FILTERS, withEngine } from "./withEngine.js";

/** The SQL that takes the database at `url` to a schema, or "" when they agree. */
export function diffDatabase(url: string, to: SchemaFile[], filters = NO_FILTERS): Promise<string> {
  return diff(url, { tag: "schemaDatasource", configDir: ".", ...toContainer(to) }, to, filters);
}

/** The SQL that takes one schema to another. The engine needs `url` to start, and neither reads nor writes there. */
export function diffSchemas(url: string, from: SchemaFile[] | "empty", to: SchemaFile[]): Promise<string> {
  return diff(url, from === "empty" ? { tag: from } : { tag: "schemaDatamodel", ...toContainer(from) }, to);
}

export function toContainer(files: SchemaFile[]): SchemasContainer {
  return { files: files.map(([path, content]) => ({ path, content })) };
}

function diff(url: string, from: DiffTarget, files: SchemaFile[], filters = NO_FILTERS): Promise<string> {
  return withEngine(url, files, async ({ engine, client, schema }) => {
    const to: DiffTarget = { tag: "schemaDatamodel", ...toContainer(files) };
    const { exitCode, stdout } = await engine.diff({ from, to, script: true, exitCode: true, filters });
    if (exitCode === 0) return "";
    const script = `${mendSpelling(stdout ?? "", files).trim()}\n`;
    if (from.tag !== "schemaDatasource") return script;
    await useScriptPath(client, schema);
    return mendForDatabase(client, script);
  });
}
