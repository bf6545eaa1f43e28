import { createHash } from "node:crypto";
import { historyName, tableName, type Description, type ModelDescription, type Sql } from "@facet/model";
import pg from "pg";
import { followSchema } from "../names/followSchema.js";
import { companionChanges } from "./companionTriggers.js";
import { decidingChanges } from "./decidingTriggers.js";
import { parseArguments, recordsAll, widenArguments } from "./installedArguments.js";
import type { TriggerChange } from "./TriggerChange.js";
import { triggerArguments, type TriggerArguments } from "./triggerArguments.js";

interface Installed {
  /** As pg_trigger holds them, or null when the table has no trigger. */
  readonly args: Buffer | null;
  /** It has the condition that 0.1.0 installed, which any writer can make false, so a deploy replaces it. */
  readonly outdated: boolean;
}

function outdatedSql(table: string, trigger: string): string {
  return `EXISTS (SELECT FROM pg_trigger AS found WHERE tgrelid = ${table} AND tgname = ${trigger}
                  AND pg_get_triggerdef(found.oid) LIKE '%''facet.summarized''%')`;
}

function stored(args: readonly string[]): string {
  return `${args.join("\0")}\0`;
}

function isCurrent({ args, outdated }: Installed, wanted: readonly string[] | undefined): boolean {
  return !outdated && args?.toString() === (wanted && stored(wanted));
}

/** What follows from the table alone can wait for the next deploy. */
function canServe({ args, outdated }: Installed, { all, needed }: TriggerArguments): boolean {
  return !outdated && args !== null && recordsAll(parseArguments(args), all, needed);
}

/** An older release only adds to what is installed. */
function argumentsFor(
  { args }: Installed,
  wanted: TriggerArguments | undefined,
  isOlder: boolean,
): readonly string[] | undefined {
  return isOlder && args ? widenArguments(parseArguments(args), wanted?.all ?? []) : wanted?.all;
}

function install(args: readonly string[], table: string, suffix = "", forRows = true): string {
  const call = `facet.record_change(${args.map(pg.escapeLiteral).join(", ")})`;
  const rows = `
    CREATE OR REPLACE TRIGGER facet_history${suffix} AFTER INSERT OR UPDATE OR DELETE ON ${table} FOR EACH ROW
    WHEN (facet.records_rows(${pg.escapeLiteral(args[0] as string)})) EXECUTE FUNCTION ${call};`;
  return `${forRows ? rows : ""}
    CREATE OR REPLACE TRIGGER facet_history_truncate${suffix} BEFORE TRUNCATE ON ${table} EXECUTE FUNCTION ${call}`;
}

function remove(table: string, suffix = ""): string {
  return ["facet_history", "facet_history_truncate"]
    .map((name) => `DROP TRIGGER IF EXISTS ${name}${suffix} ON ${table}`)
    .join("; ");
}

function summary(model: ModelDescription, wanted: readonly string[] | undefined): string {
  return `${wanted ? "" : "the removal of "}the history triggers of ${model.name}`;
}

/** What it takes for exactly the models with `history: true` to have their triggers. An older release takes nothing away. */
export async function triggerChanges(sql: Sql, description: Description, isOlder = false): Promise<TriggerChange[]> {
  await followSchema(sql, description);
  const models = [...description.stored.values()];
  const wanted = await triggerArguments(sql, models);
  return [
    ...(await ownChanges(sql, models, wanted, isOlder)),
    ...(await descendantChanges(sql, models, wanted, isOlder)),
    ...(await companionChanges(sql, description, isOlder)),
    ...(await decidingChanges(sql, models, isOlder)),
  ];
}

async function ownChanges(
  sql: Sql,
  models: readonly ModelDescription[],
  byModel: ReadonlyMap<ModelDescription, TriggerArguments>,
  isOlder: boolean,
): Promise<TriggerChange[]> {
  const { rows } = await sql.query<Installed & { n: number }>(
    `SELECT n::int, ${outdatedSql("to_regclass(name)", "'facet_history'")} AS outdated,
            (SELECT tgargs FROM pg_trigger WHERE tgrelid = to_regclass(name) AND tgname = 'facet_history') AS args
     FROM unnest($1::text[]) WITH ORDINALITY AS given (name, n) WHERE to_regclass(name) IS NOT NULL ORDER BY n`,
    [models.map(tableName)],
  );
  return rows.flatMap((installed) => {
    const model = models[installed.n - 1] as ModelDescription;
    const [table, own] = [tableName(model), byModel.get(model)];
    const wanted = argumentsFor(installed, own, isOlder);
    if (isCurrent(installed, wanted)) return [];
    const script = wanted ? install(wanted, table) : remove(table);
    return [
      { summary: summary(model, wanted), table, sql: script, needed: own !== undefined && !canServe(installed, own) },
    ];
  });
}

interface Descendant extends Installed {
  /** The model's position, from 1. */
  readonly n: number;
  readonly table: string;
  readonly partition: boolean;
  /** False for a table that has the model's triggers and has since been detached. */
  readonly descends: boolean;
}

/**
 * The same for the tables whose rows a model lists as its own. PostgreSQL hands a row trigger down to partitions, but
 * not to tables that inherit, and a TRUNCATE trigger to neither. Such tables are often made on a schedule, and a new
 * one must not keep a server from starting.
 */
async function descendantChanges(
  sql: Sql,
  models: readonly ModelDescription[],
  byModel: ReadonlyMap<ModelDescription, TriggerArguments>,
  isOlder: boolean,
): Promise<TriggerChange[]> {
  // A table may be a model itself and descend from several, so the names differ. facet.record_change derives them too.
  const suffixes = models.map(
    (model) => `_${createHash("sha256").update(historyName(model)).digest("hex").slice(0, 16)}`,
  );
  const { rows } = await sql.query<Descendant>(
    `WITH RECURSIVE given AS (
       SELECT n::int, to_regclass(name)::oid AS id, 'facet_history_truncate' || suffix AS trigger
       FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS given (name, suffix, n)),
     below AS (
       SELECT n, inhrelid AS id FROM given JOIN pg_inherits ON inhparent = id
       UNION SELECT n, inhrelid FROM below JOIN pg_inherits ON inhparent = id),
     installed AS (SELECT n, tgrelid AS id, tgargs FROM given JOIN pg_trigger ON tgname = trigger)
     SELECT n, id::regclass::text AS table, relispartition AS partition, below.n IS NOT NULL AS descends,
            tgargs AS args, ${outdatedSql("id", "'facet_history' || ($2::text[])[n]")} AS outdated
     FROM below FULL JOIN installed USING (n, id) JOIN pg_class c ON c.oid = id
     WHERE relkind = 'r' AND relpersistence <> 't' ORDER BY n, id`,
    [models.map(tableName), suffixes],
  );
  return rows.flatMap((installed) => {
    const { n, table, partition, descends } = installed;
    const [model, suffix] = [models[n - 1] as ModelDescription, suffixes[n - 1]];
    const wanted = argumentsFor(installed, descends ? byModel.get(model) : undefined, isOlder);
    if (isCurrent(installed, wanted)) return [];
    const script = wanted ? install(wanted, table, suffix, !partition) : remove(table, suffix);
    return [{ summary: summary(model, wanted), table, sql: script, needed: false }];
  });
}
