import { randomBytes } from "node:crypto";
import { listKeys, type Facet } from "@facet/api";
import { readRole } from "@facet/role";
import { createKeyHint } from "./createKeyHint.js";

/**
 * An admin key for this run alone, where nobody could otherwise read a row: no model has a rule, and no caller can
 * prove to be an admin. It is stored nowhere, as serving must not change an outside database.
 */
export async function temporaryKey({ config, settings, description, database }: Facet): Promise<string | undefined> {
  const hasRules = description.models.some(({ rules }) => Object.values(rules).some((some) => some.length > 0));
  if (hasRules || description.models.length === 0) return undefined;
  if (settings.adminKey || settings.jwt.secret || settings.jwt.jwksUrl || settings.oidc || config.authenticate)
    return undefined;
  const keys = (await mayUseKeys(database, "SELECT")) ? await listKeys(database.pool) : [];
  const working = keys.filter(({ revokedAt, expiresAt }) => !revokedAt && !(expiresAt && expiresAt <= new Date()));
  if (working.some(({ roles }) => roles.includes("admin"))) return undefined;
  return randomBytes(24).toString("hex");
}

/** How to get an admin key that lasts. */
export async function lastingKey(facet: Facet): Promise<string> {
  return (await mayUseKeys(facet.database, "INSERT")) ? createKeyHint(facet) : "set FACET_ADMIN_KEY";
}

async function mayUseKeys({ pool }: Facet["database"], privilege: "SELECT" | "INSERT"): Promise<boolean> {
  const { ownTables, readOnlySession } = await readRole(pool);
  if (ownTables !== "open" || (readOnlySession && privilege === "INSERT")) return false;
  const { rowCount } = await pool.query("SELECT WHERE has_table_privilege('facet.api_key', $1)", [privilege]);
  return rowCount === 1;
}
