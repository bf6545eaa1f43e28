import { logName, tableName, type ModelDescription, type Sql } from "@facet/model";
import pg from "pg";
import { parseArguments, recordsAll, widenArguments } from "./installedArguments.js";
import type { TriggerChange } from "./TriggerChange.js";
import { decidingNames, namesArgument } from "./triggerArguments.js";

/** What it takes for the log to have the deciding columns of the models without history, as rows lose or change them. */
export async function decidingChanges(
  sql: Sql,
  models: readonly ModelDescription[],
  isOlder: boolean,
): Promise<TriggerChange[]> {
  const { rows } = await sql.query<{ n: number; args: Buffer | null }>(
    `SELECT n::int, (SELECT tgargs FROM pg_trigger WHERE tgrelid = c.oid AND tgname = 'facet_deciding') AS args
     FROM unnest($1::text[]) WITH ORDINALITY AS given (name, n) JOIN pg_class c ON c.oid = to_regclass(name)
     WHERE relkind IN ('r', 'p') AND NOT relispartition ORDER BY n`,
    [models.map(tableName)],
  );
  return rows.flatMap(({ n, args }): TriggerChange[] => {
    const model = models[n - 1] as ModelDescription;
    const [table, own] = [tableName(model), argumentsOf(model)];
    const installed = args && parseArguments(args);
    const wanted = isOlder && installed ? widenArguments(installed, own ?? []) : own;
    if (args?.toString() === (wanted && `${wanted.join("\0")}\0`)) return [];
    const summary = `the triggers that record what rules read of ${model.name}`;
    const needed = own !== undefined && !(installed && recordsAll(installed, own, decidingNames(model)));
    if (wanted) return [{ summary, table, sql: install(table, wanted), needed }];
    const removal = `DROP TRIGGER facet_deciding ON ${table}; DROP TRIGGER IF EXISTS facet_deciding_truncate ON ${table}`;
    return [{ summary: `the removal of ${summary}`, table, sql: removal, needed: false }];
  });
}

function argumentsOf(model: ModelDescription): string[] | undefined {
  const name = model.history ? undefined : logName(model);
  const key = model.key.map(({ dbName }) => dbName);
  return name === undefined ? undefined : [name, namesArgument(key), namesArgument(decidingNames(model))];
}

/** No column is named in the trigger itself, where it would keep a migration from dropping or retyping that column. */
function install(table: string, args: readonly string[]): string {
  const call = `EXECUTE FUNCTION facet.record_deciding(${args.map(pg.escapeLiteral).join(", ")})`;
  return `CREATE OR REPLACE TRIGGER facet_deciding AFTER UPDATE OR DELETE ON ${table} FOR EACH ROW ${call};
    CREATE OR REPLACE TRIGGER facet_deciding_truncate BEFORE TRUNCATE ON ${table} ${call}`;
}
