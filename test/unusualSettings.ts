import { sql } from "./sql.js";

/** What a database or a role may be set to. None of it may change an answer. */
const UNUSUAL = {
  extra_float_digits: "-3",
  DateStyle: "'German, DMY'",
  IntervalStyle: "sql_standard",
  bytea_output: "escape",
  TimeZone: "'Pacific/Chatham'",
  search_path: "elsewhere, pg_catalog",
  standard_conforming_strings: "off",
  array_nulls: "off",
  transform_null_equals: "on",
  quote_all_identifiers: "on",
  gin_fuzzy_search_limit: "1",
  default_transaction_isolation: "'repeatable read'",
  default_text_search_config: "german",
};

/** Gives a database those settings, for the connections that are made from now on. */
export async function setUnusually(url: string): Promise<void> {
  const name = new URL(url).pathname.slice(1);
  const settings = Object.entries(UNUSUAL).map(
    ([setting, value]) => `ALTER DATABASE ${name} SET ${setting} = ${value}`,
  );
  await sql(url, settings.join(";"));
}
