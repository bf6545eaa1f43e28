import { StartupError } from "@facet/model";
import type { SchemaFile } from "@facet/prisma";
import { withSchemaClient } from "../withSchemaClient.js";
import { diffDatabase } from "./diffSchemas.js";
import { findDataLoss } from "./findDataLoss.js";
import { lockMigrations } from "./lockMigrations.js";
import { runScript } from "./runScript.js";

/** Gives a database of Facet's own the tables of a Prisma schema, with no migration. It refuses to lose data. */
export function pushSchema(url: string, files: SchemaFile[]): Promise<void> {
  return withSchemaClient(url, async (client) => {
    await lockMigrations(client);
    const script = await diffDatabase(url, files);
    const problems = await findDataLoss(client, script);
    if (problems.length === 0) await runScript(client, script).catch(({ message }: Error) => problems.push(message));
    if (problems.length === 0) return;
    throw new StartupError("The project has no migrations, and its schema cannot be pushed as it is:", { problems });
  });
}
