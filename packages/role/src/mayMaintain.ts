import { missingGrants } from "@facet/catalogue";
import type { Sql } from "@facet/model";
import { OWN_TABLE_NEEDS } from "./ownTableNeeds.js";
import { readRole } from "./readRole.js";

/** Whether the connection may now write these of Facet's own tables. */
export async function mayWriteOwn(sql: Sql, ...tables: string[]): Promise<boolean> {
  const { ownTables, readOnlySession } = await readRole(sql);
  const needs = OWN_TABLE_NEEDS.filter(({ name }) => tables.includes(name));
  return ownTables === "open" && !readOnlySession && (await missingGrants(sql, needs)).length === 0;
}

/** Whether the connection may now prune history and idempotency keys. */
export async function mayMaintain(sql: Sql): Promise<{ history: boolean; idempotency: boolean }> {
  return {
    history: await mayWriteOwn(sql, "change", "feed", "recorded_table"),
    idempotency: await mayWriteOwn(sql, "idempotency"),
  };
}
