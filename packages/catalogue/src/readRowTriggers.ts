import type { Sql } from "@facet/model";
import { readByTable } from "./readByTable.js";

/** An enabled BEFORE trigger for each row, which may change what is written. */
export interface RowTrigger {
  readonly function: string;
  readonly source: string;
  readonly firstArgument: string;
  readonly onInsert: boolean;
  readonly onUpdate: boolean;
  /** It is for updates of some columns only. */
  readonly listsColumns: boolean;
  /** Its CREATE TRIGGER, if that has a WHEN. */
  readonly conditionalDefinition: string | null;
}

const ROW_TRIGGERS = `
  SELECT proname::text AS function, prosrc AS source, tgargs AS args, tgtype & 4 > 0 AS "onInsert", tgtype & 16 > 0 AS "onUpdate",
    tgattr::text <> '' AS "listsColumns", CASE WHEN tgqual IS NOT NULL THEN pg_get_triggerdef(t.oid) END AS "conditionalDefinition"
  FROM pg_trigger t JOIN pg_proc p ON p.oid = tgfoid WHERE tgrelid = given.id AND tgtype & 3 = 3 AND tgenabled IN ('O', 'A')`;

export async function readRowTriggers(sql: Sql, table: string): Promise<RowTrigger[]> {
  const found = await readByTable<Omit<RowTrigger, "firstArgument"> & { args: Buffer }>(sql, [table], ROW_TRIGGERS);
  return found(table).map(({ args, ...trigger }) => ({
    ...trigger,
    firstArgument: args.toString().split("\0")[0] ?? "",
  }));
}
