import type { Limits } from "@facet/model";

export type Settings = Readonly<Record<string, string>>;

const IDLE_IN_TRANSACTION_MS = 60_000;

/** How PostgreSQL prints values and names, and reads literals. A database or a role may have others. */
export const FORMATS: Settings = {
  DateStyle: "ISO",
  IntervalStyle: "postgres",
  extra_float_digits: "1",
  bytea_output: "hex",
  standard_conforming_strings: "on",
  array_nulls: "on",
  quote_all_identifiers: "off",
};

/** The other settings that could change an answer. A team's own migrations keep these as the database has them. */
const MEANINGS: Settings = {
  TimeZone: "UTC",
  transform_null_equals: "off",
  xmloption: "content",
  gin_fuzzy_search_limit: "0",
  default_transaction_isolation: "read committed",
};

/**
 * The role's search path, and then the default schema, which is `$1`, and those of the extensions. Without its own
 * operators, citext would be compared as text is. Left unnamed, pg_catalog comes first.
 */
export const SEARCH_PATH_SQL = `(SELECT string_agg(quote_ident(name), ', ' ORDER BY place) FROM (
  SELECT name, min(place) AS place
  FROM unnest(current_schemas(false) || $1::name || ARRAY(
    SELECT nspname FROM pg_extension JOIN pg_namespace ON pg_namespace.oid = extnamespace ORDER BY 1)) WITH ORDINALITY path (name, place)
  WHERE name <> 'pg_catalog' GROUP BY name) path)`;

/**
 * What each of Facet's statements runs under. The limits of nested lists make plans look costly, and compiling them would
 * take longer than running them. Memoize sizes its cache for a whole table, even under a LIMIT, and setting that up takes
 * longer than reading a page.
 */
export function sessionSettings({ statementMs }: Limits, searchPath: string): Settings {
  return {
    ...FORMATS,
    ...MEANINGS,
    search_path: searchPath,
    jit: "off",
    enable_memoize: "off",
    statement_timeout: String(statementMs),
    idle_in_transaction_session_timeout: String(IDLE_IN_TRANSACTION_MS),
  };
}

/** The statement that applies the settings, for the session or only until its transaction ends. */
export function applySettings(settings: Settings, scope: "session" | "transaction"): [text: string, values: string[]] {
  const calls = Object.keys(settings).map(
    (name, at) => `set_config('${name}', $${at + 1}, ${scope === "transaction"})`,
  );
  return [`SELECT ${calls.join(", ")}`, Object.values(settings)];
}
