import { FacetError, type Description } from "@facet/model";
import type pg from "pg";

const UNDEFINED_COLUMN = "42703";
const UNDEFINED_TABLE = "42P01";

/**
 * The error for a model's table or column that has gone, as when a newer release has dropped it. PostgreSQL names it
 * only in its message, and a column often without its table. A column that is not exposed is named only in the log.
 */
export function missingFromDatabase(
  error: pg.DatabaseError,
  sql: string,
  { stored }: Description,
): FacetError | undefined {
  if (error.code !== UNDEFINED_COLUMN && error.code !== UNDEFINED_TABLE) return undefined;
  const isNamed = (name: string): boolean =>
    [`"${name}"`, `.${name}"`, `.${name} `].some((form) => error.message.includes(form));
  const models = [...stored.values()].filter(({ table }) => sql.includes(`"${table}"`));
  const missing = models.flatMap(({ name, served, table, columns }) => {
    const owner = served ? name : "a model";
    if (error.code === UNDEFINED_TABLE) return isNamed(table) ? [`the table of ${owner}`] : [];
    return columns
      .filter(({ dbName }) => isNamed(dbName))
      .map((column) => (served && column.exposed ? `the column of ${name}.${column.name}` : `a column of ${owner}`));
  });
  if (missing.length === 0) return undefined;
  const message =
    `The database lacks ${[...new Set(missing)].join(" or ")}, which this release of the server needs. ` +
    "A newer release's migration has dropped or renamed it, or this release's has not been applied.";
  return new FacetError("UNAVAILABLE", message, {}, { cause: error });
}
