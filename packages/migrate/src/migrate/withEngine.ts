import fs from "node:fs";
import { createRequire } from "node:module";
import type { LockLimits } from "@facet/model";
import type { SchemaFile } from "@facet/prisma";
import type { SchemaEngine } from "@prisma/schema-engine-wasm";
import type pg from "pg";
import { withSchemaClient } from "../withSchemaClient.js";
import { readNotes } from "./schemaNotes.js";

interface Bindings {
  SchemaEngine: typeof SchemaEngine;
  __wbg_set_wasm(exports: object): void;
}

interface WebAssemblyApi {
  instantiate(bytes: Buffer, imports: object): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>;
}

export interface EngineSession {
  engine: SchemaEngine;
  client: pg.Client;
  /** The PostgreSQL schema of the ledger, and of models that name none. */
  schema: string;
}

/** The tables and enums, as `schema.name`, that the engine is to leave alone. */
export interface Filters {
  externalTables: string[];
  externalEnums: string[];
}

export const NO_FILTERS: Filters = { externalTables: [], externalEnums: [] };

let loading: Promise<Bindings> | undefined;

/** Runs `work` with Prisma's schema engine, built for WebAssembly, connected to the database at `url`. */
export async function withEngine<T>(
  url: string,
  files: SchemaFile[] | undefined,
  work: (session: EngineSession) => Promise<T>,
  limits?: LockLimits,
): Promise<T> {
  const [bindings, { engineAdapter }] = await Promise.all([(loading ??= load()), import("./engineAdapter.js")]);
  return withSchemaClient(url, async (client, schema) => {
    const adapter = engineAdapter(client, schema, readNotes(files ?? []), limits);
    const engine = await bindings.SchemaEngine.new({ datamodels: files }, () => undefined, adapter);
    return work({ engine, client, schema });
  });
}

/** The package's entry imports a .wasm file as a module, which Node.js 20 cannot do. */
async function load(): Promise<Bindings> {
  const bindings = (await import("@prisma/schema-engine-wasm/schema_engine_bg")) as unknown as Bindings;
  const script = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm/schema_engine_bg");
  const { WebAssembly } = globalThis as unknown as { WebAssembly: WebAssemblyApi };
  // The engine never clears its timeouts, which would keep the process alive. Its connection does that while it works.
  const timer = Object.keys(bindings).find((name) => name.startsWith("__wbg_setTimeout_"));
  const setWeakTimeout = (callback: () => void, ms: number): unknown => setTimeout(callback, ms >>> 0).unref();
  const { instance } = await WebAssembly.instantiate(fs.readFileSync(script.replace(/\.js$/, ".wasm")), {
    "./schema_engine_bg.js": { ...bindings, ...(timer && { [timer]: setWeakTimeout }) },
  });
  const reportPanic = (message: string): void => console.error(`Prisma's schema engine failed: ${message}`);
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: reportPanic } });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  return bindings;
}
