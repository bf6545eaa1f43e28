import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { deployMigrations, EmbeddedPostgres } from "../packages/migrate/src/index.js";
import { generateClient } from "../packages/prisma/src/index.js";

const dataDir = fs.mkdtempSync(path.join(os.tmpdir(), "facet-test-"));
const inputClosed = once(process.stdin.resume(), "end");
const generating = generateClient("prisma/schema");
generating.catch(() => undefined);
const server = await EmbeddedPostgres.acquire(dataDir, { durable: false });
try {
  // The server's own database is the template that every test's database is copied from.
  await deployMigrations(server.url, "prisma/migrations");
  await generating;
  console.log(server.url);
  await inputClosed;
} finally {
  await server.release();
  fs.rmSync(dataDir, { recursive: true });
  process.stdin.destroy();
}
