import fs from "node:fs";
import { createTestDatabase } from "../database.js";
import { facet } from "../facet.js";
import { sql } from "../sql.js";
import { tempFolder } from "../tempFolder.js";
import { JWT_SECRET } from "./send.js";
import { filesIn } from "./surface.js";

/** The formats of stored data, each with its folder here: 1 is that of 0.1.0, and 2 that of 0.2.0. */
export const FORMATS = [1, 2] as const;
export type Format = (typeof FORMATS)[number];

export const released = (format: Format, name: string) =>
  fs.readFileSync(`test/release/format${format}/${name}`, "utf8");

/**
 * Sessions, idempotency keys, keys and history all expire, and jobs fall due. So every time in Facet's own tables moves on
 * by the same whole seconds, as if the last change had been made a minute ago.
 */
const MAKE_RECENT = `
DO $$
DECLARE
  age interval := make_interval(secs => (SELECT floor(extract(epoch FROM now() - max(at))) - 60 FROM facet.change));
  place record;
BEGIN
  FOR place IN
    SELECT attrelid::regclass AS relation, attname FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
    WHERE relnamespace = 'facet'::regnamespace AND relkind = 'r' AND atttypid = 'timestamptz'::regtype
  LOOP
    EXECUTE format('UPDATE %s SET %2$I = %2$I + $1', place.relation, place.attname) USING age;
  END LOOP;
END $$`;

/** The project and the database that a release left, upgraded by this checkout's `facet migrate deploy`. */
export async function restoreRelease(format: Format) {
  const database = await createTestDatabase({ empty: true });
  await sql(database.url, released(format, "dump.sql"));
  await sql(database.url, MAKE_RECENT);
  const place = {
    cwd: tempFolder({ ...filesIn(`test/release/format${format}/project`), "package.json": '{ "type": "module" }' }),
    env: { DATABASE_URL: database.url, FACET_JWT_SECRET: JWT_SECRET },
  };
  await facet(place, "migrate", "deploy");
  return { ...database, place };
}
