import { missingGrants } from "@facet/catalogue";
import { useDefaultSchema, withClient } from "@facet/db";
import { triggerChanges } from "@facet/history";
import { workChanges } from "@facet/jobs";
import type { Description, Sql } from "@facet/model";
import { appliedVersion, FACET_TABLES_VERSION, forReading, QUEUE_NEEDS } from "@facet/role";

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
