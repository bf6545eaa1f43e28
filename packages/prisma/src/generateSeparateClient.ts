import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { SchemaFile } from "./readSchemaFiles.js";
import { runGenerate, whenStale } from "./runGenerate.js";

/** The export under which Facet hands on its own copy of Prisma's runtime. */
export const PRISMA_RUNTIME = "facet-graphql/prisma-runtime";

const RUNTIME_IMPORT = /(?<=\bfrom |\bimport\()"@prisma\/client\/runtime\/([\w.-]+?)(?:\.m?js)?"/g;

/**
 * Generates a client of a normalized schema into `output`, unless it is up to date. It imports Prisma's runtime
 * through Facet, because `@prisma/client` is there the team's own, of any version.
 */
export function generateSeparateClient(files: SchemaFile[], output: string): Promise<void> {
  return whenStale(output, files, async () => {
    // Away from the project, Prisma finds neither the team's configuration nor its client.
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "facet-client-"));
    try {
      fs.writeFileSync(path.join(scratch, "schema.prisma"), files.map(([, content]) => content).join("\n"));
      await runGenerate(scratch);
      const client = path.join(scratch, "client");
      for (const name of fs.readdirSync(client, { recursive: true, encoding: "utf8" })) {
        if (!name.endsWith(".ts")) continue;
        const code = fs.readFileSync(path.join(client, name), "utf8");
        fs.mkdirSync(path.dirname(path.join(output, name)), { recursive: true });
        fs.writeFileSync(path.join(output, name), code.replace(RUNTIME_IMPORT, `"${PRISMA_RUNTIME}/$1"`));
      }
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  });
}
