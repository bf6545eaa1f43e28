import { StartupError } from "@facet/model";
import type { SchemaFile } from "@facet/prisma";
import type pg from "pg";
import { describeLosses, findLosses, type Loss } from "../observe/findLosses.js";
import { readShape } from "../observe/Shape.js";
import { readEngineScript } from "../plan/engineScript.js";
import { withSchemaClient } from "../withSchemaClient.js";
import { diffDatabase } from "./diffSchemas.js";
import { lockMigrations } from "./lockMigrations.js";
import { runScript } from "./runScript.js";

/** Gives a database of Facet's own the tables of a Prisma schema, with no migration. It refuses to lose data. */
export function pushSchema(url: string, files: SchemaFile[]): Promise<void> {
  return withSchemaClient(url, async (client, home) => {
    await lockMigrations(client);
    const script = await diffDatabase(url, files);
    const problems = await describeLosses(client, await tryForLosses(client, home, script));
    if (problems.length === 0) await runScript(client, script).catch(({ message }: Error) => problems.push(message));
    if (problems.length === 0) return;
    throw new StartupError("The project has no migrations, and its schema cannot be pushed as it is:", { problems });
  });
}

/** Runs what it can of the statements, and takes them back. */
async function tryForLosses(client: pg.Client, home: string, script: string): Promise<Loss[]> {
  const before = await readShape(client, home);
  if (script === "" || before.tables.length === 0) return [];
  await client.query("BEGIN");
  try {
    for (const { sql } of readEngineScript(script).filter((one) => !/^(BEGIN|COMMIT)$/.test(one.sql))) {
      await client.query("SAVEPOINT step");
      await client.query(sql).catch(() => client.query("ROLLBACK TO step"));
    }
    return findLosses(before, [{ before, after: await readShape(client, home) }]);
  } finally {
    await client.query("ROLLBACK");
  }
}
