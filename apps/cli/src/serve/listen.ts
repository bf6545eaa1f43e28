import { type Facet, serve } from "@facet/api";
import { SetupError } from "@facet/db";
import { installation } from "../installation.js";

/** Serves the API and the dashboard from this process. */
export async function listen(facet: Facet): Promise<{ url: string; close(): Promise<void> }> {
  try {
    return await serve(facet, { adminAssets: installation.adminAssets });
  } catch (cause) {
    const { code, port } = cause as NodeJS.ErrnoException & { port?: number };
    if (code !== "EADDRINUSE") throw cause;
    throw new SetupError(`Port ${port} is in use. Stop what is listening there, or set PORT to another.`, { cause });
  }
}
