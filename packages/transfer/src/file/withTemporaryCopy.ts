import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";

/** Saves a stream to a private file for the time that `use` takes, so that no transaction waits on a slow sender. */
export async function withTemporaryCopy<T>(
  bytes: AsyncIterable<Uint8Array>,
  use: (path: string) => Promise<T>,
): Promise<T> {
  const folder = await fs.promises.mkdtemp(path.join(os.tmpdir(), "facet-import-"));
  try {
    const copy = path.join(folder, "upload");
    await pipeline(bytes, fs.createWriteStream(copy));
    return await use(copy);
  } finally {
    await fs.promises.rm(folder, { recursive: true, force: true });
  }
}
