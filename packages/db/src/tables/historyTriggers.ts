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

function install(model: ModelDescription): string {
  const table = tableName(model);
  const call = `facet.record_change(${triggerArguments(model).map(pg.escapeLiteral).join(", ")})`;
  return `
    CREATE OR REPLACE TRIGGER facet_history AFTER INSERT OR UPDATE OR DELETE ON ${table} FOR EACH ROW
    WHEN (coalesce(current_setting('facet.summarized', true), '') NOT LIKE ${pg.escapeLiteral(`%,${model.prismaName.replaceAll("_", "\\_")},%`)})
    EXECUTE FUNCTION ${call};
    CREATE OR REPLACE TRIGGER facet_history_truncate BEFORE TRUNCATE ON ${table} EXECUTE FUNCTION ${call}`;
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
    const wanted = model.history ? `${triggerArguments(model).join("\0")}\0` : undefined;
    if (installed === wanted || !rows[index]?.found) return [];
    if (model.history) return [{ summary: `the history triggers of ${model.name}`, sql: install(model) }];
    const drop = (name: string): string => `DROP TRIGGER IF EXISTS ${name} ON ${tableName(model)}`;
    const statements = `${drop("facet_history")}; ${drop("facet_history_truncate")}`;
    return [{ summary: `the removal of the history triggers of ${model.name}`, sql: statements }];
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
