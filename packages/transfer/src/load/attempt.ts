import { hasCode, type FacetError, type Sql } from "@facet/model";

/** Runs `work` under a savepoint. When it returns false or a row is refused, it undoes the work, and returns false or the refusal. */
export async function attempt<T>(sql: Sql, work: () => Promise<T>): Promise<T | FacetError> {
  await sql.query("SAVEPOINT facet_import");
  const outcome = await work().catch((error: unknown) => {
    if (hasCode(error, "BAD_USER_INPUT", "CONFLICT", "FORBIDDEN", "NOT_FOUND", "UNAUTHENTICATED")) return error;
    throw error;
  });
  if (outcome === false || outcome instanceof Error) await sql.query("ROLLBACK TO SAVEPOINT facet_import");
  await sql.query("RELEASE SAVEPOINT facet_import");
  return outcome;
}
