import { readTables, type CatalogueTable } from "@facet/catalogue";
import { tableName, type ModelDescription, type Sql } from "@facet/model";

type Effect = NonNullable<CatalogueTable["rowSecurity"]>;

/** What row-level security will mean for the connection's role, whose quoted name is `role`. */
export async function rowSecurityNotices(
  sql: Sql,
  models: readonly ModelDescription[],
  role: string,
): Promise<string[]> {
  const tableOf = await readTables(sql, models.map(tableName));
  const remedy = `To leave it to the \`allow\` rules alone: ALTER ROLE ${role} BYPASSRLS;`;
  const meanings: Record<Effect, string> = {
    empty: `No policy lets the role ${role} read, so every caller sees no rows, admins too. ${remedy}`,
    filtered:
      `The policies for the role ${role} limit every caller alike, admins too, and are not told who the caller is. ` +
      `A write that they refuse is FORBIDDEN. ${remedy}`,
    bypassed: `The role ${role} bypasses the policies, so only the \`allow\` rules guard those rows.`,
  };
  return Object.entries(meanings).flatMap(([effect, meaning]) => {
    const names = models.filter((model) => tableOf(tableName(model))?.rowSecurity === effect).map(({ name }) => name);
    return names.length > 0 ? `Row-level security is on for ${names.join(", ")}. ${meaning}` : [];
  });
}
