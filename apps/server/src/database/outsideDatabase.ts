import type { Settings } from "@facet/api";
import { withClient } from "@facet/db";
import { StartupError, type Description, type Sql } from "@facet/model";
import { isSuperseded, readRole, roleNotices } from "@facet/role";
import type { DatabaseAccess, DatabaseToServe } from "./DatabaseAccess.js";
import { pendingFacetTables } from "./pendingFacetTables.js";
import { warnOfMissingColumns } from "./warnOfMissingColumns.js";

/** The database that DATABASE_URL names, if it is set. Starting on it changes nothing there. */
export function outsideDatabase(
  { databaseUrl: url, databaseDirectUrl }: Settings,
  isAdopted = false,
): DatabaseToServe | undefined {
  if (url === undefined) return undefined;
  const access = { url, directUrl: databaseDirectUrl ?? url, embedded: false };
  const ready = (description: Description): Promise<void> => checkDatabase(access, description, isAdopted);
  return { ...access, ready, release: () => Promise.resolve() };
}

export function databaseIsBehind(pending: readonly string[]): Error {
  const list = pending.map((name) => `  - ${name}\n`).join("");
  return new StartupError(`The database is behind this project. Pending:\n${list}Run: facet migrate deploy`);
}

/** What can be told from the database alone, without the project's migrations. */
export async function checkDatabase(
  { url, directUrl, embedded }: DatabaseAccess,
  description: Description,
  isAdopted = false,
): Promise<void> {
  if (!embedded) for (const notice of await roleNotices(url, description)) console.error(notice);
  await checkOwnTables(directUrl, description);
  await warnOfMissingColumns(directUrl, description, isAdopted);
}

/** A role that can neither make nor see Facet's own tables serves without them, unless a model keeps history there. */
async function checkOwnTables(url: string, description: Description): Promise<void> {
  const { ownTables, readOnlySession, grantToDeploy } = await withClient(url, (client) => readRole(client as Sql));
  if (!description.models.some(({ history }) => history)) {
    if (ownTables === "closed") return;
    if (ownTables === "absent" && (readOnlySession || grantToDeploy)) {
      const how = readOnlySession ? "a URL that may write" : `a role that may, or after ${grantToDeploy}`;
      return console.error(
        "The database lacks Facet's own tables, so there are no API keys and no Idempotency-Key. " +
          `To add them, run \`facet migrate deploy\` with ${how}`,
      );
    }
  }
  const pending = await pendingFacetTables(url, description);
  if (pending.length === 0) return;
  if (!(await withClient(url, (client) => isSuperseded(client as Sql, description)))) throw databaseIsBehind(pending);
  console.error(
    `A newer release has changed or removed ${pending.join(", ")}, and this one serves all the same. ` +
      "If it is to stay, run: facet migrate deploy",
  );
}
