import { type ChildProcess, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { EmbeddedPostgres } from "@facet/db";
import type { Project } from "./findProject.js";
import { refuseForeignDatabase } from "./refuseForeignDatabase.js";

export interface DatabaseAccess {
  url: string;
  /** For migrations, which need a whole session and so cannot go through a transaction pooler. */
  directUrl: string;
  embedded: boolean;
}

/** Runs `work` on the database that the settings name, or else on the embedded one, which runs for as long. */
export async function withDatabase<T>(project: Project, work: (database: DatabaseAccess) => Promise<T>): Promise<T> {
  const { databaseUrl: url, databaseDirectUrl } = project.settings;
  if (url) {
    const directUrl = databaseDirectUrl ?? url;
    if (project.isExample) await refuseForeignDatabase(project, directUrl);
    return work({ url, directUrl, embedded: false });
  }

  const watchdog = startWatchdog(project.dataDir);
  let server: EmbeddedPostgres | undefined;
  try {
    server = await EmbeddedPostgres.acquire(project.dataDir);
    return await work({ url: server.url, directUrl: server.url, embedded: true });
  } finally {
    await server?.release();
    watchdog?.kill();
  }
}

/** A shell that waits on a pipe from this process, and stops PostgreSQL if this process dies without doing so. */
function startWatchdog(dataDir: string): ChildProcess | undefined {
  if (process.platform === "win32") return undefined;
  const script = fileURLToPath(new URL("stopAbandoned.js", import.meta.url));
  const args = ["-c", 'read -r line; exec "$0" "$@"', process.execPath, script, dataDir];
  return spawn("/bin/sh", args, { detached: true, stdio: ["pipe", "ignore", "ignore"] }).on("error", () => undefined);
}
