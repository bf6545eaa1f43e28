import { parseDatamodel, readSchemaFiles } from "@facet/prisma";
import { diffDatabase } from "../migrate/diffSchemas.js";
import { inShort } from "../migrate/splitScript.js";
import { blockingWork, describeBlocking } from "../observe/blockingWork.js";
import { describeLosses, findLosses } from "../observe/findLosses.js";
import { withSchemaClient } from "../withSchemaClient.js";
import { likelyRenames } from "./likelyRenames.js";
import { nextScript, type NextScript, type Wanted } from "./nextScript.js";

export interface MigrationPlan extends Pick<NextScript, "sql" | "parts" | "failure"> {
  readonly losses: readonly string[];
  /** What must be done under a lock, and takes as long as its table is large. */
  readonly blocking: readonly string[];
  /** Arguments for `--rename` that might spare some of the losses. */
  readonly likelyRenames: readonly string[];
  /** Whether the database has been changed by other means than its migrations. */
  readonly drifted: boolean;
}

/** Works out the next migration, for a database that has all the earlier ones. It changes nothing. */
export async function planMigration(
  url: string,
  schemaDir: string,
  migrationsDir: string,
  wanted: Omit<Wanted, "files"> = {},
): Promise<MigrationPlan> {
  const files = readSchemaFiles(schemaDir);
  const datamodel = parseDatamodel(files);
  const { schemaSql, sql, parts, start, steps, failure } = await nextScript(url, migrationsDir, { ...wanted, files });
  const sorted = (script: string): string =>
    script
      .split(/[,;]?\n/)
      .sort()
      .join();
  const blocking = blockingWork(start, steps).map(
    (work) => `${inShort(work.step.statement)} ${describeBlocking(start, work)}.`,
  );
  return {
    sql,
    parts,
    failure,
    losses: await withSchemaClient(url, (client) => describeLosses(client, findLosses(start, steps))),
    blocking,
    likelyRenames: likelyRenames(start, steps.at(-1)?.after ?? start, datamodel),
    drifted: sorted(await diffDatabase(url, files)) !== sorted(schemaSql),
  };
}
