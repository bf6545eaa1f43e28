import fs from "node:fs";
import { createTestDatabase } from "../database.js";
import { facet } from "../facet.js";
import { sql } from "../sql.js";
import { tempFolder } from "../tempFolder.js";
import { JWT_SECRET } from "./send.js";
import { filesIn } from "./surface.js";

export const released = (name: string) => fs.readFileSync(`test/release/0.1.0/${name}`, "utf8");

/** The project and the database that 0.1.0 left, upgraded by this checkout's `facet migrate deploy`. */
export async function restoreRelease() {
  const database = await createTestDatabase({ empty: true });
  await sql(database.url, released("dump.sql"));
  // Idempotency keys last a day and history 90, so the dump is made to seem recent. Whole hours keep its seconds.
  await sql(
    database.url,
    `UPDATE facet.idempotency SET created_at = now();
     UPDATE facet.change SET at = at + (SELECT date_trunc('hour', now() - max(at)) FROM facet.change)`,
  );
  const place = {
    cwd: tempFolder({ ...filesIn("test/release/project"), "package.json": '{ "type": "module" }' }),
    env: { DATABASE_URL: database.url, FACET_JWT_SECRET: JWT_SECRET },
  };
  await facet(place, "migrate", "deploy");
  return { ...database, place };
}
