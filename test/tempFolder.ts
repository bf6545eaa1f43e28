import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "@jest/globals";

const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "facet-test-")));
afterAll(() => fs.rmSync(parent, { recursive: true, force: true, maxRetries: 5 }));

/** A new private folder (mode 0700) with these files in it, removed when the test file ends. */
export function tempFolder(files: Record<string, string | Buffer> = {}): string {
  const folder = fs.mkdtempSync(path.join(parent, "project-"));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string | Buffer>): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}
