import type { SchemaFile } from "@facet/prisma";
import type { DiffTarget, SchemasContainer } from "@prisma/schema-engine-wasm";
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
  return withEngine(url, files, async ({ engine }) => {
    const to: DiffTarget = { tag: "schemaDatamodel", ...toContainer(files) };
    const { exitCode, stdout } = await engine.diff({ from, to, script: true, exitCode: true, filters });
    return exitCode === 0 ? "" : `${withTrueTypes(stdout ?? "").trim()}\n`;
  });
}

/**
 * The engine misspells two types that it introspects. It writes an array of an unsupported type as `_name[]`, though
 * `_name` is the array already; and `bpchar` as `CHAR`, which holds one character and so never matches the schema.
 */
function withTrueTypes(script: string): string {
  return script.replace(
    /(?<=^ {4}"[^"]+" |ADD COLUMN +"[^"]+" |SET DATA TYPE )(?:((?:pg_catalog\.)?_\w+)\[\]|CHAR(?![\w(]))/gm,
    (_type, array: string | undefined) => array ?? "BPCHAR",
  );
}
