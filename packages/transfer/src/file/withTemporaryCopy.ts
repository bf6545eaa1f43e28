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
  const remove = (): Promise<void> => fs.promises.rm(folder, { recursive: true, force: true });
  let handle: fs.promises.FileHandle | undefined;
  try {
    let copy = path.join(folder, "upload");
    handle = await fs.promises.open(copy, "w");
    // Linux can reach an open file that has no name, and frees it even when the process is killed.
    const nameless = `/proc/self/fd/${handle.fd}`;
    if (fs.existsSync(nameless)) {
      await remove();
      copy = nameless;
    }
    await pipeline(bytes, fs.createWriteStream(copy));
    return await use(copy);
  } finally {
    await handle?.close();
    await remove();
  }
}
