import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { EmbeddedPostgres } from "../embedded/EmbeddedPostgres.js";
import { withClient } from "@facet/db";
import { defaultSchema } from "../withSchemaClient.js";

interface ScratchDatabase {
  readonly url: string;
  readonly drop: () => Promise<void>;
}

/**
 * Runs `work` on an empty database that is then thrown away. It is made beside the database at `url`, which has the
 * same version and extensions, or on an embedded server when that role may not create databases.
 */
export async function withScratchDatabase<T>(url: string, work: (scratchUrl: string) => Promise<T>): Promise<T> {
  const scratch = await createScratchDatabase(url);
  if (!scratch) return withEmbeddedScratch(defaultSchema(url), work);
  try {
    return await work(scratch.url);
  } finally {
    await scratch.drop();
  }
}

/** An empty database beside the one at `url`, or undefined when that role may not create one. */
export async function createScratchDatabase(url: string): Promise<ScratchDatabase | undefined> {
  const name = `facet_scratch_${randomUUID().replaceAll("-", "")}`;
  const created = await withClient(url, (client) =>
    client.query(`CREATE DATABASE ${name} TEMPLATE template0`).then(
      () => true,
      () => false,
    ),
  );
  if (!created) return undefined;
  return {
    url: url.replace(/^([^/]*\/\/[^/?]*)[^?]*/, `$1/${name}`),
    drop: async () => void (await withClient(url, (client) => client.query(`DROP DATABASE ${name} WITH (FORCE)`))),
  };
}

export async function withEmbeddedScratch<T>(schema: string, work: (url: string) => Promise<T>): Promise<T> {
  const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), "facet-scratch-"));
  const server = await EmbeddedPostgres.acquire(dataDir, { durable: false });
  try {
    return await work(`${server.url}?${new URLSearchParams({ schema })}`);
  } finally {
    await server.release();
    fs.rmSync(dataDir, { recursive: true });
  }
}
