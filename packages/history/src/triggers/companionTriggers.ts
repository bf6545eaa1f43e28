import { linksOf, tableName, type Description, type Sql } from "@facet/model";
import pg from "pg";
import type { TriggerChange } from "./TriggerChange.js";

interface Companion {
  readonly name: string;
  readonly table: string;
  readonly trigger: string;
  readonly wanted: boolean;
  /** The condition and the call. */
  readonly action: string;
  readonly onTruncate: "BEFORE" | "AFTER";
}

/**
 * The triggers that an undo needs beside those of history. Links to a model with history are recorded, and a write to a
 * model without it leaves a mark on the operation. A table on which the role may put no trigger goes without.
 */
export async function companionChanges(sql: Sql, description: Description, isOlder: boolean): Promise<TriggerChange[]> {
  const models = [...description.stored.values()];
  const anyHistory = models.some(({ history }) => history);
  const marking = (name: string, table: string, wanted: boolean): Companion => {
    const text = pg.escapeLiteral(name);
    const action = `WHEN (facet.first_unrecorded(${text})) EXECUTE FUNCTION facet.note_unrecorded(${text})`;
    return { name, table, trigger: "facet_unrecorded", wanted: wanted && anyHistory, action, onTruncate: "AFTER" };
  };
  const companions = [
    ...models.map((model) => marking(model.prismaName, tableName(model), !model.history)),
    ...linksOf(description).flatMap(({ name, table, relation: { model } }): Companion[] => {
      const action = `EXECUTE FUNCTION facet.record_change(${pg.escapeLiteral(name)}, '{A,B}', '{A,B}')`;
      const recording = { name, table, trigger: "facet_history", wanted: model.history, action };
      return [{ ...recording, onTruncate: "BEFORE" }, marking(name, table, !model.history)];
    }),
  ];
  const { rows } = await sql.query<{ n: number; args: Buffer | null }>(
    `SELECT n::int, (SELECT tgargs FROM pg_trigger WHERE tgrelid = c.oid AND tgname = trigger) AS args
     FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS given (name, trigger, n) JOIN pg_class c ON c.oid = to_regclass(name)
     WHERE relkind IN ('r', 'p') AND NOT relispartition AND has_table_privilege(c.oid, 'TRIGGER') ORDER BY n`,
    [companions.map(({ table }) => table), companions.map(({ trigger }) => trigger)],
  );
  return rows.flatMap(({ n, args }) => {
    const { name, table, trigger, wanted, action, onTruncate } = companions[n - 1] as Companion;
    if (args?.toString().split("\0")[0] === (wanted ? name : undefined)) return [];
    // A mark on a table whose changes a newer release records would make its undo refuse.
    if (isOlder && (args !== null || trigger !== "facet_history")) return [];
    const script = wanted
      ? `CREATE OR REPLACE TRIGGER ${trigger} AFTER INSERT OR UPDATE OR DELETE ON ${table} FOR EACH ROW ${action};
         CREATE OR REPLACE TRIGGER ${trigger}_truncate ${onTruncate} TRUNCATE ON ${table} ${action}`
      : `DROP TRIGGER ${trigger} ON ${table}; DROP TRIGGER IF EXISTS ${trigger}_truncate ON ${table}`;
    const summary = `${wanted ? "" : "the removal of "}the undo triggers of ${name}`;
    return [{ summary, table, sql: script, needed: false }];
  });
}
