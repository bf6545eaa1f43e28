import type pg from "pg";
import { useScriptPath, withSchemaClient } from "../withSchemaClient.js";
import { needsOwnTransaction } from "../migrate/runScript.js";
import { splitScript } from "../migrate/splitScript.js";

/** The classes of errors that are about the rows. */
const ABOUT_DATA = /^2[23]/;
const ADVICE: Readonly<Record<string, string>> = {
  "23502": " Give the field a default, or add it as optional and fill it first.",
  "23503": " Mend or delete the rows that refer to nothing.",
  "23505": " Remove the duplicates first.",
  "22P02": " Change the rows that hold such a value first.",
};

/**
 * Runs a planned script and rolls it back. Returns PostgreSQL's objection, if it has one. A statement that needs a
 * commit before it, as the use of a new enum value does, cannot be tried. Later ones may then miss what it would have
 * made, so from there on only objections about the rows count.
 */
export async function rehearseMigration(url: string, script: string): Promise<string | undefined> {
  // The engine wraps a change of an enum in a transaction of its own, which would commit this one.
  const body = script.replace(/^(BEGIN|COMMIT);$/gm, "");
  const statements = (await splitScript(body)) ?? [{ sql: body }];
  return withSchemaClient(url, async (client, schema) => {
    await useScriptPath(client, schema);
    let complete = true;
    await client.query("BEGIN");
    try {
      for (const { sql } of statements) {
        await client.query("SAVEPOINT step");
        try {
          await client.query(sql);
        } catch (error) {
          const { message, detail, code = "" } = error as pg.DatabaseError;
          if (needsOwnTransaction(error)) complete = false;
          else if (complete || ABOUT_DATA.test(code))
            return `${message}${detail ? ` (${detail})` : ""}.${ADVICE[code] ?? ""}`;
          await client.query("ROLLBACK TO step");
        }
        await client.query("RELEASE step");
      }
      return undefined;
    } finally {
      await client.query("ROLLBACK");
    }
  });
}
