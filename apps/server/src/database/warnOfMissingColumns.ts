import type { Description } from "@facet/model";
import { missingColumnsAt } from "./missingColumnsAt.js";

/**
 * Says which columns of the models the database lacks, and whether there were any. It is only a warning: the other
 * models work, and an older release must be able to start on a newer database.
 */
export async function warnOfMissingColumns(
  url: string,
  description: Description,
  isAdopted: boolean,
): Promise<boolean> {
  const missing = await missingColumnsAt(url, description);
  if (missing.length === 0) return false;
  // An adopted project refuses Facet's two commands. `facet prisma` runs the team's Prisma on whichever database is in use.
  const [migrate, pull] = isAdopted ? ["prisma migrate dev", "prisma db pull"] : ["migrate dev", "pull"];
  console.error(
    `The database lacks ${missing.join(", ")}, so operations that use ${missing.length > 1 ? "them" : "it"} will fail.\n` +
      `If you changed the Prisma schema, run: facet ${migrate} --name <name>\n` +
      `If another tool changed the database, run: facet ${pull}\n` +
      "If a newer release's migration changed it, serve that release.",
  );
  return true;
}
