import { createHash } from "node:crypto";
import { isPlainObject, tableName, type Column, type Description, type ModelDescription, type Sql } from "@facet/model";
import pg from "pg";

/** A change to the triggers of one table. */
export interface TriggerChange {
  readonly summary: string;
  readonly sql: string;
}

/**
 * The exposed columns, and those that decide who may see a row once it is deleted: foreign keys and the columns
 * that its read rules name. The API shows only the exposed ones.
 */
function recordedColumns(model: ModelDescription): Column[] {
  const named = (value: unknown): string[] =>
    Array.isArray(value) || isPlainObject(value) ? Object.entries(value).flatMap(([k, v]) => [k, ...named(v)]) : [];
  const ruled = model.rules.read.flatMap((rule) => {
    if (typeof rule !== "object" || rule.kind === "role") return [];
    return rule.kind === "owner" ? [rule.path] : named(rule.filter);
  });
  const foreign = model.relations.flatMap(({ foreignKey }) => foreignKey);
  return model.columns.filter(
    (column) => column.exposed || foreign.includes(column) || ruled.includes(column.property),
  );
}

function triggerArguments(model: ModelDescription): string[] {
  const array = (columns: readonly Column[]): string =>
    `{${columns.map(({ dbName }) => `"${dbName.replace(/["\\]/g, "\\$&")}"`).join()}}`;
  return [model.prismaName, array(model.key), array(recordedColumns(model))];
}

/** As pg_trigger holds them. */
function storedArguments(model: ModelDescription): string | undefined {
  return model.history ? `${triggerArguments(model).join("\0")}\0` : undefined;
}

function install(model: ModelDescription, table: string, suffix = "", forRows = true): string {
  const call = `facet.record_change(${triggerArguments(model).map(pg.escapeLiteral).join(", ")})`;
  const rows = `
    CREATE OR REPLACE TRIGGER facet_history${suffix} AFTER INSERT OR UPDATE OR DELETE ON ${table} FOR EACH ROW
    WHEN (coalesce(current_setting('facet.summarized', true), '') NOT LIKE ${pg.escapeLiteral(`%,${model.prismaName.replaceAll("_", "\\_")},%`)})
    EXECUTE FUNCTION ${call};`;
  return `${forRows ? rows : ""}
    CREATE OR REPLACE TRIGGER facet_history_truncate${suffix} BEFORE TRUNCATE ON ${table} EXECUTE FUNCTION ${call}`;
}

function remove(table: string, suffix = ""): string {
  return ["facet_history", "facet_history_truncate"]
    .map((name) => `DROP TRIGGER IF EXISTS ${name}${suffix} ON ${table}`)
    .join("; ");
}

/** What it takes for exactly the models with `history: true` to have their triggers. */
export async function triggerChanges(sql: Sql, description: Description): Promise<TriggerChange[]> {
  const models = [...description.stored.values()];
  const { rows } = await sql.query<{ found: boolean; args: Buffer | null }>(
    `SELECT to_regclass(name) IS NOT NULL AS found,
            (SELECT tgargs FROM pg_trigger WHERE tgrelid = to_regclass(name) AND tgname = 'facet_history') AS args
     FROM unnest($1::text[]) WITH ORDINALITY AS given (name, n) ORDER BY n`,
    [models.map(tableName)],
  );
  return models.flatMap((model, index): TriggerChange[] => {
    const installed = rows[index]?.args?.toString();
    if (installed === storedArguments(model) || !rows[index]?.found) return [];
    if (model.history)
      return [{ summary: `the history triggers of ${model.name}`, sql: install(model, tableName(model)) }];
    return [{ summary: `the removal of the history triggers of ${model.name}`, sql: remove(tableName(model)) }];
  });
}

interface Descendant {
  /** The model's position, from 1. */
  readonly n: number;
  readonly name: string;
  readonly partition: boolean;
  /** False for a table that has the model's triggers and has since been detached. */
  readonly descends: boolean;
  readonly args: Buffer | null;
}

/**
 * The statements that do the same for the tables whose rows a model lists as its own. PostgreSQL hands a row trigger
 * down to partitions, but not to tables that inherit, and a TRUNCATE trigger to neither.
 */
export async function descendantTriggerChanges(sql: Sql, description: Description): Promise<string[]> {
  const models = [...description.stored.values()];
  // A table may be a model itself and descend from several, so the names differ. facet.record_change derives them too.
  const suffixes = models.map(
    ({ prismaName }) => `_${createHash("sha256").update(prismaName).digest("hex").slice(0, 16)}`,
  );
  const { rows } = await sql.query<Descendant>(
    `WITH RECURSIVE given AS (
       SELECT n::int, to_regclass(name)::oid AS id, 'facet_history_truncate' || suffix AS trigger
       FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS given (name, suffix, n)),
     below AS (
       SELECT n, inhrelid AS id FROM given JOIN pg_inherits ON inhparent = id
       UNION SELECT n, inhrelid FROM below JOIN pg_inherits ON inhparent = id),
     installed AS (SELECT n, tgrelid AS id, tgargs FROM given JOIN pg_trigger ON tgname = trigger)
     SELECT n, id::regclass::text AS name, relispartition AS partition, below.n IS NOT NULL AS descends, tgargs AS args
     FROM below FULL JOIN installed USING (n, id) JOIN pg_class c ON c.oid = id
     WHERE relkind = 'r' AND relpersistence <> 't' ORDER BY n, id`,
    [models.map(tableName), suffixes],
  );
  return rows.flatMap(({ n, name, partition, descends, args }) => {
    const [model, suffix] = [models[n - 1] as ModelDescription, suffixes[n - 1]];
    const wanted = descends ? storedArguments(model) : undefined;
    if (args?.toString() === wanted) return [];
    return [wanted === undefined ? remove(name, suffix) : install(model, name, suffix, !partition)];
  });
}

/** Records one entry for each model, in place of its rows' own for the rest of the transaction. */
export async function summarizeHistory(sql: Sql, models: readonly ModelDescription[], summary: string): Promise<void> {
  const names = models.filter(({ history }) => history).map(({ prismaName }) => prismaName);
  if (names.length === 0) return;
  await sql.query(
    `WITH entries AS (
       INSERT INTO facet.change (actor, model, kind, summary)
       SELECT current_setting('facet.actor'), unnest($1::text[]), 'IMPORTED', $2)
     SELECT pg_notify('facet_change', ''), set_config('facet.summarized',
       concat(current_setting('facet.summarized', true), ',', array_to_string($1::text[], ','), ','), true)`,
    [names, summary],
  );
}
