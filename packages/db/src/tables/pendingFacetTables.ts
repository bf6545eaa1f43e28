import type { Description, Sql } from "@facet/model";
import { useDefaultSchema } from "../client/useDefaultSchema.js";
import { workChanges } from "../queue/workChanges.js";
import { MissingGrant } from "../role/MissingGrant.js";
import { missingGrants } from "../role/missingGrants.js";
import { forReading, OWN_TABLE_NEEDS, QUEUE_NEEDS } from "../role/ownTableNeeds.js";
import { readRole } from "../role/readRole.js";
import { withClient } from "../withClient.js";
import { triggerChanges } from "./historyTriggers.js";

/** How many of Facet's own migrations the code in this folder needs. They are in packages/migrate. */
export const FACET_TABLES_VERSION = 14;

export async function appliedVersion(sql: Sql): Promise<number> {
  const { name, ownTables } = await readRole(sql);
  if (ownTables === "absent") return 0;
  if (ownTables === "closed") {
    throw new MissingGrant(
      `The role ${name} may not use Facet's own tables.`,
      await missingGrants(sql, forReading(OWN_TABLE_NEEDS)),
    );
  }
  const { rows } = await sql.query<{ version: number | null }>("SELECT max(version) AS version FROM facet.migration");
  return rows[0]?.version ?? 0;
}

/** What `deployFacetTables` must do before the project is served. This changes nothing. */
export function pendingFacetTables(url: string, description: Description): Promise<string[]> {
  useDefaultSchema(description, url);
  return withClient(url, async (client) => {
    const sql = client as Sql;
    const triggers = (await triggerChanges(sql, description)).filter(({ needed }) => needed);
    const isBehind = (await appliedVersion(sql)) < FACET_TABLES_VERSION;
    // Start-up names the grants that a role lacks for the queue, and serves all the same.
    const asks =
      !isBehind && description.work.length > 0 && (await missingGrants(sql, forReading(QUEUE_NEEDS))).length === 0;
    const work = asks ? (await workChanges(sql, description)).filter(({ needed }) => needed) : [];
    return [...(isBehind ? ["Facet's own tables"] : []), ...[...triggers, ...work].map(({ summary }) => summary)];
  });
}
